// The deliberate differences that docs/object-helpers.md lists, each checked on both sides.
import lodash from 'lodash';
import mapObj from 'map-obj';
import { expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';
import { fromOtherRealm, type Loose, nest, sparse } from './data.js';

const peers = { ...lodash, mapObject: mapObj };
const same = (key: string, value: unknown) => [key, value];
const withProto = () => JSON.parse('{"__proto__":{"x":1}}');
const firstKey = (object: object) => Object.keys(object)[0];
const hasOwnProto = (object: object) => Object.hasOwn(object, '__proto__');

function staysWhole(library: Loose, value: object): boolean {
  return library.mapObject({ value }, same, { deep: true }).value === value;
}

function argumentsOf(helper: Loose, object: object): unknown[][] {
  const calls: unknown[][] = [];
  helper(object, (...args: unknown[]) => calls.push(args));
  return calls;
}

class Tagged {
  readonly [Symbol.toStringTag] = 'Tagged';
}

/** A name, a call, and what fieldwright and the peer give. A throw counts as its error's name. */
const differences: [string, (library: Loose) => unknown, unknown, unknown][] = [
  ['mapObject, __proto__', (_) => hasOwnProto(_.mapObject(withProto(), same)), true, false],
  ['mapObject, a URL', (_) => staysWhole(_, new URL('file:///a')), true, false],
  ['mapObject, another realm', (_) => staysWhole(_, fromOtherRealm('new Date(0)')), true, false],
  ['mapObject, a tagged instance', (_) => staysWhole(_, new Tagged()), true, false],
  [
    'mapObject, includeSymbols',
    (_) => Reflect.ownKeys(_.mapObject({ [Symbol()]: 1 }, same, { includeSymbols: true })).length,
    0,
    1,
  ],
  [
    'mapObject, a read-only key',
    (_) => _.mapObject({ a: 1 }, same, { target: Object.freeze({ a: 0 }) }),
    'TypeError',
    { a: 0 },
  ],
  [
    'mapKeys, thisArg',
    (_) =>
      _.mapKeys(
        [1],
        function (this: unknown) {
          return this;
        },
        'bound',
      ),
    { bound: 1 },
    { undefined: 1 },
  ],
  [
    'mapKeys, an array',
    (_) => argumentsOf(_.mapKeys, Object.assign(sparse(1, {}), { more: 1 })).map((call) => call[1]),
    [0],
    ['0', 'more'],
  ],
  ['invertBy, arguments', (_) => argumentsOf(_.invertBy, { a: 1 })[0]?.length, 3, 1],
  ['invert, __proto__', (_) => hasOwnProto(_.invert({ a: '__proto__' })), true, false],
  ['invertBy, __proto__', (_) => hasOwnProto(_.invertBy({ a: '__proto__' })), true, false],
  ['a backslash', (_) => firstKey(_.mapKeys([{ 'a.b': 'x' }], 'a\\.b')), 'x', 'undefined'],
  [
    'matching a Map',
    (_) => firstKey(_.mapKeys([{ a: new Map([[1, 2]]) }], { a: new Map([[2, 1]]) })),
    'false',
    'true',
  ],
  [
    'matching a typed array',
    (_) => firstKey(_.mapKeys([{ a: Uint8Array.of(1) }], { a: Uint8Array.of(1) })),
    'false',
    'true',
  ],
  [
    'matching an Error',
    (_) => firstKey(_.mapKeys([{ a: new Error('x') }], { a: new Error('x') })),
    'false',
    'true',
  ],
  ['transform, a typed array', (_) => _.transform(Uint8Array.of(1)), Uint8Array.of(0), []],
  ...['defaults', 'defaultsDeep'].flatMap((name): typeof differences => [
    [`${name}, __proto__`, (_) => hasOwnProto(_[name]({}, withProto())), true, false],
    [`${name}, a string`, (_) => _[name]({}, 'a'), {}, { 0: 'a' }],
    [`${name}, a frozen object`, (_) => _[name](Object.freeze({}), { a: 1 }), 'TypeError', {}],
  ]),
  [
    'defaultsDeep, toString',
    (_) => _.defaultsDeep({}, { toString: 1 }).toString === 1,
    true,
    false,
  ],
  [
    'defaultsDeep, a part of a source',
    (_) => {
      const source = { page: {} };
      _.defaultsDeep({ ...source }, { page: { size: 1 } }, source);
      return source;
    },
    { page: {} },
    { page: { size: 1 } },
  ],
  [
    'defaultsDeep, an inherited object',
    (_) =>
      Object.getPrototypeOf(_.defaultsDeep(Object.create({ page: {} }), { page: { size: 1 } })),
    { page: {} },
    { page: { size: 1 } },
  ],
  [
    'defaultsDeep, a function',
    (_) => _.defaultsDeep({ a: () => 1 }, { a: { x: 1 } }).a.x,
    undefined,
    1,
  ],
  [
    'defaultsDeep, a Date',
    (_) => _.defaultsDeep({ a: new Date(0) }, { a: { x: 1 } }).a.x,
    undefined,
    1,
  ],
  [
    'defaultsDeep, a typed array',
    (_) => {
      const bytes = Uint8Array.of(1);
      return _.defaultsDeep({}, { bytes }).bytes === bytes;
    },
    true,
    false,
  ],
  [
    'defaultsDeep, deep data',
    (_) => _.defaultsDeep({}, nest(50_000)),
    'MappingError',
    'RangeError',
  ],
  [
    'mapObject, deep data',
    (_) => _.mapObject(nest(50_000), same, { deep: true }),
    'MappingError',
    'RangeError',
  ],
];

test.each(differences)('%s', (_name, call, ours, theirs) => {
  const outcome = (library: Loose) => {
    try {
      return call(library);
    } catch (error) {
      return (error as Error).name;
    }
  };
  expect([outcome(helpers), outcome(peers)]).toStrictEqual([ours, theirs]);
});
