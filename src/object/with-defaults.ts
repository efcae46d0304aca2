import type {
  Defaults,
  DefaultsSource,
  IfFitting,
  Narrowed,
  NarrowSource,
} from '../../types/object/defaults.js';
import type { Container } from '../support/objects.js';
import { withoutInfo } from '../support/without-info.js';
import { adoptClass } from './internal/adopt-class.js';
import { fillDeep } from './internal/fill-deep.js';
import { isContainer, isCopied } from './internal/nesting.js';
import { usableSources } from './internal/sources.js';

/**
 * A deep copy of `object`, with the keys that are missing or `undefined` filled at every depth.
 * No argument changes, and an array is taken whole from the first argument that has it.
 *
 * @example
 * const query: { page: { order?: 'asc' | 'desc' } } = { page: {} };
 * const filled = withDefaults(query, { page: { order: 'asc' } });
 * //: { page: { order: 'asc' | 'desc' } }
 * filled; // => { page: { order: 'asc' } }
 */
function withDefaults<Target extends DefaultsSource, Sources extends NarrowSource[]>(
  object: Target & IfFitting<Target, Sources[number]>,
  ...sources: Sources
): Defaults<Target, Sources, 'whole arrays'>;
/**
 * A deep copy of `object`, with the keys that are missing or `undefined` filled at every depth.
 * No argument changes, and an array is taken whole from the first argument that has it.
 *
 * @example
 * const query: { order?: 'asc' | 'desc' } = {};
 * const filled = withDefaults(query, { order: 'asc', page: 1 });
 * //: { order: 'asc' | 'desc'; page: number }
 * filled; // => { order: 'asc', page: 1 }
 */
function withDefaults<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources & NoInfer<Narrowed<Target, Sources>>
): Defaults<Target, Narrowed<Target, Sources>, 'whole arrays'>;
/**
 * A deep copy of `object`, with the keys that are missing or `undefined` filled at every depth.
 * No argument changes, and an array is taken whole from the first argument that has it.
 *
 * @example
 * withDefaults({ page: { size: 10 }, sort: ['id'] }, { page: { from: 0 }, sort: ['name', 'date'] });
 * // => { page: { size: 10, from: 0 }, sort: ['id'] }
 */
function withDefaults<Target extends DefaultsSource, Sources extends DefaultsSource[]>(
  object: Target,
  ...sources: Sources
): Defaults<Target, Sources, 'whole arrays'>;
function withDefaults(object: unknown, ...sources: unknown[]): unknown {
  const result = (Array.isArray(object) ? [] : {}) as Container;
  const shared = new Set<unknown>();
  if (isContainer(object)) {
    fillDeep(result, object, shared, false);
    if (!isCopied(object)) adoptClass(result, object, shared);
  }
  for (const source of usableSources(sources)) {
    if (!Array.isArray(result) && !Array.isArray(source)) fillDeep(result, source, shared, false);
  }
  return result;
}

const marked: typeof withDefaults = /* @__PURE__ */ withoutInfo(withDefaults);

export { marked as withDefaults };
