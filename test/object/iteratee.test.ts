import { expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';
import { fromOtherRealm, type Loose, sparse } from './data.js';

const { invert, invertBy, mapKeys }: Loose = helpers;
const keyFor = (value: unknown, iteratee: unknown) => Object.keys(mapKeys([value], iteratee))[0];

test.each([
  ['a.b', { a: { b: 'x' } }],
  ['a[0].b', { a: [{ b: 'x' }] }],
  ['[0][1]', [['', 'x']]],
  ['a["b.c"]', { a: { 'b.c': 'x' } }],
  ['a.b\\.c', { a: { 'b.c': 'x' } }],
  ['a\\[0]', { 'a[0]': 'x' }],
  ['a\\\\.b', { 'a\\': { b: 'x' } }],
  ['a.b', { 'a.b': 'x', a: { b: 'nested' } }],
  [0, 'xyz'],
])('the path %s reads %j', (path, value) => {
  expect(keyFor(value, path)).toBe('x');
});

test('a path that leads nowhere gives undefined', () => {
  for (const value of [null, undefined, 1, { a: null }]) {
    for (const path of ['a.b', '[', 'toString.x']) expect(keyFor(value, path)).toBe('undefined');
  }
});

class Label {
  name = 'bug';
}

test.each([
  [{ a: 1, b: { c: 2, d: 3 } }, { b: { c: 2 } }, true],
  [{ a: [1, 2, 3] }, { a: [3, 1] }, true],
  [{ a: [1] }, { a: [1, 1] }, false],
  [{}, { a: undefined }, false],
  [null, {}, true],
  [null, { toString: Object.prototype.toString }, false],
  ['abc', { length: 3 }, true],
  [{ a: new Label() }, { a: { name: 'bug' } }, true],
  [{ a: new Date(1) }, { a: new Date(1) }, true],
  [{ a: new Date(1) }, { a: new Date(2) }, false],
  [{ a: /x/g }, { a: /x/g }, true],
  [{ a: /x/g }, { a: /x/ }, false],
  [{ a: new Set([1, 2]) }, { a: new Set([2]) }, true],
  [{ a: new Map([[1, 2]]) }, { a: new Map([[1, 3]]) }, false],
  [{ a: new Map([[1, 2]]) }, { a: new Map([[1, 2]]) }, true],
  [{ a: new Map([[1, 2]]) }, { a: new Map([[2, 1]]) }, false],
  [{ a: new Uint8Array(1) }, { a: new Uint8Array(2) }, false],
  [fromOtherRealm('{ a: [{ b: 1 }] }'), { a: [{ b: 1 }] }, true],
  [{ a: { b: 1 } }, ['a.b', 1], true],
  [{ s: { t: 1 } }, [['s', 't'], 1], true],
  [{ 's,t': 1, 's.t': 1 }, [['s', 't'], 1], false],
  [{}, ['missing', undefined], false],
  [null, ['missing', undefined], false],
  [{ a: undefined }, ['a', undefined], true],
  [{ a: undefined }, ['a.b', undefined], false],
  [{ a: { b: undefined } }, [['a', 'b'], undefined], true],
])('matching %o against %o gives %s', (value, pattern, expected) => {
  expect(keyFor(value, pattern)).toBe(String(expected));
});

test.each([mapKeys, invertBy])('%o passes value, key and object, by index in a list', (run) => {
  const calls: unknown[] = [];
  const inputs = [
    Object.assign(Object.create({ inherited: 0 }), { length: 1 }),
    Object.assign(sparse(2, { 1: 'b' }), { extra: 0 }),
    new Uint8Array([7]),
  ];
  for (const input of inputs) run(input, (...args: unknown[]) => calls.push(args));
  expect(calls).toEqual([
    [1, 'length', inputs[0]],
    [undefined, 0, inputs[1]],
    ['b', 1, inputs[1]],
    [7, 0, inputs[2]],
  ]);
});

test('mapKeys binds thisArg, and goes on after a false', () => {
  function prefixed(this: string, _value: unknown, key: string) {
    return this + key;
  }
  expect(mapKeys({ a: 1 }, prefixed, 'x_')).toEqual({ x_a: 1 });
  expect(mapKeys({ a: 1, b: 2 }, () => false)).toEqual({ false: 2 });
});

test('any value can become a key', () => {
  const symbol = Symbol('id');
  const bare = Object.create(null);
  expect(invert({ a: symbol, b: bare, c: [bare, null], d: 1n, e: null, f: -0 })).toStrictEqual({
    [symbol]: 'a',
    '[object Object]': 'b',
    '[object Object],': 'c',
    1: 'd',
    null: 'e',
    0: 'f',
  });
  expect(invert({ a: { toString: () => 'text', valueOf: () => 1 } })).toEqual({ text: 'a' });
});

test('the index and list that Array.prototype.map adds are ignored', () => {
  const rows = [{ a: 'x' }, { b: 'yz' }];
  expect(rows.map(invert)).toEqual([{ x: 'a' }, { yz: 'b' }]);
  expect(rows.map(invertBy)).toEqual([{ x: ['a'] }, { yz: ['b'] }]);
  expect(rows.map(mapKeys)).toEqual([{ x: 'x' }, { yz: 'yz' }]);
});
