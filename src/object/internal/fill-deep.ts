import { type Container, isPlain, writeKey } from '../../support/objects.js';
import { adoptClass } from './adopt-class.js';
import { keysIn } from './keys.js';
import { isContainer, levelOf } from './nesting.js';
import { type Pairs, pairsWith } from './pairs.js';
import { readHeld } from './sources.js';

/** True for what is copied out of a source. A class instance is taken as it is. */
export function isCopied(value: Container): boolean {
  return Array.isArray(value) || isPlain(value);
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
  const results: Pairs<Container> = new Map();
  // Where each source object on the way down is going, so that a cycle closes in the result.
  const open = new Map<unknown, Container | undefined>().set(root, root);
  let writes = 0;

  /** Reads from `held`, of which `target` may be a copy: a getter needs the original. */
  function fill(target: Container, held: Container, source: Container, level: number): void {
    const outer = open.get(source);
    open.set(source, target);
    for (const key of keysIn(source)) {
      const current = readHeld(held, key);
      const fallback = source[key];
      if (current === undefined) {
        writeKey(target, key, isContainer(fallback) ? take(fallback, source, level) : fallback);
        writes++;
      } else if (current !== fallback && isContainer(fallback) && canFill(current, fallback)) {
        if (!Object.hasOwn(held, key)) shared.add(current);
        const filled = merge(current, fallback, levelOf(fallback, source, level));
        if (filled !== current) {
          // Defined, since the key may be an inherited getter's.
          Object.defineProperty(target, key, {
            value: filled,
            writable: true,
            enumerable: true,
            configurable: true,
          });
          writes++;
        }
      }
    }
    open.set(source, outer);
  }

  function canFill(current: unknown, source: Container): current is Container {
    return (
      isContainer(current) &&
      current.constructor?.prototype !== current &&
      (fillsArrays || !(Array.isArray(current) || Array.isArray(source)))
    );
  }

  function take(source: Container, parent: Container, level: number): Container {
    if (isCopied(source)) {
      return open.get(source) ?? merge(undefined, source, levelOf(source, parent, level));
    }
    shared.add(source);
    return source;
  }

  function merge(current: Container | undefined, source: Container, level: number): Container {
    const row = pairsWith(results, current);
    let result = row.get(source);
    if (result) {
      if (result !== current) shared.add(result);
      return result;
    }
    result =
      current && shared.has(current) ? detach(current, shared) : (current ?? emptyLike(source));
    row.set(source, result);
    const writesBefore = writes;
    fill(result, current ?? result, source, level);
    if (current && writes === writesBefore) {
      result = current;
      row.set(source, current);
    } else if (current && result !== current && !isCopied(current)) {
      adoptClass(result, current, shared);
    }
    return result;
  }

  fill(root, root, rootSource, 1);
}

export function emptyLike(value: unknown): Container {
  return (Array.isArray(value) ? [] : {}) as Container;
}

/** A plain, shallow copy. From now on both hold the children, so those are shared. */
function detach(original: Container, shared: Set<unknown>): Container {
  const copy = Array.isArray(original) ? [...original] : { ...original };
  for (const child of Object.values(copy)) shared.add(child);
  return copy as Container;
}
