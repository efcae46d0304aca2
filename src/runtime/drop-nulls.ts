import { checkDepth } from '../support/depth.js';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { isData, keysOf } from './records.js';
import type { Run } from './run.js';

/** A deep copy in which no key holds `null`. The elements of an array keep their places. */
export function withoutNulls(
  value: unknown,
  run: Run,
  depth: number,
  copies = new Map<unknown, unknown>(),
): unknown {
  if (!isObject(value)) return value;
  const isArray = Array.isArray(value);
  const known = isArray || isData(value, run) ? copies.get(value) : value;
  if (known) return known;
  checkDepth(isArray ? depth : depth + 1);
  const result = (isArray ? [] : {}) as Container;
  copies.set(value, result);
  run.marks?.carry(value, result);
  for (const key of isArray ? value.keys() : keysOf(value, run)) {
    const item = value[key];
    const level = isArray && !Array.isArray(item) ? depth : depth + 1;
    if (isArray || item !== null) writeKey(result, key, withoutNulls(item, run, level, copies));
  }
  return result;
}
