import type { Style } from '../support/copy.js';
import { formatKey } from '../support/key-format.js';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { omit, omitFromEach, pathsBelow } from '../support/omit.js';
import { type Key, readPath } from '../support/path.js';
import { type Names, type Shape, shapeOf } from '../support/shape.js';
import { fail } from './failure.js';
import type { Frame } from './frame.js';
import { type Cursor, locate } from './locate.js';
import type { Place } from './place.js';
import type { Entry } from './plan.js';
import { finish, openPath } from './write.js';

/** What a wildcard runs over, and where its matches go. */
interface Matches {
  readonly ownKeys: readonly Key[];
  readonly names: Names;
  readonly source: Container;
  readonly target: Container;
}

/**
 * Moves the cursor to the container of wildcard number `level`, and opens its counterpart in the
 * result. It gives the matches that are still to be handled.
 */
export const openMatches = (
  entry: Entry,
  frame: Frame,
  cursor: Cursor,
  level: number,
  holder: unknown,
  outer: Container,
  outerName: Key | undefined,
): Matches | undefined => {
  if (entry.within && !level) locate(cursor, entry.within, frame);
  else cursor.value = level ? (holder as Container)[cursor.at?.move as Key] : holder;
  cursor.at = { up: cursor.at, move: entry.reads[level] };
  const source = readPath(cursor.value, entry.reads[level] as Key[]);
  if (!isObject(source)) return undefined;
  const target = entry.merge
    ? outer
    : openPath(entry, frame, level, outer, outerName, cursor.value, source);
  const isList = Array.isArray(source);
  const ownKeys = isList ? [...source.keys()] : Object.keys(source);
  let names: Names = ownKeys;
  if (!isList) {
    const last = level + 1 === entry.wildcards;
    const { own, below } = entry.listStyle;
    const format = level || entry.writes[0].length ? below : own;
    if (last && entry.trims.length) retract(entry, format, target);
    // The keys of a dictionary are seldom seen again, so they get a shape only if they must.
    if (format || entry.dropped.length || entry.key === '*') {
      const shape = shapeOf(ownKeys as string[], format, last ? entry.dropped : []);
      const fresh = entry.plain && last && target === frame.result && !Object.keys(target).length;
      const build = fresh ? frame.run.shapeCode?.buildFor(shape) : undefined;
      if (build) return copyMatches(entry, frame, source, shape, build, cursor.at);
      names = shape.names;
    }
  }
  return { source, target, ownKeys, names };
};

/** Takes what the entry omits out of what earlier entries put in `target`, however they spelled it. */
const retract = ({ trims, listStyle }: Entry, format: Style['own'], target: Container): void => {
  for (const key of Object.keys(target)) {
    const formatted = trims.map((path) =>
      path.map((step, index) => formatKey(step, index ? listStyle.below : format)),
    );
    const below = pathsBelow([...trims, ...formatted], key);
    if (below.every((path) => path.length)) writeKey(target, key, omit(target[key], below));
    else delete target[key];
  }
};

/** A match of the last wildcard, less what the entry omits. */
export const trimMatch = ({ trims }: Entry, holder: Container, key: Key, depth: number): unknown =>
  !trims.length
    ? holder[key]
    : typeof key === 'number'
      ? omitFromEach(holder[key], trims, depth)
      : omit(holder[key], pathsBelow(trims, key));

/** Starts the result with a copy of each match, by generated code. `for…in` reads fastest. */
const copyMatches = (
  entry: Entry,
  frame: Frame,
  source: Container,
  { ownKeys, names }: Shape,
  build: (values: readonly unknown[]) => Container,
  at: Place,
): undefined => {
  const values: unknown[] = new Array(names.length);
  let index = 0;
  for (const key in source) {
    // The key is inherited, or a getter has deleted the one before it.
    if (ownKeys[index] !== key) index = ownKeys.indexOf(key);
    try {
      values[index] = names[index] === undefined ? null : finish(entry, source[key], frame);
    } catch (error) {
      fail(error, { up: at, move: key }, frame.run);
    }
    index++;
  }
  const result = build(values);
  frame.result = result;
  if (!values.includes(undefined)) return;
  for (const key of Object.keys(result)) if (result[key] === undefined) delete result[key];
};

/** Keeps the place of an array element whose match gave nothing. */
export const keepPlace = (
  entry: Entry,
  level: number,
  { source, target }: Matches,
  index: Key,
): void => {
  if (typeof index === 'string' || entry.merge || target[index] !== undefined) return;
  const goesOn = entry.reads[level + 2] || entry.reads[level + 1]?.length;
  target[index] = goesOn && isObject(source[index]) ? {} : null;
};
