// Finds the fields of a list that write inside what an earlier field has written.
import { formatKey } from '../support/key-format.js';
import { isIndex, type Segment, WILDCARD } from '../support/path.js';
import { callsBack, type Entry, type Extension, hasWildcard } from './checked.js';
import { type Format, hasStyle } from './formats.js';

type Writer = Entry | Extension;

export interface Overlaps {
  /** Fields whose value a later field writes into. */
  readonly covered: Set<Entry>;
  /** Where it does so by the index of a row, how many levels its path has. */
  readonly followed: Map<Writer, number>;
  /** Fields that may write below keys with a spelling of their own. */
  readonly belowKept: Set<Entry>;
}

/** Whether the field's own steps can drop or reorder the rows of an array. */
export const movesRows = ({ locator, stages }: Entry): boolean =>
  (!!locator && hasWildcard(locator)) ||
  stages.some((stage) => callsBack(stage) || stage.filter !== undefined);

/** Whether the field's value may be spelled otherwise than its list spells. */
const keepsSpelling = ({ keepKeys, stages }: Entry, format: Format): boolean =>
  (hasStyle(format) && (format.shallow || !!keepKeys)) ||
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

export function overlapsOf(writers: readonly Writer[], format: Format): Overlaps {
  const overlaps: Overlaps = { covered: new Set(), followed: new Map(), belowKept: new Set() };
  const earlier: [Writer, Segment[]][] = [];
  const formatOf = (entry: Entry): Format => entry.listFormat ?? format;
  for (const writer of writers) {
    if (writer.kind === 'extension') {
      earlier.push([writer, [WILDCARD]]);
      continue;
    }
    const target = targetOf(writer, formatOf(writer));
    for (const [other, head] of target.length > 1 ? earlier : []) {
      if (!liesInside(target, head)) continue;
      if (target.slice(head.length).some((key) => key === WILDCARD || isIndex(key))) {
        overlaps.followed.set(other, Math.max(target.length, overlaps.followed.get(other) ?? 0));
      }
      if (other.kind === 'extension') continue;
      overlaps.covered.add(other);
      if (keepsSpelling(other, formatOf(other))) overlaps.belowKept.add(writer);
    }
    if (keepsSpelling(writer, formatOf(writer)) || movesRows(writer))
      earlier.push([writer, target]);
  }
  return overlaps;
}
