import type { EmptyLike, Transformer } from '../../types/object/transform.js';
import { isObject } from '../support/objects.js';
import { isIndexAndList } from './internal/as-callback.js';
import { each, isList } from './internal/each.js';

/**
 * Calls `iteratee` with an array that starts empty and each element or own key, and returns the
 * array. Returning `false` stops it. Annotate the first parameter to type the items.
 *
 * @example
 * transform({ a: 1, b: 2 }, (keys: string[], _value, key) => keys.push(key), []); // => ['a', 'b']
 */
export function transform<Source extends object | null | undefined, Item = unknown>(
  object: Source,
  iteratee: Transformer<Item[], Source> | null | undefined,
  accumulator: never[],
): Item[];
/**
 * Calls `iteratee` with an object that starts empty and each element or own key, and returns the
 * object. Returning `false` stops it. Annotate the first parameter to type the values.
 *
 * @example
 * transform(['ab'], (sizes: Record<string, number>, word) => (sizes[word] = word.length), {});
 * // => { ab: 2 }
 */
export function transform<Source extends object | null | undefined, Value = unknown>(
  object: Source,
  iteratee: Transformer<Record<string, Value>, Source> | null | undefined,
  accumulator: Record<string, never>,
): Record<string, Value>;
/**
 * Calls `iteratee` with the accumulator and each element or own key, and returns the accumulator.
 * Returning `false` stops it.
 *
 * @example
 * transform({ a: 1, b: 2 }, (sum, value) => (sum.total += value), { total: 0 }); // => { total: 3 }
 */
export function transform<
  Source extends object | null | undefined,
  Accumulator extends NonNullable<unknown>,
>(
  object: Source,
  iteratee: Transformer<Accumulator, Source> | null | undefined,
  accumulator: Accumulator,
): Accumulator;
/**
 * With no accumulator, starts from an empty array of the same class, a zeroed typed array of the
 * same kind and length, or an empty object with the same prototype.
 *
 * @example
 * transform([1, 2, 3], (squares, n) => squares.push(n * n) < 2); // => [1, 4]
 */
export function transform<Source extends object | null | undefined>(
  object: Source,
  iteratee?: Transformer<EmptyLike<Source>, Source> | null,
  accumulator?: null,
): EmptyLike<Source>;
export function transform(object: unknown, iteratee?: unknown, accumulator?: unknown): unknown {
  if (isIndexAndList(iteratee, accumulator)) return emptyLike(object);
  const result = accumulator ?? emptyLike(object);
  if (typeof iteratee === 'function') {
    each(object, (value, key) => iteratee(result, value, key, object));
  }
  return result;
}

function emptyLike(object: unknown): unknown {
  if (!isObject(object)) return {};
  const prototype = Object.getPrototypeOf(object);
  if (Array.isArray(object)) return new (prototype?.constructor ?? Array)();
  if (!isList(object)) return prototype === Object.prototype ? {} : Object.create(prototype);
  // Through `map`, because the constructor of Node's `Buffer` prints a deprecation warning.
  return (object as unknown as unknown[]).map((item) => (typeof item === 'bigint' ? 0n : 0));
}
