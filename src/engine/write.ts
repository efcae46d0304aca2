import { restyle } from '../support/copy.js';
import { type Container, isObject, isPlain, readKey, writeKey } from '../support/objects.js';
import type { Key } from '../support/path.js';
import { describe } from '../support/refuse.js';
import { fail } from './failure.js';
import type { Frame, Run } from './frame.js';
import type { Place } from './place.js';
import type { Entry } from './plan.js';

/**
 * Opens the containers on the way that `entry.to[level]` names, and returns the innermost. Below a
 * wildcard the way starts with the matched `name`. `model` is what `entry.from[level]` reads from.
 * With `matches`, the last key is opened too, as a container of that kind.
 */
export function openPath(
  entry: Entry,
  frame: Frame,
  level: number,
  target: Container,
  name: Key | undefined,
  model: unknown,
  matches?: Container,
): Container {
  const keys = entry.to[level] as readonly Key[];
  let container = target;
  let mirrored = entry.mirrors && model;
  for (let index = level ? 0 : 1; index < keys.length + (matches ? 1 : 0); index++) {
    const key = (keys[index - 1] ?? name) as Key;
    const next = keys[index];
    if (index) mirrored = readKey(mirrored, entry.from[level]?.[index - 1] as Key);
    let inner = readKey(container, key);
    // What is there may be the source's, so it is copied: once for all entries, but anew below a
    // wildcard, which costs less than remembering every row.
    if (level || !frame.owned?.has(inner)) {
      if (isObject(inner)) inner = Array.isArray(inner) ? inner.slice() : { ...inner };
      else
        inner = (next === undefined ? Array.isArray(matches) : holdsIndex(next, mirrored))
          ? []
          : {};
      writeKey(container, key, inner);
      frame.owned ??= new Set();
      if (!level) frame.owned.add(inner);
    }
    container = inner as Container;
  }
  return container;
}

/** Whether the container for `key` is an array. `model` is the source's container, if it counts. */
function holdsIndex(key: Key, model: unknown): boolean {
  return isObject(model) ? Array.isArray(model) && /^\d+$/.test(`${key}`) : typeof key === 'number';
}

/** Writes a field's value below `target`. A failure to write counts as the field's. */
export function put(
  entry: Entry,
  frame: Frame,
  value: unknown,
  target: Container,
  name: Key,
  holder: unknown,
  at: Place,
): void {
  if (value === undefined) return;
  const level = entry.wildcards;
  const keys = entry.to[level] as readonly Key[];
  try {
    if (entry.merge) merge(frame.result as Container, value);
    else if (keys.length === (level ? 0 : 1))
      writeKey(target, level ? name : (keys[0] as Key), value);
    else {
      const model = level ? (holder as Container)[at?.move as Key] : holder;
      writeKey(openPath(entry, frame, level, target, name, model), keys.at(-1) as Key, value);
    }
  } catch (error) {
    fail(error, { up: at, move: entry.from[level] }, frame.run);
  }
}

/** A merged class instance gives its keys to the result, so they are formatted like any others. */
export function finish(entry: Entry, value: unknown, run: Run, depth: number): unknown {
  const opened = entry.merge && isMergeable(value) && !isPlain(value) ? { ...value } : value;
  return entry.style ? restyle(opened, entry.style, run, depth) : opened;
}

function isMergeable(value: unknown): value is Container {
  return {}.toString.call(value) === '[object Object]';
}

function merge(target: Container, value: unknown): void {
  if (value == null) return;
  if (!isMergeable(value))
    throw new TypeError(`merge needs a plain object, got ${describe(value)}`);
  for (const key of Object.keys(value)) {
    const item = value[key];
    if (item !== undefined) writeKey(target, key, item);
  }
}
