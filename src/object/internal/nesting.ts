import { depthError, MAX_DEPTH } from '../../support/depth.js';
import { type Container, isObject, isPlain } from '../../support/objects.js';

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/**
 * Whether a value's content lies in its keys, unlike that of a `Date`, a `Map` or a `Blob`.
 * The tag tells so for every built-in of every realm, which a list of classes could not.
 */
export function isContainer(value: unknown): value is Container {
  return (
    isObject(value) &&
    (Array.isArray(value) ||
      isPlain(value) ||
      (tagOf(value) === '[object Object]' && !(value instanceof Error)))
  );
}

/** The level of `child`, given its parent's. Throws beyond the limit. */
export function levelOf(child: unknown, parent: unknown, parentLevel: number): number {
  if (Array.isArray(child) && !Array.isArray(parent)) return parentLevel;
  if (parentLevel >= MAX_DEPTH) throw depthError();
  return parentLevel + 1;
}

/** True for what is copied out of a source. A class instance is taken as it is. */
export function isCopied(value: Container): boolean {
  // `isPlain` also admits what inherits from an object with no prototype. A copy would lose that.
  return (
    Array.isArray(value) ||
    (isPlain(value) && ('valueOf' in value || !Object.getPrototypeOf(value)))
  );
}
