import { type Container, isObject } from '../../support/objects.js';
import { isContainer, levelOf, tagOf } from './nesting.js';
import { type Pairs, pairsWith } from './pairs.js';

/** Whether `value` has every key of `pattern`, with a value that matches. */
export function hasKeys(
  value: Container,
  pattern: Container,
  level: number,
  known?: Pairs<boolean>,
): boolean {
  for (const key of Object.keys(pattern)) {
    if (!(key in value && matches(value[key], pattern[key], pattern, level, known))) return false;
  }
  return true;
}

/** Whether each item of `pattern` matches an item of its own in `items`, in any order. */
function hasItems(items: unknown[], pattern: unknown[], level: number, known: Pairs<boolean>) {
  for (const wanted of pattern) {
    let index = 0;
    while (index < items.length && !matches(items[index], wanted, pattern, level, known)) index++;
    if (items.splice(index, 1).length === 0) return false;
  }
  return true;
}

/** Whether `value` holds all that `pattern` does. `parent` holds the pattern, at `parentLevel`. */
export function matches(
  value: unknown,
  pattern: unknown,
  parent?: unknown,
  parentLevel = 0,
  known?: Pairs<boolean>,
): boolean {
  if (value === pattern || Object.is(value, pattern)) return true;
  if (!isObject(pattern)) return false;
  const tag = tagOf(pattern);
  if (tag !== tagOf(value)) return false;
  const isCollection = ['[object Array]', '[object Map]', '[object Set]'].includes(tag);
  if (!isCollection && !isContainer(pattern)) {
    if (tag === '[object Date]') return Object.is(Number(value), Number(pattern));
    return tag === '[object RegExp]' && String(value) === String(pattern);
  }
  known ??= new Map();
  const row = pairsWith(known, pattern);
  if (!row.has(value)) {
    const level = levelOf(pattern, parent, parentLevel);
    // A pair that is met again inside itself has shown no difference so far.
    row.set(value, true);
    row.set(
      value,
      isCollection
        ? hasItems([...(value as unknown[])], pattern as unknown as unknown[], level, known)
        : hasKeys(value as Container, pattern, level, known),
    );
  }
  return row.get(value) as boolean;
}
