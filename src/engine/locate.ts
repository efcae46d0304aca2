import { isObject } from '../support/objects.js';
import { type Key, type Path, readPath, type Segment, WILDCARD } from '../support/path.js';
import type { Frame } from './frame.js';
import { type Place, TO_ROOT, trace } from './place.js';

/** A value with the way that led to it. It is filled in step by step, so a failure has a place. */
export interface Cursor {
  value: unknown;
  at: Place;
  /** Where each element came from, when that is not its index in `value`. */
  places?: Place[] | undefined;
}

/** The parts of a path, with each `*` that an enclosing match stands for replaced by that match. */
function bind(path: Path, base: Place, at: Place): Path['parts'] {
  const prefix = trace(base);
  const pattern = [...prefix, ...path.segments];
  let bound = pattern;
  trace(at, (trail, key) => {
    const { length } = trail;
    if (pattern[length] === WILDCARD && trail.every((step, i) => `${step}` === `${bound[i]}`)) {
      bound = [...bound.slice(0, length), key, ...pattern.slice(length + 1)];
    }
  });
  const parts: [Key[], ...Key[][]] = [[]];
  for (const key of bound.slice(prefix.length) as Segment[]) {
    if (key === WILDCARD) parts.push([]);
    else parts.at(-1)?.push(key);
  }
  return parts;
}

function collect(
  value: unknown,
  parts: Path['parts'],
  level: number,
  at: Place,
  into: Cursor,
): void {
  const keys = parts[level];
  if (!keys) {
    if (value === undefined) return;
    (into.value as unknown[]).push(value);
    into.places?.push(at);
  } else if (isObject(value)) {
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const place = { up: { up: at, move: key }, move: keys };
      collect(readPath(value[key], keys), parts, level + 1, place, into);
    }
  }
}

/**
 * Moves the cursor to a `path` or `scope`. A `*` that no enclosing match stands for collects, and
 * gives nothing where there is no container to collect from.
 */
export function locate(cursor: Cursor, path: Path, frame: Frame): void {
  const { at } = cursor;
  const base = path.relative ? frame.at : { up: at, move: TO_ROOT };
  const binds = path.parts.length > 1 && (!path.relative || at !== frame.at);
  const parts = binds ? bind(path, base, at) : path.parts;
  cursor.at = { up: base, move: parts[0] };
  const value = readPath(path.relative ? frame.current : frame.root, parts[0]);
  if (parts.length === 1) cursor.value = value;
  else if (isObject(value)) {
    cursor.value = [];
    cursor.places = [];
    collect(value, parts, 1, cursor.at, cursor);
  }
}
