import { checkDepth } from '../support/depth.js';
import { type Container, isObject, isPlain, writeKey } from '../support/objects.js';
import { isIndex } from '../support/path.js';
import type { Omissions } from './omissions.js';
import { dataOf, isData, isOpaque, keysOf, refuseIfHolding } from './records.js';
import type { Run } from './run.js';

/** Copies made so far, by the paths that they lack, so that a shared object costs once. */
type Made = Map<Omissions, Map<unknown, unknown>>;

function touchesArray(array: unknown[], { named, hasWildcard, hasAnyDepth }: Omissions): boolean {
  if (!array.length) return false;
  return hasWildcard || hasAnyDepth || [...named].some((key) => !isIndex(key) || key in array);
}

/** Whether a key that the paths name lies anywhere in what `JSON.stringify` would show. */
function holdsAnywhere(instance: Container, { paths }: Omissions): boolean {
  const names = paths.map((path) => path.filter((key) => typeof key === 'string').pop());
  const seen = new Set([instance]);
  for (const object of seen) {
    if (isOpaque(object)) continue;
    for (const [key, item] of Object.entries(dataOf(object))) {
      if (names.includes(key)) return true;
      if (isObject(item)) seen.add(item);
    }
  }
  return false;
}

function touchesRecord(value: Container, data: Container, paths: Omissions, run: Run): boolean {
  if (!isPlain(value) && isOpaque(value)) {
    if (paths.hasAnyDepth) return false;
    refuseIfHolding(value, paths.ends);
  }
  for (const key of paths.named) if (key in data || key in value) return true;
  if (paths.hasWildcard && keysOf(data, run).length > 0) return true;
  if (!paths.hasAnyDepth) return false;
  // An instance with methods keeps them, unless it would keep a secret too.
  return data !== value || isData(value, { instances: true }) || holdsAnywhere(value, paths);
}

/** A copy without the paths. An object that none of them touches, such as a `Date`, is shared. */
export function omit(
  value: unknown,
  paths: Omissions | undefined,
  run: Run,
  depth = 0,
  made?: Made,
): unknown {
  if (!isObject(value) || !paths) return value;
  const isArray = Array.isArray(value);
  // Only these can multiply the ways to one object, or lead round a cycle.
  const branches = isArray || paths.hasWildcard || paths.hasAnyDepth;
  const known = branches && made?.get(paths)?.get(value);
  if (known) return known;
  const data = isArray ? value : dataOf(value);
  if (!(isArray ? touchesArray(value, paths) : touchesRecord(value, data, paths, run)))
    return value;
  checkDepth(isArray ? depth : depth + 1);
  const result = (isArray ? [] : {}) as Container;
  const memory = branches ? remember(made ?? new Map(), paths, value, result) : made;
  run.marks?.carry(value, result);
  for (const key of isArray ? value.keys() : keysOf(data, run)) {
    if (paths.drops(key)) continue;
    const item = data[key];
    const below = isObject(item) ? paths.below(key, isArray) : undefined;
    const level = isArray && !Array.isArray(item) ? depth : depth + 1;
    writeKey(result, key, below ? omit(item, below, run, level, memory) : item);
  }
  return result;
}

function remember(made: Made, paths: Omissions, value: unknown, result: unknown): Made {
  return made.set(paths, (made.get(paths) ?? new Map()).set(value, result));
}

/** Leaves the paths out of an object, or out of each element of an array. */
export function omitFromEach(
  value: unknown,
  paths: Omissions,
  run: Run,
  depth: number,
  arrays?: Map<unknown, unknown>,
): unknown {
  if (!Array.isArray(value)) return omit(value, paths, run);
  checkDepth(depth);
  const copies = arrays ?? new Map();
  const result =
    copies.get(value) ??
    [...value].map((item) => omitFromEach(item, paths, run, depth + 1, copies));
  copies.set(value, result);
  return result;
}
