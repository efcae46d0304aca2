import { depthError, MAX_DEPTH } from './depth.js';
import { type Container, isObject, writeKey } from './objects.js';
import { WILDCARD } from './path.js';

/** Paths to leave out, with indices as strings. */
export type Omissions = readonly (readonly (string | typeof WILDCARD)[])[];

/** What is left of the paths that lead through `key`. An empty one ends there. */
export const pathsBelow = (paths: Omissions, key: string): Omissions =>
  paths.filter((path) => (path[0] ?? key) === key).map((path) => path.slice(1));

/** A copy without the paths. An object that none of them touches, such as a `Date`, is shared. */
export const omit = (value: unknown, paths: Omissions): unknown => {
  if (!isObject(value) || !paths.length) return value;
  const isList = Array.isArray(value);
  const keys = Object.keys(isList ? [...value] : value);
  if (!paths.some(([key]) => (key === WILDCARD ? keys.length : (key as string) in value))) {
    return value;
  }
  const result = (isList ? [] : {}) as Container;
  for (const key of keys) {
    const below = pathsBelow(paths, key);
    if (below.every((path) => path.length)) writeKey(result, key, omit(value[key], below));
  }
  return result;
};

/** Leaves the paths out of an object, or out of each element of an array. */
export const omitFromEach = (value: unknown, paths: Omissions, depth: number): unknown => {
  if (!Array.isArray(value)) return omit(value, paths);
  if (depth > MAX_DEPTH) throw depthError();
  return [...value].map((item) => omitFromEach(item, paths, depth + 1));
};
