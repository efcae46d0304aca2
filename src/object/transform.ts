import type { EmptyLike, Transformer } from '../../types/object/transform.js';
import { type Container, isObject } from '../support/objects.js';
import { isList } from './internal/keys.js';

/**
 * Calls `iteratee` with the accumulator and each element or own key, and returns the accumulator.
 * Returning `false` stops it.
 *
 * @example
 * transform({ a: 1, b: 2 }, (pairs, value, key) => pairs.push(`${key}=${value}`), [] as string[]);
 * // => ['a=1', 'b=2']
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
  const result = accumulator ?? emptyLike(object);
  if (typeof iteratee !== 'function') return result;
  if (isList(object)) {
    for (let index = 0, { length } = object; index < length; index++) {
      if (iteratee(result, object[index], index, object) === false) break;
    }
  } else {
    for (const key of Object.keys(object ?? {})) {
      if (iteratee(result, (object as Container)[key], key, object) === false) break;
    }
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
