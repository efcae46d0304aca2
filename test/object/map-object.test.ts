import { expect, test } from 'vitest';
import { mapObject, mapObjectSkip } from '../../src/object/index.js';
import { fromOtherRealm, type Loose, sparse } from './data.js';

const upper = (key: string, value: unknown) => [key.toUpperCase(), value] as const;
const deepUpper = (source: object): Loose => mapObject(source, upper, { deep: true });

test.each([
  [null, 'Expected an object, got `null` (object)'],
  [undefined, 'Expected an object, got `undefined` (undefined)'],
  [1, 'Expected an object, got `1` (number)'],
  [Symbol('id'), 'Expected an object, got `Symbol(id)` (symbol)'],
  [[], 'Expected an object, got an array'],
])('refuses %o', (source: Loose, message) => {
  expect(() => mapObject(source, upper)).toThrow(new TypeError(message));
});

test.each([[undefined], ['ab'], [['a']]])('refuses a mapper that returns %o', (result: Loose) => {
  expect(() => mapObject({ id: 1 }, () => result)).toThrow(
    new TypeError('The mapper must return [key, value] or mapObjectSkip for "id"'),
  );
});

test('fills and returns the target, which may be the source', () => {
  const target = { a: { b: 1 } };
  expect(mapObject(target, upper, { target, deep: true })).toBe(target);
  expect(target).toEqual({ a: { b: 1 }, A: { B: 1 } });
});

test('skips keys, and visits only own ones', () => {
  const source = Object.assign(Object.create({ c: 3 }), { a: 1, b: 2 }) as { a: number; b: number };
  expect(mapObject(source, (key, n) => (n === 1 ? mapObjectSkip : [key, n]))).toEqual({ b: 2 });
});

test('leaves built-ins of any realm whole', () => {
  const whole = [
    new Date(0),
    /a/,
    new Error('x'),
    Object.create(Error.prototype),
    new Map(),
    new WeakSet(),
    new Blob([]),
    new URLSearchParams('a=1'),
    new Uint8Array(1),
    new ArrayBuffer(1),
    Promise.resolve(),
    expect.any(Number),
    { $$typeof: Symbol('element') },
    ...fromOtherRealm('[new Date(0), new Map(), new Error()]'),
  ];
  const mapped = deepUpper({ whole }).WHOLE;
  expect(whole.filter((item, index) => item !== mapped[index])).toEqual([]);
});

test('goes into instances, proxies, other realms and objects with no prototype', () => {
  class Label {
    id = 1;
  }
  const bare = Object.assign(Object.create(null), { id: 1 });
  const list = [new Label(), new Proxy({ id: 1 }, {}), fromOtherRealm('{ id: 1 }'), bare];
  expect(deepUpper({ list }).LIST).toStrictEqual(list.map(() => ({ ID: 1 })));
});

test('keeps holes, cycles and shared arrays', () => {
  const list = sparse(3, { 1: { id: 1 } });
  const source: Loose = { list, twice: [list, list] };
  source.self = source;
  const result = deepUpper(source);
  expect(result.LIST).toStrictEqual(sparse(3, { 1: { ID: 1 } }));
  expect(result.TWICE[1]).toBe(result.LIST);
  expect(result.SELF).toBe(result);
});
