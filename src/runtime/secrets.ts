// What an omit on `*` names stays out of every copy that its list makes. The list leaves a note
// on its place, so a value's own place tells which of the paths lead into it, however it was reached.
import { type Container, isObject } from '../support/objects.js';
import {
  isIndex,
  type Key,
  type OmitPath,
  readPath,
  startsWith,
  WILDCARD,
} from '../support/path.js';
import { Omissions } from './omissions.js';
import { omit } from './omit.js';
import { type Place, type Trail, trace } from './place.js';
import type { Run } from './run.js';

export interface Secrets {
  readonly paths: Omissions;
  /** The paths start at the root, and not at the list's own object. */
  readonly fromRoot: boolean;
}

interface Note extends Place {
  readonly secrets: Secrets;
  /** The object at which the paths start. */
  readonly holder: unknown;
}

/** The same place, with a note of what is withheld from there on. */
export function withSecrets(place: Place, secrets: Secrets, holder: unknown): Place {
  const note: Note = { up: place, isRoot: place.isRoot, secrets, holder };
  return note;
}

const EVERY_KEY = /* @__PURE__ */ new Omissions([[WILDCARD]]);

/** What is left of a note's paths at the end of `keys`. */
function stepDown(note: Note, keys: Trail, isMatch: (index: number) => boolean): Omissions[] {
  let paths: Omissions | undefined = note.secrets.paths;
  for (const [index, key] of keys.entries()) {
    if (!paths || key === undefined) return [];
    // To name an omitted key is to ask for it. To pass over it with the others is not.
    if (index === keys.length - 1 && isMatch(index) && paths.drops(key)) return [EVERY_KEY];
    const above = keys.slice(0, index) as Key[];
    const isArray =
      (isMatch(index) && typeof key === 'number') ||
      (isIndex(key) && Array.isArray(readPath(note.holder, above)));
    paths = paths.below(key, isArray);
  }
  return paths ? [paths] : [];
}

/** A note's paths as seen from above it. They hold for each row of an array on the way. */
function stepUp({ secrets }: Note, keys: Trail): Omissions[] {
  if (keys.includes(undefined)) return [];
  const head = keys.map((key) => (typeof key === 'number' ? WILDCARD : key)) as OmitPath;
  return [new Omissions(secrets.paths.paths.map((path) => [...head, ...path]))];
}

/** The paths that are withheld from the value at a place. */
export function secretsAt(place: Place): Omissions[] {
  const notes: [Note, Trail][] = [];
  let matches: number[] = [];
  const trail = trace(place, (link, before, rootLength) => {
    if (link.fromRoot) matches = matches.filter((index) => index < rootLength);
    if (link.match !== undefined) matches.push(before.length);
    if (!('secrets' in link)) return;
    const note = link as Note;
    notes.push([note, before.slice(0, note.secrets.fromRoot ? rootLength : undefined)]);
  });
  return notes.flatMap(([note, start]) => {
    if (startsWith(trail, start)) {
      return stepDown(note, trail.slice(start.length), (at) => matches.includes(start.length + at));
    }
    if (startsWith(start, trail)) return stepUp(note, start.slice(trail.length));
    return [];
  });
}

/** The value without what is withheld from it. `rows` are the places of a new array's elements. */
export function withhold(value: unknown, place: Place, run: Run, rows?: Place[]): unknown {
  if (!isObject(value)) return value;
  if (rows) return rows.map((row, index) => withhold(value[index], row, run));
  return secretsAt(place).reduce((left: unknown, paths) => omit(left, paths, run), value);
}

/** Tells the keys of a container that a wildcard must pass over. */
export function withheldKeys(place: Place): (key: keyof Container) => boolean {
  const secrets = secretsAt(place);
  return (key) => secrets.some((paths) => paths.drops(key));
}
