import { expect, test } from 'vitest';
import { MappingError, map } from '../../src/index.js';
import {
  defaults,
  defaultsDeep,
  forEachRight,
  invert,
  invertBy,
  mapKeys,
  mapObject,
  transform,
  withDefaults,
} from '../../src/object/index.js';
import { type Loose, nest } from './data.js';

const calls: [string, (counts: { a: number; b: number }) => unknown, unknown][] = [
  ['mapObject', (counts) => mapObject(counts, (key, n) => [`x${key}`, -n]), { xa: -1, xb: -2 }],
  ['mapKeys', (counts) => mapKeys(counts, (n, key) => key + n), { a1: 1, b2: 2 }],
  ['transform', (counts) => transform(counts, (list, n) => list.push(n), []), [1, 2]],
  ['invert', invert, { 1: 'a', 2: 'b' }],
  ['invertBy', (counts) => invertBy(counts, (n) => n > 0), { true: ['a', 'b'] }],
  ['defaults', (counts) => defaults({ a: 0 }, counts), { a: 0, b: 2 }],
  [
    'defaultsDeep',
    (counts) => defaultsDeep({ in: { a: 0 } }, { in: counts }),
    { in: { a: 0, b: 2 } },
  ],
  ['withDefaults', (counts) => withDefaults(counts, { c: 3 }), { a: 1, b: 2, c: 3 }],
  ['forEachRight', (counts) => forEachRight(counts, () => false), { a: 1, b: 2 }],
];

test.each(calls)(
  '%s works in .map(), before and after the mapper is hot',
  (_name, call, counts) => {
    const source = { counts: Object.freeze({ a: 1, b: 2 }) };
    const mapper = map<typeof source>().field('counts').map(call).build();
    for (let run = 0; run < 1000; run++) expect(mapper(source)).toEqual({ counts });
  },
);

test('a deep helper refuses the data that the engine refuses, with the same error', () => {
  const format = (data: Loose) => map(data).all().format('camelCase').value();
  for (const walk of [format, withDefaults]) {
    expect(walk(nest(1000))).toHaveProperty('next');
    expect(() => walk(nest(1001))).toThrow(MappingError);
    expect(() => walk(nest(1001))).toThrow('nested deeper than the limit of 1,000 levels');
  }
});

test.each([mapKeys, invertBy, transform, defaults, defaultsDeep, withDefaults, forEachRight])(
  '%o, passed by name, ignores the info',
  (helper: Loose) => {
    const source = { counts: Object.freeze({ a: 1 }) };
    const mapper = map<typeof source>().field('counts').map(helper).build();
    const expected = { counts: helper(source.counts) };
    for (let run = 0; run < 1000; run++) expect(mapper(source)).toEqual(expected);
    const chain: Loose = map(source);
    const { counts } = source;
    expect(chain.field('counts').mapPresent(helper).value()).toEqual(expected);
    expect((map(counts) as Loose).compute('counts', helper).value()).toEqual(expected);
    expect(chain.field('counts').map(helper, helper).reverse().build()(source)).toEqual(expected);
  },
);

test('a source that has only some keys of the info is used', () => {
  expect(defaults({}, { root: '/', context: 1 })).toEqual({ root: '/', context: 1 });
});

test.each([
  { root: 1, current: 2, parent: 3, key: 4, context: 5 },
  { current: {}, parent: undefined, root: {}, key: 'a', context: {} },
])('data with all the keys of the info is data: %o', (data) => {
  for (const fill of [defaults, defaultsDeep, withDefaults] as Loose[]) {
    expect(fill({}, data)).toStrictEqual(data);
  }
  expect((invertBy as Loose)({ a: data, b: {} }, data)).toEqual({ true: ['a'], false: ['b'] });
});
