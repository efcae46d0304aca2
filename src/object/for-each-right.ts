import type { CollectionKey, CollectionValue } from '../../types/object/keys.js';
import type { Container } from '../support/objects.js';

/**
 * Calls `iteratee` for each element of an array or array-like, or each own key of an object, from
 * last to first. Returning `false` stops it. Returns the collection.
 *
 * @example
 * const seen: string[] = [];
 * forEachRight(['a', 'b', 'c'], (letter) => seen.push(letter) < 2);
 * seen; // => ['c', 'b']
 */
export function forEachRight<Collection extends object | string | null | undefined>(
  collection: Collection,
  iteratee?:
    | ((
        value: CollectionValue<Collection>,
        key: CollectionKey<Collection>,
        collection: NonNullable<Collection>,
      ) => unknown)
    | null,
): Collection;
export function forEachRight(collection: unknown, iteratee?: unknown): unknown {
  if (collection == null || typeof iteratee !== 'function') return collection;
  const items = collection as Container;
  if (isArrayLike(collection)) {
    for (let index = collection.length - 1; index >= 0; index--) {
      if (iteratee(items[index], index, collection) === false) break;
    }
  } else {
    const keys = Object.keys(items);
    for (let index = keys.length - 1; index >= 0; index--) {
      const key = keys[index] as string;
      if (iteratee(items[key], key, collection) === false) break;
    }
  }
  return collection;
}

function isArrayLike(value: NonNullable<unknown>): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  const { length } = value as ArrayLike<unknown>;
  return typeof value !== 'function' && Number.isSafeInteger(length) && length >= 0;
}
