import type { Inverted } from '../../types/object/invert.js';
import { type Container, writeKey } from '../support/objects.js';
import { each } from './internal/each.js';
import { toKey } from './internal/to-key.js';

/**
 * Swaps keys and values. Of two keys with the same value, the last wins.
 *
 * @example
 * invert({ open: 'O', closed: 'C' }); // => { O: 'open', C: 'closed' }
 */
export function invert<const Source extends object | null | undefined>(
  object: Source,
): Inverted<Source>;
export function invert(object: unknown): unknown {
  const result: Container = {};
  each(object, (value, key) => writeKey(result, toKey(value), `${key}`));
  return result;
}
