import { isObject } from '../support/objects.js';
import { type Key, type Path, readPath, same } from '../support/path.js';
import type { Frame } from './frame.js';
import { NEW_ROOT, type Place, TO_ROOT, trace } from './place.js';

/** A value with the way that led to it. It is filled in step by step, so a failure has a place. */
export interface Cursor {
  value: unknown;
  at: Place;
  /** Where each element came from, when that is not its index in `value`. */
  places?: Place[] | undefined;
}

/** The innermost match on the way to `at` that lies in the container at `place`. */
const matchIn = (place: Place, at: Place): Key | undefined => {
  // An index may be a number on one side and a string on the other.
  const spell = (key: unknown): unknown => key?.toString();
  const wanted = trace(place).map(spell);
  let match: Key | undefined;
  trace(at, (trail, key) => {
    if (same(wanted, trail.map(spell))) match = key;
  });
  return match;
};

const collect = (
  value: unknown,
  parts: Path['parts'],
  level: number,
  at: Place,
  into: Cursor,
): void => {
  const keys = parts[level];
  if (!keys) {
    if (value === undefined) return;
    (into.value as unknown[]).push(value);
    into.places?.push(at);
  } else if (isObject(value)) {
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    for (let index = 0; index < ((names ?? value) as unknown[]).length; index++) {
      const key = names?.[index] ?? index;
      const place = { up: { up: at, move: key }, move: keys };
      collect(readPath(value[key], keys), parts, level + 1, place, into);
    }
  }
};

/**
 * Moves the cursor to a `path` or `scope`. A `*` stands for the enclosing match with the same path.
 * Any other collects, and gives nothing where there is no container to collect from.
 */
export const locate = (cursor: Cursor, { parts, relative }: Path, frame: Frame): void => {
  const { at } = cursor;
  const base = relative ? frame.at : { up: at, move: TO_ROOT };
  let keys = parts[0];
  let level = 1;
  // Where the path starts, no match lies below.
  while (parts[level] && (relative ? at !== base : at?.move !== NEW_ROOT)) {
    const match = matchIn({ up: base, move: keys }, at);
    if (match === undefined) break;
    keys = keys.concat(match, parts[level++] as Key[]);
  }
  cursor.at = { up: base, move: keys };
  const value = readPath(relative ? frame.current : frame.root, keys);
  if (!parts[level]) cursor.value = value;
  else if (isObject(value)) {
    cursor.value = [];
    cursor.places = [];
    collect(value, parts, level, cursor.at, cursor);
  }
};
