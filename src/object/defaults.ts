import type { Defaults, DefaultsSource } from '../../types/object/defaults.js';
import { type Container, writeKey } from '../support/objects.js';
import { keysIn } from './internal/keys.js';
import { readHeld, usableSources } from './internal/sources.js';

/**
 * Fills the keys of `object` that are missing or `undefined`, in place, and returns it. The first
 * source that has a value wins. `null` and other falsy values stay.
 *
 * @example
 * const options: { retries?: number; proxy: string | null } = { proxy: null };
 * defaults(options, { retries: 3, proxy: 'local' }); // => { proxy: null, retries: 3 }
 */
export function defaults<
  Target extends object | null | undefined,
  Sources extends DefaultsSource<Target>[],
>(object: Target, ...sources: Sources): Defaults<Target, Sources, 'shallow'>;
export function defaults(object: unknown, ...sources: unknown[]): unknown {
  const target: Container = Object(object);
  for (const source of usableSources(sources)) {
    for (const key of keysIn(source)) {
      if (readHeld(target, key) === undefined) writeKey(target, key, source[key]);
    }
  }
  return target;
}
