import type {
  Defaults,
  DefaultsSource,
  IfFitting,
  Narrowed,
  NarrowSource,
} from '../../types/object/defaults.js';
import { type Container, writeKey } from '../support/objects.js';
import { withoutInfo } from '../support/without-info.js';
import { readHeld, supplies, usableSources } from './internal/sources.js';

/**
 * Fills the keys of `object` that are missing or `undefined`, in place, and returns it. The first
 * source that has a value wins. `null` and other falsy values stay.
 *
 * @example
 * const query: { order?: 'asc' | 'desc' } = {};
 * const filled = defaults(query, { order: 'asc' }); //: { order: 'asc' | 'desc' }
 * filled; // => { order: 'asc' }
 */
function defaults<Target extends DefaultsSource, Sources extends NarrowSource[]>(
  object: Target & IfFitting<Target, Sources[number]>,
  ...sources: Sources
): Defaults<Target, Sources, 'shallow'>;
/**
 * Fills the keys of `object` that are missing or `undefined`, in place, and returns it. The first
 * source that has a value wins. `null` and other falsy values stay.
 *
 * @example
 * const query: { order?: 'asc' | 'desc' } = {};
 * const filled = defaults(query, { order: 'asc', page: 1 });
 * //: { order: 'asc' | 'desc'; page: number }
 * filled; // => { order: 'asc', page: 1 }
 */
function defaults<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources & NoInfer<Narrowed<Target, Sources>>
): Defaults<Target, Narrowed<Target, Sources>, 'shallow'>;
/**
 * Fills the keys of `object` that are missing or `undefined`, in place, and returns it. The first
 * source that has a value wins. `null` and other falsy values stay.
 *
 * @example
 * const options: { retries?: number; proxy: string | null } = { proxy: null };
 * defaults(options, { retries: 3, proxy: 'local' }); // => { proxy: null, retries: 3 }
 */
function defaults<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources
): Defaults<Target, Sources, 'shallow'>;
function defaults(object: unknown, ...sources: unknown[]): unknown {
  const target: Container = Object(object);
  for (const source of usableSources(sources)) {
    // Spread, so that an array's holes count.
    const values = (Array.isArray(source) ? [...source] : source) as Container;
    for (const key in values) {
      if (readHeld(target, key) === undefined && supplies(source, key)) {
        writeKey(target, key, values[key]);
      }
    }
  }
  return target;
}

const marked: typeof defaults = /* @__PURE__ */ withoutInfo(defaults);

export { marked as defaults };
