import type { Grouped, GroupedBy } from '../../types/object/invert.js';
import type { CheckedShorthand, KeyLike, Shorthand } from '../../types/object/iteratee.js';
import type { KeyOf, ValueOf } from '../../types/object/keys.js';
import { writeKey } from '../support/objects.js';
import { withoutInfo } from '../support/without-info.js';
import { isIndexAndList } from './internal/as-callback.js';
import { each } from './internal/each.js';
import { toVisitor } from './internal/iteratee.js';
import { toKey } from './internal/to-key.js';

/**
 * Groups the keys of `object` by what a function makes of each value.
 *
 * @example
 * invertBy({ a: 1, b: 2, c: 3 }, (n) => (n % 2 ? 'odd' : 'even'));
 * // => { odd: ['a', 'c'], even: ['b'] }
 */
function invertBy<Source extends object | null | undefined, Key extends KeyLike>(
  object: Source,
  iteratee: (value: ValueOf<Source>, key: KeyOf<Source>, object: NonNullable<Source>) => Key,
): GroupedBy<Source, Key>;
/**
 * Groups the keys of `object` by their values, by a property path into each value, or by whether
 * each value matches an object.
 *
 * @example
 * invertBy({ a: 1, b: 2, c: 1 }); // => { 1: ['a', 'c'], 2: ['b'] }
 * invertBy({ a: { team: 'x' }, b: { team: 'x' } }, 'team'); // => { x: ['a', 'b'] }
 */
function invertBy<
  const Source extends object | null | undefined,
  const By extends Shorthand = undefined,
>(object: Source, iteratee?: CheckedShorthand<ValueOf<Source>, By>): Grouped<Source, By>;
function invertBy(object: unknown, iteratee?: unknown, list?: unknown): unknown {
  const visit = toVisitor(isIndexAndList(iteratee, list) ? undefined : iteratee);
  const groups: Record<string | number, string[]> = {};
  each(object, (value, key) => {
    const group = toKey(visit(value, key, object));
    if (Object.hasOwn(groups, group)) (groups[group] as string[]).push(`${key}`);
    else writeKey(groups, group, [`${key}`]);
  });
  return groups;
}

const marked: typeof invertBy = /* @__PURE__ */ withoutInfo(invertBy);

export { marked as invertBy };
