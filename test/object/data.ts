import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

/** Test data fits no precise signature, and these tests are about values. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Loose = any;

export const seeded = { seed: 5, numRuns: 400 };

/** Few keys, so that independent objects overlap. */
const key = fc.constantFrom('a', 'b', 'c', 'a.b', '0', '1', '');
const leaf = fc.constantFrom(undefined, null, true, false, 0, 1, 1.5, Number.NaN, '', 'a', 'xy');

export const { value, object, array } = fc.letrec<{
  value: Loose;
  object: Loose;
  array: Loose[];
}>((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), tie('array')),
  object: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  array: fc.array(tie('value'), { maxLength: 3 }),
}));

export function deepFreeze<Value>(data: Value): Value {
  if (typeof data === 'object' && data !== null && !Object.isFrozen(data)) {
    for (const child of Object.values(Object.freeze(data))) deepFreeze(child);
  }
  return data;
}

/** `innermost`, wrapped until it is the last of `levels` levels. */
export function nest(
  levels: number,
  wrap: (inner: Loose) => Loose = (next) => ({ next }),
  innermost: Loose = {},
): Loose {
  let data = innermost;
  for (let level = 1; level < levels; level++) data = wrap(data);
  return data;
}

export function fromOtherRealm(code: string): Loose {
  return runInNewContext(`(${code})`);
}

/** An array of `length` with holes wherever `items` has no index. */
export function sparse(length: number, items: Record<number, unknown>): Loose[] {
  return Object.assign(new Array(length), items);
}
