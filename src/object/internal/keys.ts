import type { Container } from '../../support/objects.js';

/** A callback, as the implementations see it. */
export type Visitor = (value: unknown, key: string | number, object: unknown) => unknown;

/** True for an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Every index of a list, holes included, or the own enumerable keys of anything else. */
export function keysOf(object: unknown): (string | number)[] {
  if (!isList(object)) return Object.keys((object ?? {}) as Container);
  const indices: number[] = [];
  for (let index = 0; index < object.length; index++) indices.push(index);
  return indices;
}

/** Like `keysOf`, with inherited enumerable keys too. */
export function keysIn(object: object): (string | number)[] {
  if (Array.isArray(object)) return [...object.keys()];
  const keys: string[] = [];
  for (const key in object) {
    // `Class.prototype = { constructor: Class }` makes the key enumerable, but it is not data.
    if (key !== 'constructor' || Object.hasOwn(object, key)) keys.push(key);
  }
  return keys;
}
