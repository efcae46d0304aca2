// Walks the model as a run would, with the same places, but calls nothing of the list.
import type { Stage } from '../../types/field.js';
import type { CheckedList, Entry, Nested } from '../plan/checked.js';
import { parseLocator } from '../plan/reading.js';
import { type Cursor, locate } from '../runtime/locate.js';
import type { Place } from '../runtime/place.js';
import { dataOf, keysOf } from '../runtime/records.js';
import type { Run } from '../runtime/run.js';
import { checkDepth } from '../support/depth.js';
import { type Container, isObject } from '../support/objects.js';
import { type Key, type Path, readPath, startsWith, writePath } from '../support/path.js';
import { INEXACT } from './entries.js';

/** A value of the model, with the way that led to it. */
export interface Spot extends Cursor {
  readonly value: unknown;
}

/** An object that a list is applied to. */
export interface Site extends Spot {
  readonly run: Run;
  readonly root: unknown;
  readonly list?: CheckedList;
  readonly outer?: Site;
}

/** One use of an entry: on this site, and for a wildcard at this match. */
export interface Use {
  readonly site: Site;
  readonly match?: Spot;
}

/** A link whose match the new list names, so that no `*` can stand for it. */
interface SpelledPlace extends Place {
  readonly isSpelled?: boolean;
}

export const follow = ({ value, place }: Spot, keys: readonly Key[]): Spot => ({
  value: readPath(value, keys),
  place: { up: place, keys },
});

export const keysIn = (data: Container, run: Run): Key[] =>
  Array.isArray(data) ? [...data.keys()] : keysOf(data, run);

function matchesIn({ value, place }: Spot, run: Run): Spot[] {
  const data = isObject(value) ? dataOf(value) : {};
  return keysIn(data, run).map((match) => ({ value: data[match], place: { up: place, match } }));
}

/** What a `path` or `scope` leads to. */
export function find(path: Path, { site, match }: Use): Spot {
  const cursor: Cursor = { place: (match ?? site).place };
  const value = locate(cursor, path, path.relative ? site.value : site.root, site.place, site.run);
  return { ...cursor, value };
}

/** Where an entry's key starts. */
export const startOf = ({ within }: Entry, site: Site): Spot =>
  within ? find(within, { site }) : site;

/** Every use of an entry that stays as it is. It may count keys that the entry will skip. */
export function usesOf(entry: Entry, site: Site): Use[] {
  if (entry.reads.parts.length === 1) return [{ site }];
  let matches = [startOf(entry, site)];
  for (const keys of entry.reads.parts.slice(0, -1)) {
    matches = matches.flatMap((match) => matchesIn(follow(match, keys), site.run));
  }
  return matches.map((match) => ({ site, match }));
}

/** The value that an entry reads. */
export function valueAt({ locator, reads: { parts }, isGroup }: Entry, use: Use): Spot {
  if (locator) return find(locator, use);
  const spot = follow(use.match ?? use.site, parts[parts.length - 1] as readonly Key[]);
  return isGroup && spot.value === undefined ? use.site : spot;
}

/** The objects in a value, through arrays of any depth. */
export function objectsIn({ value, place, rows }: Spot, depth = 0): Spot[] {
  if (!Array.isArray(value)) return isObject(value) ? [{ value, place }] : [];
  checkDepth(depth);
  return value.flatMap((item, match) =>
    objectsIn({ value: item, place: rows?.[match] ?? { up: place, match } }, depth + 1),
  );
}

/** Whether the list has come round to an object that it is already being applied to. */
export function isCycle({ list, value, root, outer }: Site): boolean {
  for (let site = outer; site; site = site.outer) {
    if (site.list === list && site.value === value && site.root === root) return true;
  }
  return false;
}

/** The place as the new list reaches it. */
function inNewList(place: SpelledPlace): Place {
  const up = place.up && inNewList(place.up);
  return place.isSpelled ? { up, keys: [place.match as Key] } : { ...place, up };
}

/** The keys of a path up to the first `*` that collects. Before that, each stands for a match. */
function boundKeys(path: Path, from: Place, { place, run }: Site): readonly Key[] {
  const cursor = { place: from };
  locate(cursor, path, undefined, place, run);
  return cursor.place.keys as readonly Key[];
}

function respellAt(text: string, { site, match }: Use): string | undefined {
  const newSite = { ...site, place: inNewList(site.place) };
  const keepsMatch = match && !(match.place as SpelledPlace).isSpelled;
  const from = keepsMatch ? inNewList(match.place) : newSite.place;
  const original = parseLocator(text, '', '') as Path;
  const wanted = boundKeys(original, (match ?? site).place, site);
  const segments = [...original.segments];
  for (let respelled = text; ; respelled = (original.relative ? '.' : '') + writePath(segments)) {
    const bound = boundKeys(parseLocator(respelled, '', '') as Path, from, newSite);
    if (!startsWith(wanted, bound)) return undefined;
    if (bound.length === wanted.length) return respelled;
    segments[bound.length] = wanted[bound.length] as Key;
  }
}

/** A path with the key in place of each `*` whose match the new list names. */
export function respell(text: string, uses: readonly Use[]): string {
  if (!uses.length || !text.includes('*')) return text;
  const [first, ...others] = new Set(uses.map((use) => respellAt(text, use)));
  if (first === undefined || others.length) throw INEXACT;
  return first;
}

/** The sites of a stage's list, given the values that it works on. It respells the `start`. */
export function enter(
  stage: Stage,
  { list, start, newRoot }: Nested,
  values: (readonly [Site, Spot])[],
): Site[] {
  const sites = values.flatMap(([outer, spot]) =>
    objectsIn(spot).map(({ value, place }): Site => {
      const root = newRoot ? value : outer.root;
      return { value, place: { up: place, isRoot: newRoot }, root, run: outer.run, list, outer };
    }),
  );
  if (!start) return sites;
  const uses = sites.map((site) => ({ site }));
  stage.start = respell(stage.start as string, uses);
  return uses.flatMap((use) => {
    const spot = find(start, use);
    // Where the start leads nowhere the list gives its defaults, and no wildcard matches.
    const items = spot.value == null ? [{ value: undefined }] : objectsIn(spot);
    return items.map((item) => ({ ...use.site, ...item }));
  });
}
