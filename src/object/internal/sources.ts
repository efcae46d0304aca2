import type { Container } from '../../support/objects.js';
import { isIndexAndList } from './as-callback.js';

/** The arguments that can supply defaults. */
export function usableSources(sources: unknown[]): Container[] {
  const [index, list] = sources.slice(-2);
  const isCallback = isIndexAndList(index, list);
  return (isCallback ? sources.slice(0, -2) : sources).filter(
    (source): source is Container => Object(source) === source,
  );
}

/** `Class.prototype = { constructor: Class }` makes that key enumerable, but it is no default. */
export function supplies(source: Container, key: string | number): boolean {
  return key !== 'constructor' || Object.hasOwn(source, key);
}

/**
 * What `object` owns or inherits at `key`, leaving out what the `Object.prototype` of any realm
 * gives to all. `readKey` would also hide a class's `toString`, which a default must not replace.
 */
export function readHeld(object: Container, key: string | number): unknown {
  const value = object[key];
  if (typeof value !== 'function' && key !== '__proto__') return value;
  let owner: object | null = object;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  const isUniversal =
    owner && owner !== object && key in Object.prototype && !Object.getPrototypeOf(owner);
  return isUniversal ? undefined : value;
}
