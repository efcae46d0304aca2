import type { CheckedShorthand, KeyLike, Shorthand } from '../../types/object/iteratee.js';
import type { KeyOf, ValueOf } from '../../types/object/keys.js';
import type { Rekeyed, RekeyedBy } from '../../types/object/map-keys.js';
import { type Container, writeKey } from '../support/objects.js';
import { withoutInfo } from '../support/without-info.js';
import { isIndexAndList } from './internal/as-callback.js';
import { each } from './internal/each.js';
import { toVisitor } from './internal/iteratee.js';
import { toKey } from './internal/to-key.js';

/**
 * A new object with the same values, under the keys that a function returns. Of two values with
 * the same key, the last wins. `thisArg` is the function's `this`.
 *
 * @example
 * mapKeys({ id: 1, size: 2 }, (_value, key) => `pull_${key}`); // => { pull_id: 1, pull_size: 2 }
 */
function mapKeys<Source extends object | null | undefined, Key extends KeyLike, This = undefined>(
  object: Source,
  iteratee: (
    this: This,
    value: ValueOf<Source>,
    key: KeyOf<Source>,
    object: NonNullable<Source>,
  ) => Key,
  thisArg?: This,
): RekeyedBy<Source, Key>;
/**
 * A new object with the same values, each under a key taken from itself: the value at a property
 * path, whether it matches an object, or with no iteratee the value as it is.
 *
 * @example
 * mapKeys([{ user: { login: 'octocat' } }], 'user.login');
 * // => { octocat: { user: { login: 'octocat' } } }
 */
function mapKeys<Source extends object | null | undefined, const By extends Shorthand = undefined>(
  object: Source,
  iteratee?: CheckedShorthand<ValueOf<Source>, By>,
): Rekeyed<Source, By>;
function mapKeys(object: unknown, iteratee?: unknown, thisArg?: unknown): unknown {
  const unbound = toVisitor(isIndexAndList(iteratee, thisArg) ? undefined : iteratee);
  const visit = thisArg === undefined ? unbound : unbound.bind(thisArg);
  const result: Container = {};
  each(object, (value, key) => writeKey(result, toKey(visit(value, key, object)), value));
  return result;
}

const marked: typeof mapKeys = /* @__PURE__ */ withoutInfo(mapKeys);

export { marked as mapKeys };
