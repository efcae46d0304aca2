import { type Container, isObject, writeKey } from '../support/objects.js';
import { isOmitted, omit, omitBelow, omitFromEach } from '../support/omit.js';
import type { Key } from '../support/path.js';
import { type Shape, shapeOf } from '../support/shape.js';
import type { Entry } from './plan.js';

/** The keys of an object that wildcard number `level` matches, and their names in the result. */
export function matchKeys(entry: Entry, level: number, source: Container): Omit<Shape, 'format'> {
  const { skip } = entry;
  const trim = level + 1 === entry.wildcards && entry.trim;
  const format = entry.matchFormats[level];
  let keys = Object.keys(source);
  if (skip || trim) keys = keys.filter((key) => !skip?.has(key) && !(trim && isOmitted(trim, key)));
  return format ? shapeOf(keys, format) : { keys, names: keys };
}

/** A match of the last wildcard, less what the entry omits. */
export function trimMatch(entry: Entry, holder: Container, key: Key, depth: number): unknown {
  const value = holder[key];
  if (!entry.trim) return value;
  return typeof key === 'number'
    ? omitFromEach(value, entry.trim, depth)
    : omitBelow(value, entry.trim, key);
}

/** Takes what the entry omits out of what earlier entries put in `target`. */
export function retract({ retract: paths }: Entry, target: Container): void {
  if (!paths) return;
  const kept = omit(target, paths);
  for (const key of Object.keys(target)) {
    if (Object.hasOwn(kept, key)) writeKey(target, key, kept[key]);
    else delete target[key];
  }
}

/** Keeps the place of an array element whose match gave nothing. */
export function keepPlace(
  entry: Entry,
  level: number,
  source: Container,
  target: Container,
  index: number,
): void {
  if (entry.merge || target[index] !== undefined) return;
  const goesOn = level + 1 < entry.wildcards || entry.from[level + 1]?.length;
  target[index] = goesOn && isObject(source[index]) ? {} : null;
}
