import { depthError, MAX_DEPTH } from './depth.js';
import { type Container, isObject, writeKey } from './objects.js';
import { WILDCARD } from './path.js';

/** Paths to leave out, with indices as strings. */
export type Omissions = readonly (readonly (string | typeof WILDCARD)[])[];

/** What is left of the paths that lead through `key`. An empty one ends there. */
export const pathsBelow = (paths: Omissions, key: string): Omissions =>
  paths.filter((path) => (path[0] ?? key) === key).map((path) => path.slice(1));

/** Copies made so far, by the paths that they lack, so that a shared object costs once. */
type Made = Map<string, Map<unknown, unknown>>;

/** A copy without the paths. An object that none of them touches, such as a `Date`, is shared. */
export const omit = (value: unknown, paths: Omissions, made?: Made): unknown => {
  if (!isObject(value) || !paths.length) return value;
  // Only a `*` below another can multiply the ways to one object.
  const branches = paths.some((path) => path[0] === WILDCARD);
  let copies: Map<unknown, unknown> | undefined;
  if (branches && made) {
    const id = JSON.stringify(paths);
    copies = made.get(id) ?? new Map();
    made.set(id, copies);
    if (copies.has(value)) return copies.get(value);
  }
  const isList = Array.isArray(value);
  const keys = Object.keys(isList ? [...value] : value);
  if (!paths.some(([key]) => (key === WILDCARD ? keys.length : (key as string) in value))) {
    return value;
  }
  const madeBelow = made ?? (branches ? new Map() : undefined);
  const result = (isList ? [] : {}) as Container;
  for (const key of keys) {
    if (!paths.some((path) => (path[0] ?? key) === key)) writeKey(result, key, value[key]);
    else {
      const below = pathsBelow(paths, key);
      if (below.every((path) => path.length)) {
        writeKey(result, key, omit(value[key], below, madeBelow));
      }
    }
  }
  copies?.set(value, result);
  return result;
};

/** Leaves the paths out of an object, or out of each element of an array. */
export const omitFromEach = (
  value: unknown,
  paths: Omissions,
  depth: number,
  arrays?: Map<unknown, unknown>,
): unknown => {
  if (!Array.isArray(value)) return omit(value, paths);
  if (depth > MAX_DEPTH) throw depthError();
  const copies = arrays ?? new Map();
  const result =
    copies.get(value) ?? [...value].map((item) => omitFromEach(item, paths, depth + 1, copies));
  copies.set(value, result);
  return result;
};
