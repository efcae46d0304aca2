// A helper that is passed by name gets arguments that are not meant for it.
import { isObject } from '../../support/objects.js';

/** True for the last two arguments that `rows.map(helper)` or `rows.reduce(helper)` passes. */
export function isIndexAndList(index: unknown, list: unknown): boolean {
  return typeof index === 'number' && Array.isArray(list);
}

/** True for the `info` that a chain's `.map(helper)` passes. */
export function isInfo(value: unknown): boolean {
  return (
    isObject(value) && ['root', 'current', 'parent', 'key', 'context'].every((key) => key in value)
  );
}
