import type { Defaults, DefaultsSource } from '../../types/object/defaults.js';
import { type Container, isObject } from '../support/objects.js';
import { fillDeep, isCopied } from './internal/fill-deep.js';
import { keysIn } from './internal/keys.js';
import { levelOf } from './internal/nesting.js';
import { usableSources } from './internal/sources.js';

/**
 * Fills the keys of `object` that are missing or `undefined` at every depth, in place, and returns
 * it. Arrays fill by index. Plain objects and arrays are copied out of the sources, which never
 * change.
 *
 * @example
 * defaultsDeep({ page: { size: 10 }, sort: ['id'] }, { page: { from: 0 }, sort: ['name', 'date'] });
 * // => { page: { size: 10, from: 0 }, sort: ['id', 'date'] }
 */
export function defaultsDeep<
  Target extends object | null | undefined,
  Sources extends DefaultsSource<Target>[],
>(object: Target, ...sources: Sources): Defaults<Target, Sources, 'deep'>;
export function defaultsDeep(object: unknown, ...sources: unknown[]): unknown {
  const target: Container = Object(object);
  const usable = usableSources(sources);
  // The target may hold a part of a source, as `{ ...source }` does. It starts in the set only so
  // that a source that points back at it does not claim its parts.
  const shared = new Set<unknown>([target]);
  for (const source of usable) collect(source, shared, 1);
  shared.delete(target);
  for (const source of usable) fillDeep(target, source, shared, true);
  return target;
}

function collect(source: Container, found: Set<unknown>, level: number): void {
  if (found.has(source)) return;
  found.add(source);
  for (const key of keysIn(source)) {
    const child = source[key];
    if (!isObject(child) || found.has(child)) continue;
    if (isCopied(child)) collect(child, found, levelOf(child, source, level));
    else found.add(child);
  }
}
