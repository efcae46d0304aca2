import { omitFromEach } from '../support/omit.js';
import { fail } from './failure.js';
import { begin, createFrame, type Outer } from './frame.js';
import { type Evaluator, fill } from './interpreter.js';
import type { Cursor } from './locate.js';
import type { List, Nesting, Plan } from './plan.js';
import { read } from './steps.js';
import { finish } from './write.js';

/** The empty form of the result: each field holds its default, or else `null`. */
export const createEmpty = ({ top, options }: Plan, model: unknown): unknown => {
  const outermost = begin(options);
  const { run } = outermost;
  // A list that contains itself would never end, so its second visit gives `null`.
  const visiting = new Set<List>();

  const nest = (nesting: Nesting, outer: Outer, cursor: Cursor): unknown => {
    const { list, start } = nesting;
    const many = Array.isArray(cursor.value);
    if (many && visiting.size) return [];
    if (visiting.has(list)) return null;
    const item = many ? (cursor.value as unknown[]).find((row) => row != null) : cursor.value;
    const frame = createFrame(nesting, outer, item, cursor.at);
    if (start) {
      const scope: Cursor = { value: undefined, at: frame.at };
      read(scope, start, frame, item);
      return nest({ list }, frame, scope);
    }
    visiting.add(list);
    const result = fill(nesting, frame, evaluateEmpty);
    visiting.delete(list);
    return result;
  };

  const evaluateEmpty: Evaluator = (entry, frame, holder, at) => {
    const cursor: Cursor = { value: undefined, at };
    let empty: unknown;
    try {
      read(cursor, entry, frame, holder);
      for (const { fallback, mapping, filter, omit, nesting } of entry.steps) {
        if (mapping) empty = cursor.value = undefined;
        if (filter) {
          cursor.value = [];
          if (Array.isArray(empty)) empty = [];
        }
        if (omit) empty = omitFromEach(empty, omit, frame.depth);
        if (fallback) {
          empty = fallback(run.context);
          cursor.value ??= empty;
        } else if (nesting) empty = nest(nesting, frame, cursor);
      }
      if (entry.fallback || !entry.styled) empty = finish(entry, empty, frame);
    } catch (error) {
      empty = fail(error, cursor.at, run);
    }
    return empty ?? null;
  };

  try {
    return nest(top, outermost, { value: model, at: undefined });
  } catch (error) {
    return fail(error, undefined, run);
  }
};
