import { isObject } from '../../support/objects.js';
import { levelOf, tagOf } from './nesting.js';

/**
 * The key that a value stands for. It is settled before the write, since `['__proto__']` would
 * pass a check for that key and then turn into it.
 */
export function toKey(value: unknown): string | number {
  // A number or a symbol is a key as it is. `writeKey` takes a symbol as well as it does a string.
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
    ? (value as string | number)
    : toText(value);
}

/** `String`, except that no data makes it throw a `TypeError` or overflow the stack. */
function toText(value: unknown, parents: unknown[] = []): string {
  if (!Array.isArray(value)) {
    return isObject(value) && typeof value.toString !== 'function' ? tagOf(value) : String(value);
  }
  if (parents.includes(value)) return '';
  levelOf(value, parents, parents.length);
  return value.map((item) => toText(item ?? '', [...parents, value])).join();
}
