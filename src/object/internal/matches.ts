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
  // Counted loops, here and below, take less stack than `for...of`, and a pattern may be deep.
  const keys = Object.keys(pattern);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    if (!(key in value && matches(value[key], pattern[key], pattern, level, known))) return false;
  }
  return true;
}

/** The entries of a `Map` become objects, since as arrays they would match in either order. */
function itemsOf(collection: unknown): unknown[] {
  const isMap = tagOf(collection) === '[object Map]';
  return Array.from(collection as Iterable<object>, (item) => (isMap ? { ...item } : item));
}

/** Whether each item of `pattern` matches an item of its own in `items`, in any order. */
function hasItems(items: unknown[], pattern: unknown[], level: number, known: Pairs<boolean>) {
  for (let next = 0; next < pattern.length; next++) {
    const wanted = pattern[next];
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
        ? hasItems(itemsOf(value), itemsOf(pattern), level, known)
        : hasKeys(value as Container, pattern, level, known),
    );
  }
  return row.get(value) as boolean;
}
