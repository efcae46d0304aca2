import type { Defaults, DefaultsSource } from '../../types/object/defaults.js';
import { adoptClass } from './internal/adopt-class.js';
import { emptyLike, fillDeep, isCopied } from './internal/fill-deep.js';
import { isContainer } from './internal/nesting.js';
import { usableSources } from './internal/sources.js';

/**
 * A deep copy of `object`, with the keys that are missing or `undefined` filled at every depth.
 * No argument changes, and an array is taken whole from the first argument that has it.
 *
 * @example
 * withDefaults({ page: { size: 10 }, sort: ['id'] }, { page: { from: 0 }, sort: ['name', 'date'] });
 * // => { page: { size: 10, from: 0 }, sort: ['id'] }
 */
export function withDefaults<
  Target extends object | null | undefined,
  Sources extends DefaultsSource<Target>[],
>(object: Target, ...sources: Sources): Defaults<Target, Sources, 'whole arrays'>;
export function withDefaults(object: unknown, ...sources: unknown[]): unknown {
  const [first, ...rest] = usableSources([object, ...sources]);
  const result = emptyLike(first);
  const shared = new Set<unknown>();
  if (first) fillDeep(result, first, shared, false);
  if (isContainer(object) && !isCopied(object)) adoptClass(result, object, shared);
  for (const source of rest) {
    if (!Array.isArray(result) && !Array.isArray(source)) fillDeep(result, source, shared, false);
  }
  return result;
}
