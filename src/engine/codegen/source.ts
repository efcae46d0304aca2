import { readKey } from '../../support/objects.js';
import type { Key } from '../../support/path.js';

/*
 * Generated code uses fixed names, and a nested list shadows them in a block of its own:
 *
 *   f  the Frame      c  f.current      o  the result      v  the field's value
 *   p  where each element of `v` stood before a filter
 *
 * It builds the same frames and places as the interpreter, so it can hand any rare case to that.
 * An optimizing compiler removes those that nothing looks at.
 */

// The state of the function being written. Writing is synchronous and runs no user code.
let constants: unknown[];
let size: number;
let generated = 0;

/** Engines do not optimize much longer functions. */
const MAX_SIZE = 200;
/** Counting each list as several entries also ends the unrolling of one that contains itself. */
const SIZE_OF_LIST = 15;

/** Adds a list to the function, and says whether it still fits. */
export const fits = (entries: number): boolean => {
  size += entries + SIZE_OF_LIST;
  return size < MAX_SIZE;
};

/** The only way for the user's text into the source. */
export const quote = (key: Key): string => JSON.stringify(key);

/** The name under which a callback, a helper or a part of the plan is passed in. */
export const refer = (value: unknown): string =>
  `$${constants.findIndex((known) => Object.is(known, value)) + 1 || constants.push(value)}`;

export const IS_OBJECT = '(typeof v=="object"&&v!==null)';

/** The same test. V8 tells a string or a number faster, and most copied values are one of those. */
export const NEEDS_FORMAT = '(typeof v!="string"&&typeof v!="number"&&typeof v=="object"&&v)';

/** Replaces `v` by the value at `keys`. */
export const readCode = (keys: readonly Key[]): string =>
  keys
    .map(quote)
    .map(
      (key) =>
        `v=${IS_OBJECT}?${key} in ${refer(Object.prototype)}?${refer(readKey)}(v,${key}):v[${key}]:void 0;`,
    )
    .join('');

/** An object with these keys, none of them `__proto__`, and the values of these expressions. */
export const objectCode = (properties: readonly (readonly [Key, string])[]): string =>
  `{${properties.map(([key, value]) => `${quote(key)}:${value}`)}}`;

/** Turns the parameters and body that `write` gives into a function. */
export const link = <Code>(write: () => string): Code => {
  const passed: unknown[] = [];
  constants = passed;
  size = 0;
  // Engines share what they learn between functions of the same text, so each gets its own name.
  const text = `"use strict";return function mapper${generated++}${write()}`;
  const names = passed.map(refer);
  constants = [];
  return new Function(...names, text)(...passed);
};
