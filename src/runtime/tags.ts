import { isObject } from '../support/objects.js';
import { describe } from '../support/refuse.js';

/** The name of the case for a tag. An object has none. */
export const caseOf = (tag: unknown): string | undefined =>
  isObject(tag) ? undefined : String(tag);

export const unknownTag = (tag: unknown, cases: readonly string[]): TypeError =>
  new TypeError(`unknown tag ${describe(tag)}, expected one of ${cases.join(', ')}`);
