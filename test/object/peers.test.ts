import fc from 'fast-check';
import lodash from 'lodash';
import mapObj, { mapObjectSkip as mapObjSkip } from 'map-obj';
import { expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';
import { array, deepFreeze, type Loose, object, seeded, value } from './data.js';

const ours: Loose = helpers;
const theirs: Loose = lodash;
const collection = fc.oneof(object, array, fc.constantFrom(null, undefined)).map(deepFreeze);
const sources = fc.array(fc.oneof(object, fc.constant(null)), { maxLength: 3 }).map(deepFreeze);

function expectSame(actual: unknown, expected: unknown): void {
  expect(actual).toStrictEqual(expected);
  expect(JSON.stringify(actual), 'key order').toBe(JSON.stringify(expected));
}

const iteratee = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    0,
    'length',
    'a',
    'a.b',
    'a[0]',
    '[1].c',
    'b["a.b"]',
    'a.',
    '.a',
  ),
  fc.constantFrom(String, (item: unknown) => typeof item),
  object,
  fc.tuple(
    fc.constantFrom(
      'a',
      'b.c',
      'a.b',
      'missing',
      0,
      'length',
      ['a'],
      ['a', 'b'],
      ['a.b'],
      [0, 'a'],
      [],
    ),
    fc.oneof(value, fc.constant(undefined)),
  ),
);

test.each(['mapKeys', 'invertBy'])('%s agrees with lodash', (name) => {
  fc.assert(
    fc.property(collection, iteratee, (data, by) => {
      expectSame(ours[name](data, by), theirs[name](data, by));
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test('invert agrees with lodash', () => {
  fc.assert(
    fc.property(collection, (data) => expectSame(ours.invert(data), theirs.invert(data))),
    seeded,
  );
});

test.each(['transform', 'forEachRight'])('%s makes the calls that lodash makes', (name) => {
  fc.assert(
    fc.property(collection, fc.nat(5), (data, stop) => {
      const trace = (library: Loose) => {
        const calls: unknown[] = [];
        return [library[name](data, (...args: unknown[]) => calls.push(args) !== stop), calls];
      };
      expectSame(trace(ours), trace(theirs));
    }),
    seeded,
  );
});

test.each(['defaults', 'defaultsDeep'])('%s agrees with lodash', (name) => {
  fc.assert(
    fc.property(object, sources, (data, list) => {
      const fill = (library: Loose) => library[name](structuredClone(data), ...list);
      expectSame(fill(ours), fill(theirs));
    }),
    { ...seeded, numRuns: 1000 },
  );
});

test('withDefaults agrees with lodash once arrays are hidden from it', () => {
  const arrays = new Map<unknown, unknown>();
  const hide = (data: unknown) =>
    lodash.cloneDeepWith(data, (item) => {
      if (!Array.isArray(item)) return undefined;
      const token = Symbol('array');
      arrays.set(token, item);
      return token;
    });
  fc.assert(
    fc.property(object.map(deepFreeze), sources, (data, list) => {
      const filled = theirs.defaultsDeep({}, ...[data, ...list].map(hide));
      const expected = lodash.cloneDeepWith(filled, (item) => arrays.get(item));
      expectSame(ours.withDefaults(data, ...list), expected);
    }),
    seeded,
  );
});

test.each(['defaultsDeep', 'withDefaults'])('%s treats a shared object as equal copies', (name) => {
  const unshare = (data: Loose): Loose =>
    typeof data === 'object' && data !== null
      ? Array.isArray(data)
        ? data.map(unshare)
        : lodash.mapValues(data, unshare)
      : data;
  const places = fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)), { minLength: 2 });
  fc.assert(
    fc.property(fc.tuple(object, object, object).map(deepFreeze), places, (parts, picks) => {
      const list = picks.map(([a, b, c]) => ({ a: parts[a], b: parts[b], c: { a: parts[c] } }));
      const [first] = list;
      const target = { a: first?.b };
      expect(JSON.stringify(ours[name](target, ...list))).toBe(
        JSON.stringify(ours[name](unshare({ a: first?.b }), ...list.map(unshare))),
      );
    }),
    seeded,
  );
});

test('mapObject agrees with map-obj', () => {
  fc.assert(
    fc.property(object.map(deepFreeze), fc.boolean(), fc.nat(7), (data, deep, choice) => {
      const trace = (map: Loose, skip: symbol) => {
        const calls: unknown[] = [];
        const mapper = (key: string, item: unknown, source: unknown) => {
          const turn = calls.push([key, item, source]) + choice;
          if (turn % 5 === 0) return skip;
          return [key.toUpperCase().slice(0, 1), item, { shouldRecurse: turn % 4 !== 0 }];
        };
        return [map(data, mapper, { deep, target: { A: 'old', kept: 1 } }), calls];
      };
      expectSame(trace(ours.mapObject, ours.mapObjectSkip), trace(mapObj, mapObjSkip));
    }),
    seeded,
  );
});
