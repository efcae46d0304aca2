import type { Field } from '../../types/field.js';
import { isObject } from '../support/objects.js';
import { type Key, type Path, type Segment, WILDCARD, writePath } from '../support/path.js';
import { follow, INEXACT, type Match, matchEach, type Spot, UNKNOWN } from './data.js';
import { type Entry, pathOf } from './entry.js';

/** An object that a list is applied to. */
export interface Site extends Spot {
  readonly root: Spot;
  /** The list, and the site of the list that encloses it. */
  readonly list?: readonly Field[];
  readonly outer?: Site;
}

/** One use of an entry: on this site, and for a wildcard at this match. */
export interface Use {
  readonly site: Site;
  readonly holder: Spot;
}

const isMatch = (step: Segment | Match): step is Match => isObject(step);
const keyOf = (step: Segment | Match): Segment => (isMatch(step) ? step.key : step);

/** The segments of a path, with the match in place of each `*` that stands for one. */
function bind(path: Path, { site, holder }: Use, matches: readonly Match[]): (Segment | Match)[] {
  const { trail: prefix } = path.relative ? site : site.root;
  const trail = prefix.map(String);
  const innermostFirst = path.relative && holder === site ? [] : [...matches].reverse();
  const liesHere = (match: Match): boolean =>
    match.trail.length === trail.length && match.trail.every((key, at) => `${key}` === trail[at]);
  const bound: (Segment | Match)[] = [];
  for (const segment of path.segments) {
    const step = segment === WILDCARD ? innermostFirst.find(liesHere) : segment;
    if (step === undefined) break;
    bound.push(step);
    trail.push(`${keyOf(step)}`);
  }
  return [...bound, ...path.segments.slice(bound.length)];
}

export const textOf = (relative: boolean, segments: readonly Segment[]): string =>
  (relative ? '.' : '') + writePath(segments);

/**
 * A `path` or `scope` with the key in place of each `*` whose match is now spelled out. `keepsKey`
 * says that the entry's own key stays as it is.
 */
export function respell(text: string, uses: readonly Use[], keepsKey: boolean): string {
  const path = pathOf(text);
  if (path.parts.length < 2) return text;
  const texts = uses.map((use) => {
    const { site, holder } = use;
    const before = bind(path, use, holder.matches);
    const segments = before.map((step) =>
      isMatch(step) && !step.spelled ? WILDCARD : keyOf(step),
    );
    const left = holder.matches.filter((match) => !match.spelled);
    const after = bind({ ...path, segments }, keepsKey ? use : { site, holder: site }, left);
    if (writePath(after.map(keyOf)) !== writePath(before.map(keyOf))) throw INEXACT;
    const changed = segments.some((key, index) => key !== path.segments[index]);
    return changed ? textOf(path.relative, segments) : text;
  });
  if (new Set(texts).size > 1) throw INEXACT;
  return texts[0] ?? text;
}

/** What a `path` or `scope` leads to. */
export function locate(text: string, use: Use): Spot {
  const path = pathOf(text);
  const { matches } = path.relative ? use.site : use.holder;
  const { value, trail } = path.relative ? use.site : use.site.root;
  let spots: readonly Spot[] = [{ value, trail, matches }];
  let container: Spot | undefined;
  for (const key of bind(path, use, use.holder.matches).map(keyOf)) {
    if (key === WILDCARD) container ??= spots[0];
    spots = spots.flatMap((spot) => (key === WILDCARD ? matchEach(spot) : follow(spot, [key])));
  }
  if (!container) return spots[0] as Spot;
  if (!isObject(container.value))
    return container.value === UNKNOWN ? container : { ...container, value: undefined };
  const collected = spots.filter((spot) => spot.value !== undefined);
  return { ...container, value: collected.map((spot) => spot.value), collected };
}

/** Where an entry's key starts. */
export function startOf({ inScope, field }: Entry, site: Site): Spot {
  return inScope ? locate(field.scope as string, { site, holder: site }) : site;
}

/** Every use of an entry that stays as it is. It may count keys that the entry will skip. */
export function usesOf(entry: Entry, site: Site): Use[] {
  let holders: readonly Spot[] = [entry.wildcards ? startOf(entry, site) : site];
  for (const keys of entry.from.slice(0, -1)) {
    holders = holders.flatMap((holder) => matchEach(follow(holder, keys)));
  }
  return holders.map((holder) => ({ site, holder }));
}

/** The value that an entry reads. */
export function valueAt(entry: Entry, use: Use): Spot {
  const { field, source, wildcards, from } = entry;
  if (source) return locate(field[source] as string, use);
  if (entry.inScope && !wildcards) {
    const scope = pathOf(field.scope as string);
    return locate(textOf(scope.relative, [...scope.segments, ...from[0]]), use);
  }
  return follow(use.holder, from[wildcards] as readonly Key[]);
}
