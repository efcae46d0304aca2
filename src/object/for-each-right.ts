import type { CollectionKey, CollectionValue } from '../../types/object/keys.js';
import type { Container } from '../support/objects.js';
import type { Visitor } from './internal/each.js';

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
  if (isArrayLike(collection)) walkIndices(collection, iteratee as Visitor);
  else walkKeys(collection as Container, iteratee as Visitor);
  return collection;
}

function walkIndices(list: ArrayLike<unknown>, visit: Visitor): void {
  for (let index = list.length - 1; index >= 0; index--) {
    if (visit(list[index], index, list) === false) return;
  }
}

function walkKeys(object: Container, visit: Visitor): void {
  const keys = Object.keys(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    const key = keys[index] as string;
    if (visit(object[key], key, object) === false) return;
  }
}

function isArrayLike(value: NonNullable<unknown>): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  const { length } = value as ArrayLike<unknown>;
  return typeof value !== 'function' && Number.isSafeInteger(length) && length >= 0;
}
