// Finds the fields of a list that write inside what an earlier field has written.
import { formatKey } from '../support/key-format.js';
import { isIndex, type Segment, WILDCARD } from '../support/path.js';
import { type Entry, hasWildcard } from './checked.js';
import type { Format } from './formats.js';

export interface Overlaps {
  /** Fields whose value a later field writes into. */
  readonly covered: Set<Entry>;
  /** Those of them where it does so by the index of a row. */
  readonly followed: Set<Entry>;
  /** Fields that may write below keys with a spelling of their own. */
  readonly belowKept: Set<Entry>;
}

/** Whether the field's own steps can drop or reorder the rows of an array. */
export const movesRows = ({ locator, stages }: Entry): boolean =>
  (!!locator && hasWildcard(locator)) ||
  stages.some((stage) => stage.mapping !== undefined || stage.filter !== undefined);

/** Whether the field's value may be spelled otherwise than its list spells. */
const keepsSpelling = ({ keepKeys, stages }: Entry, { shallow }: Format): boolean =>
  shallow ||
  !!keepKeys ||
  stages.some((stage) => stage.nested ?? stage.format ?? stage.deepFormat === false);

/** Where a field writes, spelled so that two paths to one place are equal. A merge may write anywhere. */
const targetOf = ({ merge, writes, reads }: Entry, { own, below }: Format): Segment[] =>
  merge
    ? [WILDCARD]
    : (writes ?? reads).segments.map((key) =>
        key === WILDCARD ? key : formatKey(`${key}`, own ?? below),
      );

const liesInside = (inner: readonly Segment[], outer: readonly Segment[]): boolean =>
  inner.length > outer.length &&
  outer.every((key, at) => key === WILDCARD || inner[at] === WILDCARD || key === inner[at]);

export function overlapsOf(entries: readonly Entry[], format: Format): Overlaps {
  const overlaps: Overlaps = { covered: new Set(), followed: new Set(), belowKept: new Set() };
  const earlier: [Entry, Segment[]][] = [];
  for (const entry of entries) {
    const target = targetOf(entry, format);
    for (const [other, head] of target.length > 1 ? earlier : []) {
      if (!liesInside(target, head)) continue;
      overlaps.covered.add(other);
      const rest = target.slice(head.length);
      if (rest.some((key) => key === WILDCARD || isIndex(key))) overlaps.followed.add(other);
      if (keepsSpelling(other, format)) overlaps.belowKept.add(entry);
    }
    if (keepsSpelling(entry, format) || movesRows(entry)) earlier.push([entry, target]);
  }
  return overlaps;
}
