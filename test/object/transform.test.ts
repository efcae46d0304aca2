import { expect, test } from 'vitest';
import { transform } from '../../src/object/index.js';
import { fromOtherRealm, type Loose, sparse } from './data.js';

test('starts from an empty array of the same class', () => {
  class Rows extends Array {}
  expect(transform(Rows.of(1, 2))).toStrictEqual(new Rows());
  const foreign = fromOtherRealm('[1]');
  expect(transform(foreign)).toBeInstanceOf(foreign.constructor);
  expect(transform(Object.setPrototypeOf([1], null))).toStrictEqual([]);
});

test('starts from a zeroed typed array of the same kind and length', () => {
  expect(transform(Float32Array.of(1, 2))).toStrictEqual(new Float32Array(2));
  expect(transform(BigInt64Array.of(1n))).toStrictEqual(new BigInt64Array(1));
  const buffer = Buffer.from([1, 2]);
  expect(transform(buffer)).toStrictEqual(Buffer.alloc(2));
  expect([...buffer]).toEqual([1, 2]);
});

test('starts from an object with the same prototype, or else a plain one', () => {
  class Pull {
    id = 1;
  }
  for (const source of [new Pull(), Object.create(null), fromOtherRealm('{ constructor: 1 }')]) {
    const result = transform(source);
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(source));
    expect(Object.keys(result)).toEqual([]);
  }
  const others: Loose[] = [null, undefined, 0, '', false, () => 1];
  expect(others.map(transform as Loose)).toStrictEqual(others.map(() => ({})));
});

test('returns the accumulator it was given, a falsy one too', () => {
  const seen = new Set<number>();
  expect(transform({ a: 1 }, (set, n) => set.add(n), seen)).toBe(seen);
  expect([...seen]).toEqual([1]);
  expect(transform([1], undefined, 0)).toBe(0);
});

test('visits holes, and not what is added on the way', () => {
  const list = sparse(2, { 1: 'b' });
  const result = transform(list, (pairs, item, index) => list.push(pairs.push([index, item])));
  expect(result).toEqual([
    [0, undefined],
    [1, 'b'],
  ]);
});
