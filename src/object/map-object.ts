import type { NameOf, ValueOf } from '../../types/object/keys.js';
import type { DeepMapped, Mapped, MapperResult } from '../../types/object/map-object.js';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { isContainer, levelOf } from './internal/nesting.js';
import { toKey } from './internal/to-key.js';
import { mapObjectSkip } from './map-object-skip.js';

/**
 * Maps each own key and value of `source` to a new pair, or to `mapObjectSkip` to leave it out.
 * The pairs go into `target` if there is one, and into a new object otherwise.
 *
 * @example
 * mapObject({ open: 2, closed: 5 }, (key, count) => [`${key}Pulls`, String(count)]);
 * // => { openPulls: '2', closedPulls: '5' }
 */
export function mapObject<
  Source extends object,
  Key extends PropertyKey,
  Result extends MapperResult<Key>,
  Target extends object = Record<never, never>,
>(
  source: Source,
  mapper: (key: NameOf<Source>, value: ValueOf<Source>, source: Source) => Result,
  options?: { readonly deep?: false | undefined; readonly target?: Target | undefined },
): Mapped<Source, Result, Target>;
/**
 * With `deep`, maps the objects and arrays inside each new value too, unless the mapper adds
 * `{ shouldRecurse: false }` to its pair. Cycles are kept, and a `Date`, a `Map` and the like stay
 * whole. The mapper's third argument is always the outermost object.
 *
 * @example
 * mapObject({ labels: [{ id: 1 }] }, (key, value) => [key.toUpperCase(), value], { deep: true });
 * // => { LABELS: [{ ID: 1 }] }
 */
export function mapObject<
  Source extends object,
  Key extends PropertyKey,
  Result extends MapperResult<Key>,
  Target extends object = Record<never, never>,
>(
  source: Source,
  mapper: (key: string, value: unknown, source: Source) => Result,
  options?: { readonly deep?: boolean | undefined; readonly target?: Target | undefined },
): DeepMapped<Result, Target>;
export function mapObject(
  source: unknown,
  mapper: (key: never, value: never, source: never) => unknown,
  options?: { readonly deep?: boolean | undefined; readonly target?: object | undefined },
): unknown {
  if (!isObject(source)) {
    throw new TypeError(`Expected an object, got \`${String(source)}\` (${typeof source})`);
  }
  if (Array.isArray(source)) throw new TypeError('Expected an object, got an array');
  const target = (options?.target ?? {}) as Container;
  const copies = options?.deep ? new Map<unknown, unknown>().set(source, target) : undefined;
  return mapEntries(source, target, 1, { source, mapper: mapper as Walk['mapper'], copies });
}

interface Walk {
  readonly source: Container;
  readonly mapper: (key: string, value: unknown, source: Container) => unknown;
  /** What each object met so far became. Only a deep walk has it. */
  readonly copies: Map<unknown, unknown> | undefined;
}

function mapEntries(object: Container, target: Container, level: number, walk: Walk): Container {
  const { source, mapper, copies } = walk;
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: faster here, as in `each`, whose frames a deep walk cannot afford
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const entry = mapper(key, object[key], source);
    if (entry === mapObjectSkip) continue;
    if (!Array.isArray(entry) || entry.length < 2) {
      throw new TypeError(`The mapper must return [key, value] or mapObjectSkip for "${key}"`);
    }
    const recurses = copies && (entry[2]?.shouldRecurse ?? true);
    writeKey(
      target,
      toKey(entry[0]),
      recurses ? mapNested(entry[1], object, level, walk) : entry[1],
    );
  }
  return target;
}

function mapNested(value: unknown, parent: unknown, parentLevel: number, walk: Walk): unknown {
  if (!isContainer(value) || isMarked(value)) return value;
  const known = walk.copies?.get(value);
  if (known) return known;
  const level = levelOf(value, parent, parentLevel);
  // `slice` keeps an array's class and its holes.
  const copy = Array.isArray(value) ? value.slice() : {};
  walk.copies?.set(value, copy);
  if (!Array.isArray(copy)) return mapEntries(value, copy, level, walk);
  for (let index = 0; index < copy.length; index++) {
    if (isObject(copy[index])) copy[index] = mapNested(copy[index], value, level, walk);
  }
  return copy;
}

/** React elements and test matchers such as `expect.any()` stop working if their keys change. */
function isMarked(value: { $$typeof?: unknown; asymmetricMatch?: unknown }): boolean {
  return typeof value.$$typeof === 'symbol' || typeof value.asymmetricMatch === 'function';
}
