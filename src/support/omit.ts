import { DEPTH_EXCEEDED } from './copy.js';
import { MAX_DEPTH } from './depth.js';
import { type Container, isObject, writeKey } from './objects.js';
import { WILDCARD } from './path.js';

/** Paths to leave out, with indices as strings. */
export type Omissions = readonly (readonly (string | typeof WILDCARD)[])[];

/** Whether a path ends at this key. `level` is how many segments lie behind. */
export function isOmitted(paths: Omissions, key: string, level = 0): boolean {
  return paths.some((path) => path.length === level + 1 && (path[level] ?? key) === key);
}

/** The value at `key`, less the paths that lead through that key. */
export function omitBelow(value: unknown, paths: Omissions, key: string, level = 0): unknown {
  if (!isObject(value)) return value;
  const below = paths.filter((path) => (path[level] ?? key) === key);
  return below.length ? omit(value, below, level + 1) : value;
}

/** A copy without the paths. An object that none of them touches, such as a `Date`, is shared. */
export function omit(value: Container, paths: Omissions, level = 0): Container {
  const keys = Object.keys(value);
  const touches = (path: Omissions[number]): boolean =>
    path[level] === WILDCARD ? keys.length > 0 : (path[level] as string) in value;
  if (!paths.some(touches)) return value;
  const result = (Array.isArray(value) ? [] : {}) as Container;
  for (const key of keys) {
    if (!isOmitted(paths, key, level)) {
      writeKey(result, key, omitBelow(value[key], paths, key, level));
    }
  }
  return result;
}

/** Leaves the paths out of an object, or out of each element of an array. */
export function omitFromEach(value: unknown, paths: Omissions, depth: number): unknown {
  if (!Array.isArray(value)) return isObject(value) ? omit(value, paths) : value;
  if (depth > MAX_DEPTH) throw DEPTH_EXCEEDED;
  const list: unknown[] = new Array(value.length);
  for (let index = 0; index < list.length; index++) {
    list[index] = omitFromEach(value[index], paths, depth + 1);
  }
  return list;
}
