import { readKey } from '../../support/objects.js';
import type { Key } from '../../support/path.js';
import type { List } from '../plan.js';

/*
 * Generated code uses fixed names, and a nested list shadows them in a block of its own:
 *
 *   f  the Frame      c  f.current      o  the result      v  the field's value
 *   p  where each element of `v` stood before a filter
 *
 * It builds the same frames and places as the interpreter, so it can hand any rare case to that.
 * An optimizing compiler removes those that nothing looks at.
 */

/** The function being written. Writing is synchronous and runs no user code, so one will do. */
export const unit = {
  constants: new Map<unknown, string>(),
  /** The lists being written, outermost first. */
  lists: [] as List[],
  entries: 0,
};

/** The only way for the user's text into the source. */
export const quote: (key: Key) => string = JSON.stringify;

/** The name under which a callback, a helper or a part of the plan is passed in. */
export function refer(value: unknown): string {
  const name = unit.constants.get(value) ?? `$${unit.constants.size}`;
  unit.constants.set(value, name);
  return name;
}

export const IS_OBJECT = '(typeof v=="object"&&v)';

/** Replaces `v` by the value at `keys`. */
export const readCode = (keys: readonly Key[]): string =>
  keys
    .map(quote)
    .map(
      (key) =>
        `v=${IS_OBJECT}?${key} in ${refer(Object.prototype)}?${refer(readKey)}(v,${key}):v[${key}]:undefined;`,
    )
    .join('');

let generated = 0;

/** Turns the code that `write` gives into a function. */
export function link<Code>(write: () => string): Code {
  const constants = new Map<unknown, string>();
  Object.assign(unit, { constants, lists: [], entries: 0 });
  // Engines share what they learn between functions of the same text, so each gets its own name.
  const text = `"use strict";return function mapper${generated++}${write()}`;
  unit.constants = new Map();
  return new Function(...constants.values(), text)(...constants.keys());
}
