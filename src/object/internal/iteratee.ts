import { isObject } from '../../support/objects.js';
import { isInfo } from './as-callback.js';
import type { Visitor } from './each.js';
import { hasKeys, matches } from './matches.js';
import { pathReader } from './path.js';

/** The function that an iteratee of any form stands for. */
export function toVisitor(iteratee: unknown): Visitor {
  if (typeof iteratee === 'function') return iteratee as Visitor;
  if (iteratee == null || isInfo(iteratee)) return (value) => value;
  if (Array.isArray(iteratee)) {
    const read = pathReader(iteratee[0]);
    return (value) => matches(read(value), iteratee[1]);
  }
  if (isObject(iteratee)) {
    // Boxed, so that `{ length: 3 }` matches a string. `null` has no key, not even `toString`.
    return (value) => hasKeys(Object(value ?? Object.create(null)), iteratee, 1);
  }
  return pathReader(iteratee as PropertyKey);
}
