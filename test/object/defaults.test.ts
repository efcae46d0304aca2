import { describe, expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';
import { deepFreeze, fromOtherRealm, type Loose, sparse } from './data.js';

const { defaults, defaultsDeep, withDefaults }: Loose = helpers;

class Settings {
  #port = 80;
  tls = { verify: true };
  get port() {
    return this.#port;
  }
  describe() {
    return `port ${this.port}`;
  }
}

describe.each(Object.entries({ defaults, defaultsDeep, withDefaults }))('%s', (_name, fill) => {
  test('fills only what is undefined, left to right', () => {
    const kept = { a: null, b: 0, c: '', d: false, e: Number.NaN };
    const first = { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: undefined };
    expect(fill({ ...kept, f: undefined }, first, { f: 2, g: 2 })).toEqual({ ...kept, f: 1, g: 2 });
  });

  test("reads a source's inherited keys, but not its prototype's constructor", () => {
    const source = Object.create({ a: 1, constructor: Settings });
    expect(Object.entries(fill({}, source))).toEqual([['a', 1]]);
    const orphan = Object.create(Object.assign(Object.create(null), { a: 1 }));
    expect(fill({}, { orphan }).orphan.a).toBe(1);
  });

  test('takes null as an empty target, and passes over sources that are no objects', () => {
    expect(fill(null, undefined, 'ab', 3, null, { a: 1 })).toEqual({ a: 1 });
    expect(fill(['a'], 'xyz')).toEqual(['a']);
  });

  test('works as the callback of reduce and map', () => {
    expect([{ a: 1 }, { a: 2, b: 2 }].reduce(fill, {})).toEqual({ a: 1, b: 2 });
    expect([{ a: 1 }].map(fill)).toEqual([{ a: 1 }]);
  });

  test('sees through proxies, other realms and missing prototypes', () => {
    const bare = Object.assign(Object.create(null), { a: { b: 1 } });
    for (const source of [
      new Proxy({ a: { b: 1 } }, {}),
      fromOtherRealm('{ a: { b: 1 } }'),
      bare,
    ]) {
      expect(JSON.stringify(fill({}, source))).toBe('{"a":{"b":1}}');
    }
  });
});

test.each([defaults, defaultsDeep])('%o fills in place, holes too', (fill) => {
  const target = sparse(2, { 1: 'b' });
  expect(fill(target, sparse(4, { 0: 'x', 1: 'y' }))).toBe(target);
  expect(target).toStrictEqual(['x', 'b', undefined, undefined]);
  expect(() => fill(Object.freeze({}), { a: 1 })).toThrow(TypeError);
});

describe.each(Object.entries({ defaultsDeep, withDefaults }))('%s', (_name, fill) => {
  test('copies plain data out of a source, and takes the rest whole', () => {
    const whole = [() => 1, new Date(0), /a/, new Map(), new Uint8Array(1), new Settings()];
    const source = { plain: { list: [{}] }, whole, foreign: fromOtherRealm('{ a: [] }') };
    const result = fill({}, source);
    expect(result.plain.list[0]).not.toBe(source.plain.list[0]);
    expect(result.foreign).toStrictEqual({ a: [] });
    for (const [index, item] of whole.entries()) expect(result.whole[index]).toBe(item);
  });

  test('adds no keys to a function or a built-in, and no letters to an array', () => {
    const result = fill(
      { run: () => 1, at: new Date(0), list: ['a'] },
      { run: { x: 1 }, at: { x: 1 }, list: 'xyz' },
    );
    expect([result.run.x, result.at.x, result.list]).toEqual([undefined, undefined, ['a']]);
  });

  test('fills apart the places where a source repeats an object', () => {
    const part = { inner: { x: 1 } };
    const result = fill({}, { a: part, b: part }, { a: { y: 2 } }, { a: { inner: { z: 3 } } });
    expect(result).toEqual({ a: { inner: { x: 1, z: 3 }, y: 2 }, b: { inner: { x: 1 } } });
  });

  test('leaves a source alone when the target holds a part of it', () => {
    const base = deepFreeze({ page: { size: { min: 1 } } });
    const more = { page: { size: { max: 9 } } };
    expect(fill({ ...base }, more, base)).toEqual({ page: { size: { min: 1, max: 9 } } });
  });

  test("fills a copy of a source's instance, whose getters and methods still work", () => {
    const settings = new Settings();
    const result = fill({}, { settings }, { settings: { port: 1, tls: { ca: 'x' } } });
    expect(result.settings).toBeInstanceOf(Settings);
    expect(result.settings.describe()).toBe('port 80');
    expect(result.settings.tls).toEqual({ verify: true, ca: 'x' });
    expect(settings.tls).toEqual({ verify: true });
  });

  test('keeps an instance that lacks nothing', () => {
    const settings = new Settings();
    expect(fill({ settings }, { settings: new Settings() }).settings).toBe(settings);
    expect(fill({}, { settings }, { settings: { port: 1 } }).settings).toBe(settings);
  });

  test('closes cycles in the result', () => {
    const source: Loose = { node: {} };
    source.node.self = source.node;
    source.node.root = source;
    const result = fill({}, deepFreeze(source), { node: { id: 1 } });
    expect(result.node.self).toBe(result.node);
    expect(result.node.root).toBe(result);
    expect(result.node.id).toBe(1);
  });
});

test('defaultsDeep fills nested objects and instances in place, and arrays by index', () => {
  const target = { list: [{ a: 1 }], settings: new Settings() };
  const { list, settings } = target;
  defaultsDeep(target, { list: [{ a: 2, b: 2 }, 3], settings: { host: 'x' }, owner: target });
  expect(list).toEqual([{ a: 1, b: 2 }, 3]);
  expect(settings).toHaveProperty('host', 'x');
  expect((target as Loose).owner).toBe(target);
});

test('defaultsDeep follows a cycle that the target and the source both have', () => {
  const target: Loose = { left: { inner: {} }, right: { id: 2 } };
  const source: Loose = { left: { inner: {} }, right: {} };
  target.left.inner.root = target;
  source.left.inner.root = source;
  source.right.link = source.left.inner;
  defaultsDeep(target, source);
  expect(target.left.inner.root).toBe(target);
  expect(target.right.link).toBe(target.left.inner);
});

test('withDefaults takes arrays whole, and shares no plain data with an argument', () => {
  const object = deepFreeze({ list: [{ a: 1 }], page: {} });
  const result = withDefaults(object, { list: [{ b: 2 }, 3], page: ['x'] });
  expect(result).toStrictEqual(object);
  expect(result.list[0]).not.toBe(object.list[0]);
  expect(withDefaults([1], [2, 3])).toEqual([1]);
  expect(withDefaults(null, [2, 3], { a: 1 })).toStrictEqual({ a: 1 });
});

test('withDefaults keeps the class of its first argument', () => {
  const result = withDefaults(deepFreeze(new Settings()), { port: 1, describe: 1, host: 'x' });
  expect([result.describe(), result.host]).toEqual(['port 80', 'x']);
});

test.each([defaultsDeep, withDefaults])('%o takes cyclic sources one after another', (fill) => {
  const ring = (key: string) => {
    const node: Loose = { inner: { [key]: 1 } };
    node.inner.root = node;
    return deepFreeze(node);
  };
  const result = fill({}, ring('a'), ring('b'), { inner: { root: { c: 1 } } });
  expect(result.inner.root).toBe(result);
  expect([result.inner.a, result.inner.b, result.c]).toEqual([1, 1, 1]);
});
