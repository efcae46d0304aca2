import { isObject } from '../../support/objects.js';
import type { Visitor } from './each.js';
import { hasKeys, matches } from './matches.js';
import { pathReader } from './path.js';

/** Matches no pattern. */
const MISSING = /* @__PURE__ */ Symbol();

/** The function that an iteratee of any form stands for. */
export function toVisitor(iteratee: unknown): Visitor {
  if (typeof iteratee === 'function') return iteratee as Visitor;
  if (iteratee == null) return (value) => value;
  if (Array.isArray(iteratee)) {
    const [path, pattern] = iteratee;
    // A key that is missing does not match `undefined`.
    const read = pathReader(path, MISSING);
    return (value) => matches(read(value), pattern);
  }
  if (isObject(iteratee)) {
    // Boxed, so that `{ length: 3 }` matches a string. `null` has no key, not even `toString`.
    return (value) => hasKeys(Object(value ?? Object.create(null)), iteratee, 1);
  }
  return pathReader(iteratee as PropertyKey);
}
