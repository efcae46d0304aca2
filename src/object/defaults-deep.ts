import type {
  Defaults,
  DefaultsSource,
  IfFitting,
  Narrowed,
  NarrowSource,
} from '../../types/object/defaults.js';
import { type Container, isObject } from '../support/objects.js';
import { withoutInfo } from '../support/without-info.js';
import { fillDeep } from './internal/fill-deep.js';
import { isCopied, levelOf } from './internal/nesting.js';
import { rawOf } from './internal/raw.js';
import { usableSources } from './internal/sources.js';

/**
 * Fills the keys of `object` that are missing or `undefined` at every depth, in place, and returns
 * it. Arrays fill by index. Plain objects and arrays are copied out of the sources, which never
 * change.
 *
 * @example
 * const query: { page: { order?: 'asc' | 'desc' } } = { page: {} };
 * const filled = defaultsDeep(query, { page: { order: 'asc' } });
 * //: { page: { order: 'asc' | 'desc' } }
 * filled; // => { page: { order: 'asc' } }
 */
function defaultsDeep<Target extends DefaultsSource, Sources extends NarrowSource[]>(
  object: Target & IfFitting<Target, Sources[number]>,
  ...sources: Sources
): Defaults<Target, Sources, 'deep'>;
/**
 * Fills the keys of `object` that are missing or `undefined` at every depth, in place, and returns
 * it. Arrays fill by index. Plain objects and arrays are copied out of the sources, which never
 * change.
 *
 * @example
 * const query: { order?: 'asc' | 'desc' } = {};
 * const filled = defaultsDeep(query, { order: 'asc', page: 1 });
 * //: { order: 'asc' | 'desc'; page: number }
 * filled; // => { order: 'asc', page: 1 }
 */
function defaultsDeep<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources & NoInfer<Narrowed<Target, Sources>>
): Defaults<Target, Narrowed<Target, Sources>, 'deep'>;
/**
 * Fills the keys of `object` that are missing or `undefined` at every depth, in place, and returns
 * it. Arrays fill by index. Plain objects and arrays are copied out of the sources, which never
 * change.
 *
 * @example
 * defaultsDeep({ page: { size: 10 }, sort: ['id'] }, { page: { from: 0 }, sort: ['name', 'date'] });
 * // => { page: { size: 10, from: 0 }, sort: ['id', 'date'] }
 */
function defaultsDeep<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources
): Defaults<Target, Sources, 'deep'>;
function defaultsDeep(object: unknown, ...sources: unknown[]): unknown {
  const target: Container = Object(object);
  const usable = usableSources(sources);
  // The target may hold a part of a source, as `{ ...source }` does. It starts in the set so that
  // a source that points back at it does not claim its parts.
  const shared = new Set<unknown>([rawOf(target)]);
  for (const source of usable) collect(source, shared, 1);
  for (const source of usable) fillDeep(target, source, shared, true);
  return target;
}

/** Adds `value` and the plain objects and arrays inside it to `found`. */
function collect(value: Container, found: Set<unknown>, level: number): void {
  const raw = rawOf(value);
  if (found.has(raw)) return;
  found.add(raw);
  if (level > 1 && !isCopied(value)) return;
  // Two loops, because one `for...in` that has met an array stays slow for objects too.
  if (Array.isArray(value)) {
    for (const child of value) {
      if (isObject(child)) collect(child, found, levelOf(child, value, level));
    }
  } else {
    for (const key in value) {
      const child = value[key];
      if (isObject(child)) collect(child, found, levelOf(child, value, level));
    }
  }
}

const marked: typeof defaultsDeep = /* @__PURE__ */ withoutInfo(defaultsDeep);

export { marked as defaultsDeep };
