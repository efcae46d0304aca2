import { type Container, isObject } from '../support/objects.js';
import { type Key, type Parts, readPath, startsWith } from '../support/path.js';
import { marksOf } from './marks.js';
import { type Place, trace } from './place.js';
import { dataOf, keysOf } from './records.js';
import type { Run } from './run.js';
import { withheldKeys } from './secrets.js';

/** A `path` or `scope`, which may hold wildcards. */
export interface Locator {
  readonly parts: Parts;
  readonly relative: boolean;
  /** An omit on `*` may name keys that it collects. */
  readonly guarded?: boolean | undefined;
  /** A later field may write into the rows that it collects. */
  readonly followed?: boolean | undefined;
}

/** The way to a value. It is filled in step by step, so that a failure has a place. */
export interface Cursor {
  place: Place;
  /** Where each element came from, when that is not its index. */
  rows?: Place[] | undefined;
}

interface Collection {
  readonly locator: Locator;
  readonly run: Run;
  readonly values: unknown[];
  readonly places: Place[];
}

/** The innermost match on the way to `from` that lies in the container at `container`. */
function matchIn(container: Place, from: Place): Key | undefined {
  const wanted = trace(container);
  let match: Key | undefined;
  trace(from, (link, trail) => {
    if (trail.length === wanted.length && startsWith(trail, wanted)) match = link.match ?? match;
  });
  return match;
}

function collect(value: unknown, level: number, place: Place, into: Collection): void {
  const keys = into.locator.parts[level];
  if (!keys) {
    if (value === undefined) return;
    into.values.push(value);
    into.places.push(place);
  } else if (isObject(value)) {
    const data = dataOf(value);
    const isWithheld = into.locator.guarded ? withheldKeys(place) : undefined;
    for (const match of Array.isArray(value) ? value.keys() : keysOf(data, into.run)) {
      if (isWithheld?.(match)) continue;
      collect(readPath(data[match], keys), level + 1, { up: { up: place, match }, keys }, into);
    }
  }
}

/** Where values were left out or flattened, a row's index is no longer its element's. */
function noteRows({ values, places, run }: Collection, elements: Container, place: Place): void {
  if (!Array.isArray(elements)) return;
  const level = trace(place).length;
  const indices = places.map((row) => trace(row)[level] as number);
  if (indices.length === elements.length && indices.every((at, index) => at === index)) return;
  marksOf(run).set(values, { rows: indices.map((at) => elements[at]), pickedFrom: elements });
}

/**
 * Reads a path from `start`, which is the root or the current object at `listPlace`. A `*` stands
 * for the enclosing match with the same path. Any other collects, and gives nothing where there is
 * no container to collect from.
 */
export function locate(
  cursor: Cursor,
  locator: Locator,
  start: unknown,
  listPlace: Place,
  run: Run,
): unknown {
  const { parts, relative } = locator;
  const from = cursor.place;
  const base: Place = relative ? listPlace : { up: from, fromRoot: true };
  let keys = parts[0];
  let level = 1;
  // Where the path starts, no match lies below.
  while (parts[level] && (relative ? from !== base : !from.isRoot)) {
    const match = matchIn({ up: base, keys }, from);
    if (match === undefined) break;
    keys = keys.concat(match, parts[level++] as Key[]);
  }
  cursor.place = { up: base, keys };
  const value = readPath(start, keys);
  if (!parts[level]) return value;
  if (!isObject(value)) return undefined;
  const collection: Collection = { locator, run, values: [], places: [] };
  collect(value, level, cursor.place, collection);
  if (locator.followed) noteRows(collection, value, cursor.place);
  cursor.rows = collection.places;
  return collection.values;
}
