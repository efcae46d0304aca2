import fc from 'fast-check';
import { denseLists, denseModels, lists, models, options } from './fuzz-cases.js';

// Records, rows and secrets, under every property that a chain may write.
const some = (optional, required = {}) =>
  fc
    .record({
      ...required,
      ...Object.fromEntries(
        Object.entries(optional).map(([name, [odds, ...values]]) => {
          const arbitrary = values[0]?.generate ? values[0] : fc.constantFrom(...values);
          return [name, fc.oneof({ weight: odds, arbitrary: fc.constant(undefined) }, arbitrary)];
        }),
      ),
    })
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, it]) => it !== undefined)));

/** As a database's record: it reads like its data, which `toJSON()` gives without `b`. */
class Row {
  constructor(data) {
    this.internals = data;
  }
  get a() {
    return this.internals.a;
  }
  get b() {
    return this.internals.b;
  }
  toJSON() {
    const { b: _hidden, ...data } = this.internals;
    return data;
  }
}

class WithGetter {
  constructor({ a, ...rest }) {
    Object.assign(this, rest);
    Object.defineProperty(this, 'inner', { value: a });
  }
  get a() {
    return this.inner;
  }
  describe() {
    return `${this.a}`;
  }
}

const leaf = fc.constantFrom(1, 2, 'text', null, undefined);

function objectOf(depth) {
  const inner = depth ? dataOf(depth - 1) : leaf;
  const plain = some({ a_b: [3, inner], aB: [12, leaf], pw: [1, leaf] }, { a: inner, b: inner });
  return fc.oneof(
    { weight: 20, arbitrary: plain },
    plain.map((data) => new Row(data)),
    plain.map((data) => new WithGetter(data)),
    fc.constantFrom(new Date(0), new Map([['pw', 1]]), {}),
  );
}

function dataOf(depth) {
  const object = objectOf(depth);
  return fc.oneof(leaf, object, object, fc.array(object, { maxLength: 2 }));
}

const pathOf = (...segments) =>
  fc
    .array(fc.constantFrom('a', 'a', 'b', 'a_b', 'pw', ...segments), { minLength: 1, maxLength: 3 })
    .map((keys) => keys.join('.'));
const key = fc.oneof(fc.constantFrom('*', '*', 'a', 'b', 'a.*', 'a.*.a'), pathOf('*', '*', '0'));
const omitted = pathOf('*', '**', 'pw', '0').filter((path) => !path.endsWith('**'));
const place = fc.oneof(
  fc.constant('.'),
  pathOf('*'),
  pathOf('*').map((path) => `.${path}`),
);

const reversed = ({ value }) => (Array.isArray(value) ? [...value].reverse() : value);
const inputs = ({ key, model }) => ({ the_key: key, model });
const extension = { key: '.', extend: (_, { key }) => ({ a: { b: key } }) };

const stageOf = (list) => ({
  required: [12, true],
  default: [12, 0, { a_b: 1 }],
  mapping: [10, reversed, inputs],
  filter: [10, (_, index) => index > 0],
  mapper: [20, (value) => ({ ...value, c_d: 1 })],
  omit: [2, fc.array(omitted, { minLength: 1, maxLength: 2 })],
  dropNulls: [20, true],
  format: [20, 'camelCase', 'snake_case'],
  deepFormat: [20, false],
  ...(list && { fields: [2, list], newRoot: [10, true], start: [30, place] }),
});

function listOf(depth) {
  const inner = depth ? listOf(depth - 1) : undefined;
  const field = some(
    {
      path: [8, place],
      scope: [12, place],
      newKey: [8, 'a', 'b', 'c.d'],
      merge: [20, true],
      keepKeys: [15, true, 'deep'],
      pipe: [15, fc.tuple(some(stageOf(inner)))],
      ...stageOf(inner),
    },
    { key },
  )
    .filter(({ path, scope }) => !(path && scope))
    .map((all) => {
      const wildcards = all.key.match(/\*/g) ?? [];
      return all.newKey ? { ...all, newKey: [all.newKey, ...wildcards].join('.') } : all;
    });
  const items = [
    { weight: 30, arbitrary: field },
    { weight: 10, arbitrary: key },
  ];
  if (inner) {
    const inline = inner.map((fields) => ({
      key: 'c',
      path: '.',
      merge: true,
      inline: true,
      fields,
    }));
    const choice = inner.map((otherwise) => ({ key: 'pw', cases: { 1: ['a'] }, otherwise }));
    items.push({ weight: 2, arbitrary: fc.oneof(inline, choice) });
  }
  return fc.array(fc.oneof(...items, fc.constant(extension)), { minLength: 1, maxLength: 3 });
}

const chainOptions = some({
  format: [2, 'camelCase', 'snake_case'],
  deepFormat: [6, false],
  dropNulls: [10, true],
  instances: [1, 'data'],
});

/** The name, lists, models and options, and the least share of lists that must be spelled out. */
export const kinds = [
  ['any lists', lists, models, options, 0.7],
  ['entries that overlap', denseLists, denseModels, options, 0.7],
  ['records and secrets', listOf(2), objectOf(2), chainOptions, 0.5],
];
