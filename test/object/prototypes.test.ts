import { afterEach, expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';
import { fromOtherRealm, type Loose } from './data.js';

const { defaults, defaultsDeep, invert, invertBy, mapKeys, mapObject, withDefaults }: Loose =
  helpers;
const fillers = Object.entries({ defaults, defaultsDeep, withDefaults });

// As lists: a map of descriptors has a `constructor` key, which `toEqual` compares by identity.
const builtIns = () =>
  [Object, Object.prototype, Array.prototype, Object.prototype.valueOf].map((builtIn) =>
    Reflect.ownKeys(builtIn).map((key) => [key, Object.getOwnPropertyDescriptor(builtIn, key)]),
  );
const before = builtIns();
afterEach(() => expect(builtIns()).toEqual(before));

function ownProto(result: object): unknown {
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  return Object.getOwnPropertyDescriptor(result, '__proto__')?.value;
}

test.each([['__proto__'], [['__proto__']], [{ toString: () => '__proto__' }]])(
  'the key %j becomes an own __proto__',
  (key) => {
    const item = { admin: true };
    expect(ownProto(invert({ a: key }))).toBe('a');
    expect(ownProto(invertBy({ a: key, b: key }))).toEqual(['a', 'b']);
    expect(ownProto(mapKeys({ item }, () => key))).toBe(item);
    expect(ownProto(mapObject({ item }, () => [key, item]))).toBe(item);
  },
);

test('a deep mapObject keeps a nested __proto__', () => {
  const source = JSON.parse('{"a":{"__proto__":{"admin":true}}}');
  const result = mapObject(source, (...pair: unknown[]) => pair.slice(0, 2), { deep: true });
  expect(ownProto(result.a)).toEqual({ admin: true });
});

test('invertBy groups under the names that every object inherits', () => {
  expect(Object.entries(invertBy({ a: 'constructor', b: 'toString', c: 'toString' }))).toEqual([
    ['constructor', ['a']],
    ['toString', ['b', 'c']],
  ]);
});

test.each(fillers)('%s fills inherited names as own keys', (_name, fill) => {
  const json =
    '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"valueOf":{"x":1},"toString":1}';
  for (const target of [{}, Object.create(null), fromOtherRealm('{}')]) {
    expect(JSON.stringify(fill(target, JSON.parse(json), JSON.parse(json)))).toBe(json);
    expect(target.x).toBeUndefined();
  }
});

test.each(fillers.slice(1))('%s fills below an own __proto__', (_name, fill) => {
  const parse = (key: string) => JSON.parse(`{"a":{"__proto__":{"${key}":1}}}`);
  expect(ownProto(fill({ a: {} }, parse('x'), parse('y')).a)).toEqual({ x: 1, y: 1 });
  expect(ownProto(fill({}, parse('x'), parse('y')).a)).toEqual({ x: 1, y: 1 });
});

test.each(fillers)('%s keeps what a class or a prototype supplies', (_name, fill) => {
  class Pull {
    toString() {
      return 'pull';
    }
  }
  const result = fill(new Pull(), { toString: 1, constructor: { prototype: { x: 1 } } });
  expect([`${result}`, result.constructor]).toEqual(['pull', Pull]);
  expect('x' in Pull.prototype).toBe(false);
  expect(fill(Object.create({ a: 1 }), { a: 2 }).a).toBe(1);
});

test.each(fillers.slice(1))('%s fills a copy of an inherited object', (_name, fill) => {
  const prototype = { page: { size: { min: 1 } } };
  const result = fill(Object.create(prototype), { page: { size: { max: 9 } } });
  expect(result.page).toEqual({ size: { min: 1, max: 9 } });
  expect(prototype).toEqual({ page: { size: { min: 1 } } });
});

test('defaultsDeep does not fill a prototype that the target holds', () => {
  class Pull {}
  defaultsDeep(Pull, { prototype: { x: 1 } });
  defaultsDeep({ a: Object.prototype, b: Array.prototype }, { a: { x: 1 }, b: [1] });
  expect('x' in Pull.prototype).toBe(false);
});
