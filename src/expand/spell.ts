// Spells out the wildcards of one list, for all the objects that it serves.
import type { Entry } from '../plan/checked.js';
import { movesRows, overlapsOf } from '../plan/overlap.js';
import { settingOf } from '../plan/plan.js';
import { isGroup } from '../plan/reading.js';
import { trimsOf } from '../plan/secrets.js';
import { inOrder, namedBy } from '../plan/siblings.js';
import { Omissions } from '../runtime/omissions.js';
import { type OmitPath, readPath, writePath } from '../support/path.js';
import { type Draft, Drafter } from './drafter.js';
import { INEXACT, isWild, needsValue, someEntry } from './entries.js';
import { Slot } from './layout.js';
import type { Site, Use } from './sites.js';

/** An entry of the new list. It has no draft if its key stays as it was written. */
export interface Member {
  readonly entry: Entry;
  readonly uses: readonly Use[];
  readonly draft?: Draft;
}

/** Past this many reads for each match, and a few to spare, a union of keys is no help. */
const MAX_READS_PER_MATCH = 50;
const SPARE_READS = 10_000;

const idOf = ({ from, to, filler }: Draft): string =>
  JSON.stringify([writePath(from), writePath(to), filler, `${filler?.mapping}`]);

/** Whether the named entry gives nothing on the sites where the wildcard had no such match. */
function isIdleElsewhere(entry: Entry, same: readonly Draft[], sites: readonly Site[]): boolean {
  const { from, filler } = same[0] as Draft;
  const { fields } = entry.field;
  const matched = new Set(same.map(({ use }) => use.site));
  const acts = filler || entry.within || !needsValue(entry) || (fields && isGroup(fields));
  return (
    !acts && sites.every((site) => matched.has(site) || readPath(site.value, from) === undefined)
  );
}

/** Makes the drafts of all sites into one series of entries, which must serve each of them. */
function unite(entry: Entry, sites: readonly Site[], drafts: readonly Draft[][]): Member[] {
  const all = drafts.flat();
  const byId = new Map<string, Draft[]>();
  for (const draft of all) {
    const id = idOf(draft);
    if (!byId.get(id)?.push(draft)) byId.set(id, [draft]);
  }
  const orderCounts = entry.merge || all.some((draft) => draft.filler);
  if (orderCounts && new Set(drafts.map((own) => own.map(idOf).join())).size > 1) throw INEXACT;
  if (byId.size * sites.length > all.length * MAX_READS_PER_MATCH + SPARE_READS) throw INEXACT;
  return Array.from(byId.values(), (same) => {
    if (same.length < sites.length && !isIdleElsewhere(entry, same, sites)) throw INEXACT;
    const omits = same.flatMap(({ omit }) => (omit ? [omit] : []));
    if (new Set(omits.map((omit) => JSON.stringify(omit))).size > 1) throw INEXACT;
    const draft = { ...(same[0] as Draft), omit: omits[0] };
    return { entry, uses: same.map(({ use }) => use), draft };
  });
}

/** The entries with every wildcard spelled out, or `undefined` if that could change the result. */
export function spell(
  given: readonly Entry[],
  sites: readonly Site[],
  omit: readonly OmitPath[] | undefined,
  formatted: boolean,
): Member[] | undefined {
  const entries = inOrder(given) as Entry[];
  // No index names a row that an earlier field may have moved.
  const { followed } = overlapsOf(entries, settingOf(formatted ? { format: 'camelCase' } : {}));
  if (sites.length && someEntry([{ items: [...followed.keys()] }], movesRows)) return undefined;
  const named = new Set(namedBy(entries, undefined).keys);
  const results = sites.map(() => new Slot(formatted));
  try {
    // All drafts come first, since a later entry may add to the `omit` of an earlier one.
    const drafts = entries.map((entry) => {
      const paths = trimsOf(entry, { omit });
      const trims = paths.length ? new Omissions(paths) : undefined;
      return sites.map((site, at) =>
        new Drafter(entry, trims, named, site, results[at] as Slot).draft(),
      );
    });
    return entries.flatMap((entry, at) =>
      sites.length || isWild(entry)
        ? unite(entry, sites, drafts[at] as Draft[][])
        : { entry, uses: [] },
    );
  } catch (error) {
    if (error === INEXACT) return undefined;
    throw error;
  }
}
