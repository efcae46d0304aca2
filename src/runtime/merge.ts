import { type Container, isObject, isOwn, writeKey } from '../support/objects.js';
import { describe } from '../support/refuse.js';
import { asPlain, isRecord } from './records.js';
import type { Run } from './run.js';

/** Spreads a value's keys into a result, and gives them. What is missing adds nothing. */
export function merge(result: Container, value: unknown): string[] {
  if (value == null) return [];
  if (!isRecord(value)) throw new TypeError(`merge needs a plain object, got ${describe(value)}`);
  const keys = Object.keys(value);
  // All are read first, so that a getter that throws leaves the result as it was.
  const values = Object.values(value);
  for (let index = 0; index < keys.length; index++) {
    if (values[index] !== undefined) writeKey(result, keys[index] as string, values[index]);
  }
  return keys;
}

/** `merge` for an object that is known to be plain and to have no getters. */
export function mergeLiteral(result: Container, literal: Container): void {
  for (const key in literal) {
    const value = literal[key];
    if (value !== undefined && isOwn(literal, key)) writeKey(result, key, value);
  }
}

/** What an `extend` callback gave, as plain data, if it has keys to add. */
export function extension(value: unknown, run: Run): unknown {
  if (value == null || value === false) return undefined;
  if (isRecord(value)) return asPlain(value, run);
  const got = isObject(value) && 'then' in value ? 'a promise' : describe(value);
  throw new TypeError(`extend must return a plain object, null, undefined or false, got ${got}`);
}

/** Whether a value is plain data with just these keys, in this order. */
export function hasKeys(value: unknown, keys: readonly string[]): boolean {
  if (!isObject(value)) return false;
  let count = 0;
  for (const key in value) if (key !== keys[count++] || !isOwn(value, key)) return false;
  return count === keys.length && value.constructor === Object;
}
