import { type Container, isObject, writeKey } from '../../support/objects.js';
import { adoptClass } from './adopt-class.js';
import { isContainer, isCopied, levelOf } from './nesting.js';
import { type Pairs, pairsWith } from './pairs.js';
import { rawOf } from './raw.js';
import { readHeld, supplies } from './sources.js';

/** A key under which both the target and the source have an object. */
interface Nested {
  readonly key: string | number;
  readonly current: Container;
  readonly fallback: Container;
}

/**
 * Fills `root` in place from one source, at every depth.
 *
 * `shared` holds the objects that must not change, because an argument, a prototype or another
 * place in the result holds them too. One that needs filling is replaced by a filled copy.
 */
export function fillDeep(
  root: Container,
  rootSource: Container,
  shared: Set<unknown>,
  fillsArrays: boolean,
): void {
  const copies = new Map<unknown, Container>();
  const merges: Pairs<Container> = new Map();
  // Where each source object on the way down is going, so that a cycle closes in the result.
  const open = new Map<unknown, Container | undefined>().set(root, root);
  let writes = 0;

  /**
   * `held` once it is filled, or its filled copy if it is shared and lacks something. Values are
   * read from `held` either way, since a getter needs the original.
   */
  function merge(held: Container, source: Container, level: number): Container {
    const row = pairsWith(merges, held);
    const known = row.get(source);
    if (known) return known === held ? known : share(known);
    const target = held !== root && shared.has(rawOf(held)) ? detach(held) : held;
    const writesBefore = writes;
    const outer = open.get(source);
    // As in lodash, a cycle that both sides have leads through the root a second time.
    if (outer || held !== root) row.set(source, target);
    open.set(source, target);
    // The recursion comes after the keys, so that it takes one stack frame a level.
    const nested = fillGaps(target, held, source, level);
    for (let index = 0; index < nested.length; index++) {
      const { key, current, fallback } = nested[index] as Nested;
      const value = merge(current, fallback, levelOf(fallback, source, level));
      if (value === current) continue;
      replaceKey(target, key, value);
      writes++;
    }
    open.set(source, outer);
    if (target === held || writes === writesBefore) {
      row.set(source, held);
      return held;
    }
    if (!isCopied(held)) adoptClass(target, held, shared);
    return target;
  }

  /** Writes the keys that `held` lacks, and lists those that need filling in their turn. */
  function fillGaps(target: Container, held: Container, source: Container, level: number) {
    const nested: Nested[] = [];
    const fillKey = (key: string | number, fallback: unknown): void => {
      const current = readHeld(held, key);
      if (current === undefined) {
        if (!supplies(source, key)) return;
        writeKey(target, key, isObject(fallback) ? take(fallback, source, level) : fallback);
        writes++;
      } else if (isContainer(fallback) && current !== fallback && canFill(current, fallback)) {
        if (!Object.hasOwn(held, key)) share(current);
        nested.push({ key, current, fallback });
      }
    };
    if (Array.isArray(source)) {
      for (let index = 0; index < source.length; index++) fillKey(index, source[index]);
    } else {
      for (const key in source) fillKey(key, source[key]);
    }
    return nested;
  }

  function canFill(current: unknown, source: Container): current is Container {
    return (
      isContainer(current) &&
      current.constructor?.prototype !== current &&
      (fillsArrays || !(Array.isArray(current) || Array.isArray(source)))
    );
  }

  /** What a source's object becomes where the target has nothing. */
  function take(source: Container, parent: Container, parentLevel: number): Container {
    const ancestor = open.get(source);
    if (ancestor) return ancestor;
    if (copies.has(source) || !isCopied(source)) return share(copies.get(source) ?? source);
    const level = levelOf(source, parent, parentLevel);
    const copy = (Array.isArray(source) ? [] : {}) as Container;
    copies.set(source, copy);
    open.set(source, copy);
    if (Array.isArray(source)) {
      for (let index = 0; index < source.length; index++) {
        const item: unknown = source[index];
        copy[index] = isObject(item) ? take(item, source, level) : item;
      }
    } else {
      for (const key in source) {
        const value = source[key];
        writeKey(copy, key, isObject(value) ? take(value, source, level) : value);
      }
    }
    open.set(source, undefined);
    return copy;
  }

  /** From now on both the copy and the original hold the children. */
  function detach(original: Container): Container {
    const copy = (Array.isArray(original) ? [...original] : { ...original }) as Container;
    for (const child of Object.values(copy)) shared.add(rawOf(child));
    return copy;
  }

  function share(value: Container): Container {
    shared.add(rawOf(value));
    return value;
  }

  merge(root, rootSource, 1);
}

/**
 * An own key is assigned, since an Immer draft refuses a definition and Vue does not notice one.
 * Any other is defined, since it may be a getter's.
 */
function replaceKey(target: Container, key: string | number, value: unknown): void {
  if (Object.hasOwn(target, key) && Reflect.set(target, key, value)) return;
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
