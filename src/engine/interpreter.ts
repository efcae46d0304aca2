import { DEPTH_EXCEEDED } from '../support/copy.js';
import { MAX_DEPTH } from '../support/depth.js';
import { type Container, isObject } from '../support/objects.js';
import { omitFromEach } from '../support/omit.js';
import { type Key, readPath } from '../support/path.js';
import { chooseBranch } from './choice.js';
import { fail } from './failure.js';
import { createFrame, type Frame, type Outer } from './frame.js';
import { codeForList } from './jit.js';
import { type Cursor, locate } from './locate.js';
import type { Place } from './place.js';
import type { Entry, Nesting, Step } from './plan.js';
import { applyFallback, applyFilter, applyMapping, matchOf, read } from './steps.js';
import { keepPlace, matchKeys, retract } from './wildcard.js';
import { finish, openPath, put } from './write.js';

// These four functions recurse once for each level of the data. They keep few variables, and leave
// the rest to helpers, so that 1,000 levels fit on the stack.

/** Gives the value of one field. On a wildcard field, `at` is the last match in `holder`. */
export type Evaluator = (entry: Entry, frame: Frame, holder: unknown, at: Place) => unknown;

export function evaluate(entry: Entry, frame: Frame, holder: unknown, at: Place): unknown {
  const cursor: Cursor = { value: undefined, at, places: undefined };
  let origin: Place;
  try {
    read(cursor, entry, frame, holder);
    origin = cursor.at;
    for (let index = 0; index < entry.steps.length; index++) {
      const step = entry.steps[index] as Step;
      if (cursor.value != null || !step.fallback) {
        if (step.mapping) applyMapping(cursor, step.mapping, entry, frame, at);
        if (step.filter) applyFilter(cursor, step.filter);
        if (step.omit) cursor.value = omitFromEach(cursor.value, step.omit, frame.depth);
        if (step.nesting) cursor.value = enter(step.nesting, frame, cursor, matchOf(entry, at), 0);
      }
      if (step.fallback && index + 1 < entry.steps.length) {
        cursor.value ??= step.fallback(frame.run.context);
      }
    }
    if (!entry.styled) cursor.value = finish(entry, cursor.value, frame.run, frame.depth);
  } catch (error) {
    origin ??= cursor.at;
    cursor.value = fail(error, origin, frame.run);
  }
  return cursor.value == null && entry.fallback
    ? applyFallback(entry, frame, origin)
    : cursor.value;
}

/** Maps an object by a list, or each element of an array. `arrays` counts the arrays around it. */
export function enter(
  nesting: Nesting,
  outer: Outer,
  { value, at, places }: Cursor,
  key: string | undefined,
  arrays: number,
): unknown {
  if (!Array.isArray(value)) {
    return isObject(value)
      ? fill(nesting, createFrame(nesting, outer, value, at, key), evaluate)
      : value;
  }
  if (outer.depth + arrays > MAX_DEPTH) throw DEPTH_EXCEEDED;
  const results: unknown[] = new Array(value.length);
  for (let index = 0; index < results.length; index++) {
    const item: unknown = value[index];
    const place = places?.[index] ?? { up: at, move: index };
    results[index] = Array.isArray(item)
      ? enter(nesting, outer, { value: item, at: place }, key, arrays + 1)
      : isObject(item)
        ? fill(nesting, createFrame(nesting, outer, item, place, key, arrays), evaluate)
        : item;
  }
  return results;
}

/** Applies a list to `frame.current`. */
export function fill(nesting: Nesting, frame: Frame, evaluator: Evaluator): unknown {
  if (frame.depth > MAX_DEPTH) throw DEPTH_EXCEEDED;
  const mapping = evaluator === evaluate;
  if (mapping && nesting.start) {
    return (
      evaluate(nesting.start, frame, frame.current, frame.at) ??
      fill(nesting, frame, evaluateDefault)
    );
  }
  const list = chooseBranch(nesting.list, frame, mapping);
  const code = mapping && codeForList(list, frame);
  if (code) return code(frame);
  const { current, at } = frame;
  const result: Container = {};
  frame.result = result;
  for (let index = 0; index < list.entries.length; index++) {
    const entry = list.entries[index] as Entry;
    if (!entry.wildcards)
      put(entry, frame, evaluator(entry, frame, current, at), result, 0, current, at);
    else if (evaluator !== evaluateDefault) match(entry, frame, evaluator, 0, current, at, result);
  }
  return result;
}

/** The evaluator for a missing model, which runs no mapping. */
export function evaluateDefault(entry: Entry, frame: Frame, _holder: unknown, at: Place): unknown {
  return applyFallback(entry, frame, { up: at, move: entry.from[0] });
}

/**
 * Runs over the matches of wildcard number `level`. Past the first, `at` is the match before, which
 * is written to `outer[outerName]`.
 */
export function match(
  entry: Entry,
  frame: Frame,
  evaluator: Evaluator,
  level: number,
  holder: unknown,
  at: Place,
  outer: Container,
  outerName?: Key,
): void {
  const cursor: Cursor = { value: undefined, at, places: undefined };
  try {
    if (entry.within && !level) locate(cursor, entry.within, frame);
    else cursor.value = level ? (holder as Container)[at?.move as Key] : holder;
    cursor.at = { up: cursor.at, move: entry.from[level] };
    const source = readPath(cursor.value, entry.from[level] as Key[]);
    if (!isObject(source)) return;
    const last = level + 1 === entry.wildcards;
    const target = entry.merge
      ? outer
      : openPath(entry, frame, level, outer, outerName, cursor.value, source);
    const shape = Array.isArray(source) ? undefined : matchKeys(entry, level, source);
    if (shape && last) retract(entry, target);
    const count = ((shape?.keys ?? source) as unknown[]).length;
    for (let index = 0; index < count; index++) {
      const name = shape ? shape.names[index] : index;
      if (name === undefined) continue;
      const inner = { up: cursor.at, move: shape ? shape.keys[index] : index };
      if (last)
        put(entry, frame, evaluator(entry, frame, source, inner), target, name, source, inner);
      else match(entry, frame, evaluator, level + 1, source, inner, target, name);
      if (!shape) keepPlace(entry, level, source, target, index);
    }
  } catch (error) {
    fail(error, cursor.at, frame.run);
  }
}
