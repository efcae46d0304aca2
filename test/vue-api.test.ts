import { readFileSync } from 'node:fs';
import { useTransform as theirs } from '@vue-api/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ref } from 'vue';
import { useTransform as ours } from '../src/index.js';

const fail = () => {
  throw new Error('no');
};

class Parcel {
  get kilos() {
    return 1.5;
  }
}

/** What the work returns or throws. */
function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

// [the row in the manual, model, list, their value, our value, options]
const values = [
  [
    '`model` on a key that exists',
    { a: 1 },
    [{ key: 'a', mapping: ({ model }) => model }],
    { a: { a: 1 } },
    { a: 1 },
  ],
  [
    '`parentModel` in a nested list',
    { id: 1, u: { id: 2 } },
    [{ key: 'u', fields: [{ key: 'p', mapping: ({ parentModel }) => parentModel.id }] }],
    { u: { p: 2 } },
    { u: { p: 1 } },
  ],
  [
    '`key` directly below a wildcard',
    { by: { x: { a: 1 } } },
    [{ key: 'by.*', fields: [{ key: 'p', mapping: ({ key }) => key }] }],
    { by: { x: { p: 'p' } } },
    { by: { x: { p: 'x' } } },
  ],
  ['A `mapping` that throws', { a: 1 }, [{ key: 'a', mapping: fail, default: 0 }], {}, { a: 0 }],
  [
    'A `filter` that throws',
    { n: [{ a: 1 }], b: 1 },
    ['b', { key: 'n', filter: fail, fields: ['a'] }],
    new Error('no'),
    { b: 1 },
  ],
  [
    'A `filter` without `fields`',
    { n: [1, 2] },
    [{ key: 'n', filter: (n) => n > 1 }],
    { n: [1, 2] },
    { n: [2] },
  ],
  [
    'A `mapping` on a `path` that returns `undefined`',
    { u: { id: 1 } },
    [{ key: 'x', path: 'u', mapping: () => undefined }],
    { x: { id: 1 } },
    {},
  ],
  [
    '`fields` after a `mapping`',
    { u: { a: 1 } },
    [
      { key: 'u', mapping: () => null, fields: ['a'] },
      { key: 'v', path: 'u', mapping: () => ({ a: 2 }), fields: ['a'] },
    ],
    { u: { a: 1 }, v: { a: undefined } },
    { u: null, v: { a: 2 } },
  ],
  [
    'A third argument with no option key',
    { a: 1 },
    [{ key: 'c', mapping: ({ context }) => context }],
    { c: {} },
    { c: { x: 1 } },
    { x: 1 },
  ],
  ['A missing key', { b: 1 }, ['a'], { a: undefined }, {}],
  ['A `null` value', { a: null }, ['a'], {}, { a: null }],
  ['A `path` through `null`', { u: null }, [{ key: 'x', path: 'u.a' }], { x: null }, {}],
  ['A `null` model', null, [{ key: 'a', default: 1 }], null, { a: 1 }],
  ['A model of `{}`', {}, ['a'], null, {}],
  [
    "A default of `0`, `false` or `''`",
    { b: 1 },
    [
      { key: 'a', default: 0 },
      { key: 'c', default: false },
      { key: 'd', default: '' },
    ],
    {},
    { a: 0, c: false, d: '' },
  ],
  [
    '`default` and `mapping` on a missing key',
    { b: 1 },
    [{ key: 'a', default: 5, mapping: () => 2 }],
    { a: 2 },
    { a: 5 },
  ],
  [
    '`default` beside `fields`, or after a `mapping`',
    { a: 1, u: null },
    [
      { key: 'u', fields: ['a'], default: 5 },
      { key: 'a', mapping: () => null, default: 5 },
    ],
    { u: null, a: null },
    { u: 5, a: 5 },
  ],
  [
    '`default` beside a `path`',
    { a: 1 },
    [{ key: 'x', path: 'a', default: 5 }],
    { x: 5 },
    { x: 1 },
  ],
  ['`fields` on a missing key', { id: 1 }, [{ key: 'u', fields: ['id'] }], { u: null }, {}],
  [
    '`fields` with paths, on a missing key',
    { id: 1 },
    [{ key: 'u', fields: [{ key: 'x', path: 'id' }] }],
    { u: null },
    { u: { x: 1 } },
  ],
  [
    '`fields` over primitives and inner arrays',
    { n: [1, [{ a: 1 }]] },
    [{ key: 'n', fields: ['a'] }],
    { n: [{ a: undefined }, { a: undefined }] },
    { n: [1, [{ a: 1 }]] },
  ],
  [
    'An index in a key',
    { r: [{ a: 1 }] },
    ['r[0].a', 'r.0.a'],
    { 'r[0]': { a: 1 }, r: { 0: { a: 1 } } },
    { r: [{ a: 1 }] },
  ],
  [
    "`'a.b'` when the data has that very key",
    { 'a.b': 1 },
    ['a.b', 'a\\.b'],
    { a: { b: 1 }, 'a\\': { b: undefined } },
    { 'a.b': 1 },
  ],
  [
    'A key of a primitive, such as `name.length`',
    { a: 'xy' },
    ['a.length'],
    { a: { length: 2 } },
    {},
  ],
  [
    '`constructor` and the like',
    { a: 1 },
    [{ key: 'constructor', newKey: 'c' }],
    { c: Object },
    {},
  ],
  ['A function as the model', () => ({ a: 1 }), ['a'], { a: undefined }, { a: 1 }],
  ['An instance that has only getters', new Parcel(), ['kilos'], null, { kilos: 1.5 }],
  [
    '`scope` on a plain field',
    { a: 1, s: { a: 2 } },
    [{ key: 'a', scope: 's' }],
    { a: 1 },
    { a: 2 },
  ],
  ['The `scope` option', { a: 1, s: { a: 2 } }, ['a'], { a: 1 }, { a: 2 }, { scope: 's' }],
  [
    '`merge` without `fields` or `mapping`',
    { g: { a: 1 } },
    [{ key: 'g', merge: true }],
    { g: { a: 1 } },
    { a: 1 },
  ],
  [
    '`merge` beside a `path` or `default`',
    { u: { a: 1 } },
    [{ key: 'x', path: 'u', merge: true, fields: ['a'] }],
    { x: { a: 1 }, a: 1 },
    { a: 1 },
  ],
  [
    '`merge` of an array or a string',
    { r: [{ a: 1 }] },
    [{ key: 'r', merge: true, fields: ['a'] }],
    { 0: { a: 1 } },
    {},
  ],
  [
    '`omit` on a named key',
    { u: { id: 1, pin: 7 } },
    [{ key: 'u', omit: ['pin'] }],
    { u: { id: 1, pin: 7 } },
    { u: { id: 1 } },
  ],
  [
    'The order of a nested list',
    { u: { a: 1, b: 2 } },
    [{ key: 'u', fields: [{ key: 'b', newKey: 'a' }, 'a'] }],
    { u: { a: 2 } },
    { u: { a: 1 } },
  ],
  [
    'A write below a primitive',
    { a: 1, b: 2 },
    ['a', { key: 'b', newKey: 'a.b' }],
    expect.any(TypeError),
    { a: { b: 2 } },
  ],
  [
    "An unknown property, or a `newKey` that lacks its key's `*`",
    { a: 1 },
    [{ key: 'a', newkey: 'b' }],
    { a: 1 },
    expect.any(TypeError),
  ],
  ['`*` beside a rename', { a: 1 }, ['*', { key: 'a', newKey: 'b' }], { a: 1, b: 1 }, { b: 1 }],
  [
    '`*` after a narrowed key',
    { u: { id: 1, pin: 7 } },
    [{ key: 'u', fields: ['id'] }, '*'],
    { u: { id: 1, pin: 7 } },
    { u: { id: 1 } },
  ],
  [
    '`*` in `fields` over an array',
    { r: [{ a: 1 }, { b: 2 }] },
    [{ key: 'r', fields: ['*'] }],
    { r: [{ a: 1 }, { a: undefined }] },
    { r: [{ a: 1 }, { b: 2 }] },
  ],
  [
    "`{ key: '*' }` in `fields`",
    { r: [{ a: 1 }], u: { a: 1, b: 2 } },
    [
      { key: 'r', fields: [{ key: '*' }] },
      { key: 'u', fields: ['a', { key: '*', omit: ['a'] }] },
    ],
    { r: [{}], u: { b: 2 } },
    { r: [{ a: 1 }], u: { a: 1, b: 2 } },
  ],
  [
    '`*` two lists down, or below a `mapping` or `scope`',
    { u: { v: { a: 1 } } },
    [
      { key: 'u', fields: [{ key: 'v', fields: ['*'] }] },
      { key: 'x', scope: 'u.v', fields: ['*'] },
    ],
    { u: { v: { '*': undefined } }, x: { '*': undefined } },
    { u: { v: { a: 1 } }, x: { a: 1 } },
  ],
  [
    '`rows.*.id` over an array',
    { r: [{ a: 1 }] },
    ['r.*.a'],
    { r: { 0: { a: 1 } } },
    { r: [{ a: 1 }] },
  ],
  ['`a.*` when `a` is missing', { b: 1 }, ['a.*'], { a: { '*': undefined } }, {}],
  ['`a.*` when `a` is empty', { a: {} }, ['a.*'], {}, { a: {} }],
  ['A matched key with a dot', { 'a.b': 1 }, ['*'], { a: { b: 1 } }, { 'a.b': 1 }],
  [
    '`mapping`, `newKey`, `default` or `path` on a wildcard',
    { a: { x: 1, y: null } },
    [
      { key: 'a.*', newKey: 'b.*', mapping: () => 2, default: 5 },
      { key: 'a.*', path: 'a.x' },
    ],
    { a: { x: 1 } },
    { b: { x: 2, y: 5 }, a: { x: 1, y: 1 } },
  ],
  [
    '`omit` on `a.*`',
    { u: { id: 1, pin: 7, pw: 8, u: { pw: 9 } } },
    [{ key: 'u.*', omit: ['pin', 'u.pw'] }],
    { u: { id: 1, pin: 7, u: { pw: 9 } } },
    { u: { id: 1, u: {} } },
  ],
  [
    'A dotted `omit`',
    { u: { id: 1, pin: 7 } },
    [{ key: '*', omit: ['u.pin'] }],
    { u: { id: 1, pin: 7 } },
    { u: { id: 1 } },
  ],
  [
    "`omit` beside `fields: ['*']`",
    { u: { id: 1, pin: 7 } },
    [{ key: 'u', omit: ['pin'], fields: ['*'] }],
    { u: { id: 1, pin: 7 } },
    { u: { id: 1 } },
  ],
  [
    'Another copy of what `*` omits',
    { id: 1, pin: 7 },
    ['*', { key: '*', omit: ['pin'] }],
    { id: 1, pin: 7 },
    { id: 1 },
  ],
  [
    '`*` in `path` or `scope`',
    { r: [{ a: 1 }] },
    [{ key: 'x', path: 'r.*.a' }],
    { x: undefined },
    { x: [1] },
  ],
  [
    '`camelCase` of `user_id`, `URL` and `_id`',
    { user_id: 1, URL: 2, _id: 3 },
    ['*'],
    { userid: 1, uRL: 2, id: 3 },
    { userId: 1, url: 2, _id: 3 },
    { format: 'camelCase' },
  ],
  [
    '`camelCase` of a dotted key',
    { a: { b: 1 } },
    ['a.b'],
    { a: { B: 1 } },
    { a: { b: 1 } },
    { format: 'camelCase' },
  ],
  [
    'Keys inside a copied value',
    { a: { 'b-c': 1 } },
    ['a'],
    { a: { 'b-c': 1 } },
    { a: { bC: 1 } },
    { format: 'camelCase' },
  ],
];

test.each(values)('%s', (_, model, fields, before, after, options) => {
  expect(outcome(() => theirs(model, fields, options).value)).toStrictEqual(before);
  expect(outcome(() => ours(model, fields, options).value)).toStrictEqual(after);
});

// [the row in the manual, what to try, their outcome, ours]
const effects = [
  [
    'A write below a copied value',
    (use) => {
      const model = { a: { b: 1 } };
      use(model, ['a', { key: 'a.b', mapping: () => 2 }]);
      return model;
    },
    { a: { b: 2 } },
    { a: { b: 1 } },
  ],
  [
    'An object as a `default`',
    (use) => {
      const field = { key: 'a', default: {} };
      return use({ b: 1 }, [field]).value.a === field.default;
    },
    true,
    false,
  ],
  [
    '`getEmpty()` on an object model',
    (use) => use({ a: 1 }, ['a']).getEmpty(),
    expect.any(TypeError),
    { a: null },
  ],
  [
    '`getEmpty()` with `newKey` or a function as `default`',
    (use) =>
      use(
        [{ a: 1 }],
        [
          { key: 'a', newKey: 'b' },
          { key: 'c', default: () => 1 },
        ],
      ).getEmpty(),
    { a: null, c: expect.any(Function) },
    { b: null, c: 1 },
  ],
];

test.each(effects)('%s', (_, work, before, after) => {
  expect(outcome(() => work(theirs))).toStrictEqual(before);
  expect(outcome(() => work(ours))).toStrictEqual(after);
});

test("only they take a `newKey` that lacks its key's `*`", () => {
  const fields = [{ key: '*', newKey: 'b' }];
  expect(theirs({ a: 1 }, fields).value).toStrictEqual({ a: 1 });
  expect(() => ours({ a: 1 }, fields)).toThrow(TypeError);
});

test('only they log a mapping that throws', () => {
  ours({ a: 1 }, [{ key: 'a', mapping: fail }]);
  expect(console.error).not.toHaveBeenCalled();
  theirs({ a: 1 }, [{ key: 'a', mapping: fail }]);
  expect(console.error).toHaveBeenCalledOnce();
});

test("a common list gives the same result with mappingModel: 'current'", () => {
  const user = {
    id: 1,
    mail: 'A@X',
    team: { name: 'Core', size: 2 },
    posts: [{ id: 2, open: true }, { id: 3 }],
  };
  const fields = [
    'id',
    { key: 'mail', mapping: ({ model }) => model.mail.toLowerCase() },
    { key: 'role', default: (context) => context.role },
    { key: 'teamName', path: 'team.name' },
    {
      key: 'size',
      scope: 'team',
      mapping: ({ model, originModel }) => model.size + originModel.id,
    },
    { key: 'posts', newKey: 'open', filter: (post) => post.open, fields: ['id'] },
    { key: 'team', merge: true, fields: ['name'] },
  ];
  const context = { role: 'guest' };
  const expected = {
    id: 1,
    mail: 'a@x',
    role: 'guest',
    teamName: 'Core',
    size: 3,
    open: [{ id: 2 }],
    name: 'Core',
  };
  for (const [model, value] of [
    [user, expected],
    [ref([user]), [expected]],
  ]) {
    expect(theirs(model, fields, { context }).value).toStrictEqual(value);
    expect(ours(model, fields, { context, mappingModel: 'current' }).value).toStrictEqual(value);
  }
});

test('the manual lists just these differences', () => {
  const page = readFileSync(new URL('../docs/from-vue-api.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (?!case |---)(.+?) \|/gm)].map(([, name]) => name);
  expect(rows).toStrictEqual([...values, ...effects].map(([name]) => name));
});
