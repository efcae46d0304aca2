import { isGroup } from '../plan/reading.js';
import { writePath } from '../support/path.js';
import { INEXACT, read } from './data.js';
import type { Draft } from './draft.js';
import { Drafter } from './drafter.js';
import { type Entry, isAll, needsValue } from './entry.js';
import type { Site, Use } from './site.js';

/** An entry of the new list. It has no draft if it stays as it was written. */
export interface Spelled {
  readonly entry: Entry;
  readonly uses: readonly Use[];
  readonly draft?: Draft | undefined;
}

/** Past this many reads for each match, and a few to spare, a union of keys is no help. */
const MAX_READS_PER_MATCH = 50;
const SPARE_READS = 10_000;

const idOf = ({ from, to, filler }: Draft): string =>
  JSON.stringify([writePath(from), writePath(to), filler, `${filler?.mapping}`]);

/** Makes the drafts of all sites into one series of entries, which must serve each of them. */
function unite(entry: Entry, sites: readonly Site[], drafts: readonly Draft[][]): Spelled[] {
  const all = drafts.flat();
  const ids = drafts.map((series) => series.map(idOf));
  const groups = new Map<string, Draft[]>();
  ids.flat().forEach((id, index) => {
    if (!groups.has(id)) groups.set(id, []);
    groups.get(id)?.push(all[index] as Draft);
  });
  const { fields, merge } = entry.field;
  const differ = new Set(ids.map((series) => series.join())).size > 1;
  if (differ && (merge || all.some((draft) => draft.filler))) throw INEXACT;
  if (groups.size * sites.length > all.length * MAX_READS_PER_MATCH + SPARE_READS) throw INEXACT;

  return [...groups.values()].map((group) => {
    const draft = group[0] as Draft;
    const uses = group.map(({ use }) => use);
    if (uses.length < sites.length) {
      // Where the wildcard had no such match, the named entry must give nothing.
      const matched = new Set(uses.map(({ site }) => site));
      if (!needsValue(entry) || entry.inScope || (fields && isGroup(fields))) throw INEXACT;
      if (sites.some((site) => !matched.has(site) && read(site.value, draft.from) !== undefined)) {
        throw INEXACT;
      }
    }
    const omits = group.flatMap(({ omit }) => (omit ? [omit] : []));
    if (new Set(omits.map((omit) => JSON.stringify(omit))).size > 1) throw INEXACT;
    return { entry, uses, draft: { ...draft, omit: omits[0] } };
  });
}

/** The entries with every wildcard spelled out, or `undefined` if that could change the result. */
export function spell(
  entries: readonly Entry[],
  sites: readonly Site[],
  formatted: boolean,
): Spelled[] | undefined {
  const named = new Set<string>();
  for (const { from, wildcards } of entries) {
    if (!wildcards && from[0].length === 1) named.add(`${from[0][0]}`);
  }
  const ordered = [
    ...entries.filter(({ field }) => isAll(field)),
    ...entries.filter(({ field }) => !isAll(field)),
  ];
  try {
    const drafters = sites.map((site) => new Drafter(site, named, formatted));
    // All drafts come first, since a later entry may add to the `omit` of an earlier one.
    const drafts = ordered.map((entry) => drafters.map((drafter) => drafter.draft(entry)));
    return ordered.flatMap((entry, index) =>
      entry.wildcards || sites.length
        ? unite(entry, sites, drafts[index] as Draft[][])
        : { entry, uses: [] },
    );
  } catch (error) {
    if (error === INEXACT) return undefined;
    throw error;
  }
}
