/** What is known about pairs of values, so that shared and cyclic data is walked once. */
export type Pairs<Known> = Map<unknown, Map<unknown, Known>>;

/** The pairs that start with `first`. */
export function pairsWith<Known>(pairs: Pairs<Known>, first: unknown): Map<unknown, Known> {
  let row = pairs.get(first);
  if (!row) {
    row = new Map();
    pairs.set(first, row);
  }
  return row;
}
