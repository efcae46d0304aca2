import { depthError, MAX_DEPTH } from '../support/depth.js';
import { type Container, isObject } from '../support/objects.js';
import type { Key } from '../support/path.js';
import { chooseBranch } from './choice.js';
import { fail } from './failure.js';
import { createFrame, type Frame, type Outer } from './frame.js';
import { codeForList } from './jit.js';
import type { Cursor } from './locate.js';
import { type Place, REPLACED } from './place.js';
import type { Entry, Nesting, Step } from './plan.js';
import { applyFallback, applyStep, evaluatePlain, matchOf, read } from './steps.js';
import { keepPlace, openMatches } from './wildcard.js';
import { finish, put } from './write.js';

// These functions recurse once for each level of the data. They keep few variables, and leave
// the rest to helpers, so that 1,000 levels fit on the stack.

/** Gives the value of one field. On a wildcard field, `at` is the last match in `holder`. */
export type Evaluator = (entry: Entry, frame: Frame, holder: unknown, at: Place) => unknown;

export const evaluate = (entry: Entry, frame: Frame, holder: unknown, at: Place): unknown => {
  const cursor: Cursor = { value: undefined, at, places: undefined };
  let origin: Place;
  try {
    read(cursor, entry, frame, holder);
    origin = cursor.at;
    for (let index = 0; index < entry.steps.length; index++) {
      const step = entry.steps[index] as Step;
      if (cursor.value != null || !step.fallback) {
        applyStep(cursor, step, entry, frame, at);
        if (step.nesting)
          cursor.value = enter(step.nesting, frame, cursor, matchOf(entry, frame, at), 0);
      } else if (step.mapping) cursor.at = { up: cursor.at, move: REPLACED };
      if (index + 1 < entry.steps.length && step.fallback) {
        cursor.value ??= step.fallback(frame.run.context);
      }
    }
    if (!entry.styled) cursor.value = finish(entry, cursor.value, frame);
  } catch (error) {
    origin ??= cursor.at;
    cursor.value = fail(error, origin, frame.run);
  }
  return cursor.value == null && entry.fallback
    ? applyFallback(entry, frame, origin)
    : cursor.value;
};

/** Maps an object by a list, or each element of an array. `arrays` counts the arrays around it. */
export const enter = (
  nesting: Nesting,
  outer: Outer,
  cursor: Cursor,
  key: string | undefined,
  arrays: number,
): unknown => {
  if (!Array.isArray(cursor.value)) {
    return isObject(cursor.value)
      ? fill(nesting, createFrame(nesting, outer, cursor.value, cursor.at, key), evaluate)
      : cursor.value;
  }
  if (outer.depth + arrays > MAX_DEPTH) throw depthError();
  const results: unknown[] = [...cursor.value];
  for (let index = 0; index < results.length; index++) {
    const value = results[index];
    const at = cursor.places?.[index] ?? { up: cursor.at, move: index };
    if (Array.isArray(value))
      results[index] = enter(nesting, outer, { value, at }, key, arrays + 1);
    else if (isObject(value)) {
      const frame = createFrame(nesting, outer, value, at, key, arrays);
      results[index] = fill(nesting, frame, evaluate);
    }
  }
  return results;
};

/** Applies a list to `frame.current`. */
export const fill = (nesting: Nesting, frame: Frame, evaluator: Evaluator): unknown => {
  if (frame.depth > MAX_DEPTH) throw depthError();
  const mapping = evaluator === evaluate;
  if (mapping && nesting.start) {
    return (
      evaluate(nesting.start, frame, frame.current, frame.at) ??
      fill(nesting, frame, evaluateDefault)
    );
  }
  let { list } = nesting;
  while (list.choice) list = chooseBranch(list, list.choice, frame, mapping);
  const code = mapping && codeForList(list, frame);
  if (code) return code(frame);
  frame.result = {};
  for (let index = 0; index < list.members.length; index++) {
    const entry = list.members[index] as Entry;
    if (!entry.wildcards) {
      const value =
        mapping && entry.plain
          ? evaluatePlain(entry, frame)
          : evaluator(entry, frame, frame.current, frame.at);
      if (!entry.slot) put(entry, frame, value, frame.result, 0, frame.current, frame.at);
      else if (value !== undefined) frame.result[entry.slot] = value;
    } else if (evaluator !== evaluateDefault) {
      match(entry, frame, evaluator, 0, frame.current, frame.at, frame.result);
    }
  }
  return frame.result;
};

/** The evaluator for a missing model, which runs no mapping. */
export const evaluateDefault = (entry: Entry, frame: Frame, _holder: unknown, at: Place): unknown =>
  applyFallback(entry, frame, { up: at, move: entry.reads[0] });

/**
 * Runs over the matches of wildcard number `level`. Past the first, `at` is the match before, which
 * is written to `outer[outerName]`.
 */
export const match = (
  entry: Entry,
  frame: Frame,
  evaluator: Evaluator,
  level: number,
  holder: unknown,
  at: Place,
  outer: Container,
  outerName?: Key,
): void => {
  const cursor: Cursor = { value: undefined, at, places: undefined };
  try {
    const matches = openMatches(entry, frame, cursor, level, holder, outer, outerName);
    for (let index = 0; matches && index < matches.names.length; index++) {
      const name = matches.names[index];
      if (name === undefined) continue;
      const inner = { up: cursor.at, move: matches.ownKeys[index] };
      if (level + 1 < entry.wildcards) {
        match(entry, frame, evaluator, level + 1, matches.source, inner, matches.target, name);
      } else {
        const value = evaluator(entry, frame, matches.source, inner);
        put(entry, frame, value, matches.target, name, matches.source, inner);
      }
      keepPlace(entry, level, matches, name);
    }
  } catch (error) {
    fail(error, cursor.at, frame.run);
  }
};
