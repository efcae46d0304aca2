import { copy, createCopier, type Style } from '../support/copy.js';
import { type Container, isObject, readKey, writeKey } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import { describe } from '../support/refuse.js';
import { fail } from './failure.js';
import type { Frame, Run } from './frame.js';
import type { Place } from './place.js';
import type { Entry } from './plan.js';

/** Writes into a container of the result. An array's `length` is no place for data. */
const writeInto = (container: Container, key: Key, value: unknown): void => {
  if (Array.isArray(container) && key === 'length' && container.length !== value) {
    throw new TypeError('the key "length" cannot be written into an array');
  }
  writeKey(container, key, value);
};

/**
 * Opens the containers on the way that `entry.writes[level]` names, and returns the innermost. Below a
 * wildcard the way starts with the matched `name`. `model` is what `entry.reads[level]` reads from.
 * With `matches`, the last key is opened too, as a container of that kind.
 */
export const openPath = (
  entry: Entry,
  frame: Frame,
  level: number,
  target: Container,
  name: Key | undefined,
  model: unknown,
  matches?: Container,
): Container => {
  const keys = entry.writes[level] as readonly Key[];
  let container = target;
  for (let index = level ? 0 : 1; index < keys.length + (matches ? 1 : 0); index++) {
    const key = (keys[index - 1] ?? name) as Key;
    let inner = readKey(container, key);
    // What is there may be the source's, so it is copied: once for all entries, but anew below a
    // wildcard, which costs less than remembering every row.
    if (level || !frame.owned?.has(inner)) {
      if (isObject(inner)) inner = Array.isArray(inner) ? inner.slice() : { ...inner };
      else {
        const next = keys[index];
        // An index makes an array where the source has one, or else if it stands in brackets.
        const mirrors = entry.newKey === entry.key && /^\d+$/.test(`${next}`);
        const like =
          next === undefined
            ? matches
            : mirrors && readPath(model, entry.reads[level]?.slice(0, index) as Key[]);
        inner = (isObject(like) ? Array.isArray(like) : typeof next === 'number') ? [] : {};
      }
      writeInto(container, key, inner);
      frame.owned ??= new Set();
      if (!level) frame.owned.add(inner);
    }
    container = inner as Container;
  }
  return container;
};

/** Writes a field's value below `target`. A failure to write counts as the field's. */
export const put = (
  entry: Entry,
  frame: Frame,
  value: unknown,
  target: Container,
  name: Key,
  holder: unknown,
  at: Place,
): void => {
  if (value === undefined) return;
  const level = entry.wildcards;
  const keys = entry.writes[level] as readonly Key[];
  try {
    if (entry.merge) merge(frame.result as Container, value);
    else {
      const model = level && keys.length ? (holder as Container)[at?.move as Key] : holder;
      writeInto(
        openPath(entry, frame, level, target, name, model),
        keys[keys.length - 1] ?? name,
        value,
      );
    }
  } catch (error) {
    fail(error, { up: at, move: entry.reads[level] }, frame.run);
  }
};

/** Formats a field's value. Most need nothing, so this part is small enough to be inlined. */
export const finish = (entry: Entry, value: unknown, frame: Frame): unknown =>
  entry.style && isObject(value) ? restyle(entry, value, frame.run, frame.depth) : value;

export const restyle = (entry: Entry, value: Container, run: Run, depth: number): unknown => {
  if (Array.isArray(value) && !value.some(isObject)) return [...value];
  const { own, below } = entry.style as Style;
  const copiers = run.copiers ?? {};
  if (below) copiers[below] ??= createCopier(below);
  const inner = below && copiers[below];
  // If the copy is cut short, its parts must not be handed to the next field.
  run.copiers = undefined;
  const result = copy(
    // A merged class instance gives its keys to the result, so they are formatted like any others.
    entry.merge && isMergeable(value) ? { ...value } : value,
    (own === below && inner) || { format: own, copies: new Map(), inner },
    depth + 1,
    run.shapeCode,
  );
  run.copiers = copiers;
  return result;
};

const isMergeable = (value: unknown): value is Container =>
  ({}).toString.call(value) === '[object Object]';

const merge = (target: Container, value: unknown): void => {
  if (value === null) return;
  if (!isMergeable(value)) {
    throw new TypeError(`merge needs a plain object, got ${describe(value)}`);
  }
  for (const [key, item] of Object.entries(value)) {
    if (item !== undefined) writeKey(target, key, item);
  }
};
