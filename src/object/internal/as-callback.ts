// A helper that is passed by name gets arguments that are not meant for it.

/** True for the last two arguments that `rows.map(helper)` or `rows.reduce(helper)` passes. */
export function isIndexAndList(index: unknown, list: unknown): boolean {
  return typeof index === 'number' && Array.isArray(list);
}
