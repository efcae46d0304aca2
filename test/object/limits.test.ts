import { describe, expect, test } from 'vitest';
import {
  defaultsDeep,
  invert,
  invertBy,
  mapKeys,
  mapObject,
  withDefaults,
} from '../../src/object/index.js';
import { depthError } from '../../src/support/depth.js';
import { type Loose, nest } from './data.js';

/** Each way to walk deep data. `make` gives an equal structure each time. */
const walks: Record<string, (make: () => Loose) => Loose> = {
  mapObject: (make) => mapObject(make(), (key, value) => [key, value], { deep: true }),
  'defaultsDeep, copying': (make) => defaultsDeep({}, make()),
  'defaultsDeep, filling': (make) => defaultsDeep(make(), make(), make()),
  'withDefaults, copying': (make) => withDefaults(make()),
  'withDefaults, filling': (make) => withDefaults({}, make(), make(), make()),
  'mapKeys, matching': (make) => mapKeys([make()], make()).true,
  'invertBy, matching': (make) => invertBy([make()], make()).true,
};

const shapes: Record<string, (levels: number) => Loose> = {
  objects: (levels) => nest(levels),
  'a tree of children': (levels) => nest(levels, (child) => ({ children: [child] })),
  'arrays in arrays': (levels) => ({ list: nest(levels, (inner) => [inner], []) }),
};

describe.each(Object.entries(walks))('%s', (_name, walk) => {
  test.each(Object.entries(shapes))('takes 1,000 levels of %s and no more', (_shape, make) => {
    expect(walk(() => make(900))).toBeTypeOf('object');
    expect(walk(() => make(1000))).toBeTypeOf('object');
    expect(() => walk(() => make(1001))).toThrow(depthError());
    expect(() => walk(() => make(50_000))).toThrow(depthError());
  });

  test('reads an object that is shared 2^40 times only a few times', () => {
    let reads = 0;
    const counted = () => ({
      get leaf() {
        if (++reads > 20) throw new Error('Read again and again');
        return 1;
      },
    });
    walk(() => nest(41, (inner) => ({ left: inner, right: inner }), counted()));
    walk(() => ({ list: nest(41, (inner) => [inner, inner], counted()) }));
    expect(reads).toBeGreaterThan(0);
  });

  test('ends on cycles through objects and arrays', () => {
    const make = () => {
      const node: Loose = { list: [] };
      node.list.push(node, node.list);
      node.self = node;
      return node;
    };
    expect(walk(make)).toBeTypeOf('object');
  });
});

test('a mapper that nests without end is refused', () => {
  const grow = () => mapObject({ a: 1 }, (key, value) => [key, { value }], { deep: true });
  expect(grow).toThrow(depthError());
});

test('an array that becomes a key is held to the limit, and may be cyclic', () => {
  const wrap = (inner: unknown) => [inner];
  expect(invert({ a: nest(900, wrap, ['x']) })).toEqual({ x: 'a' });
  expect(() => invert({ a: nest(50_000, wrap, ['x']) })).toThrow(depthError());
  const cyclic: Loose[] = [1];
  cyclic.push(cyclic);
  expect(invert({ a: cyclic })).toEqual({ '1,': 'a' });
});

test('a getter that nests without end is refused', () => {
  const endless = (): Loose => ({
    get next() {
      return endless();
    },
  });
  for (const walk of Object.values(walks)) expect(() => walk(endless)).toThrow(depthError());
});
