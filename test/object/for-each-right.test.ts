import { expect, test } from 'vitest';
import { forEachRight } from '../../src/object/index.js';
import { type Loose, sparse } from './data.js';

test.each([
  ['a string', 'ab', [1, 0]],
  ['an array-like', { 0: 'a', length: 2 }, [1, 0]],
  ['a sparse array', sparse(2, {}), [1, 0]],
  ['a typed array', new Uint8Array(2), [1, 0]],
  ['an object with a length that is no count', { a: 1, length: 1.5 }, ['length', 'a']],
  ['a function', Object.assign((_one: number) => 1, { a: 1 }), ['a']],
  ['an object that inherits', Object.assign(Object.create({ a: 1 }), { b: 2 }), ['b']],
  ['null', null, []],
])('walks %s and returns it', (_name, collection: Loose, expected) => {
  const keys: unknown[] = [];
  expect(forEachRight(collection, (_value, key) => keys.push(key))).toBe(collection);
  expect(keys).toEqual(expected);
});

test('lets the iteratee remove the current element', () => {
  const list = [1, 2, 2, 3];
  forEachRight(list, (item, index) => void (item === 2 && list.splice(index, 1)));
  expect(list).toEqual([1, 3]);
});

test.each([undefined, null, 'a', 0, {}])('takes %o in place of a function', (iteratee: Loose) => {
  const list = [1];
  expect(forEachRight(list, iteratee)).toBe(list);
});
