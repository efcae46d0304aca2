import type { Container } from '../../support/objects.js';

/** A callback, as the implementations see it. */
export type Visitor = (value: unknown, key: string | number, object: unknown) => unknown;

/** True for an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/**
 * Visits every index of a list, holes included, or the own enumerable keys of anything else,
 * until `visit` returns `false`.
 */
export function each(object: unknown, visit: Visitor): void {
  if (isList(object)) {
    for (let index = 0, { length } = object; index < length; index++) {
      if (visit(object[index], index, object) === false) return;
    }
    return;
  }
  for (const key in object as Container) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in `for...in`, V8 makes this form free and reads the value by position
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (visit((object as Container)[key], key, object) === false) return;
  }
}
