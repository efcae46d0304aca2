import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';
import { map, useTransform } from '../../src/index.js';
import { warmUp } from '../../src/run/jit.js';
import { boom, freeze } from './check.js';

/** Calls `check` until its shape has run both on closures and as generated code. */
function coldAndHot(check: (round: number) => void): void {
  for (let round = 0; round < warmUp.runs + 10; round++) check(round);
}

const value = (model, fields, options?) => useTransform(model, fields, options).value;

describe('useTransform', () => {
  test('sees each change to a list, also once the list is hot', () => {
    const model = { a: { x: 1, y: 2 }, b: 3 };
    const field = { key: 'a', fields: ['x'] };
    const fields = [field];
    const changes = [
      [() => fields.push('b'), { a: { x: 1 }, b: 3 }],
      [() => field.fields.splice(0, 1, 'y'), { a: { y: 2 }, b: 3 }],
      [() => Object.assign(field, { newKey: 'c' }), { c: { y: 2 }, b: 3 }],
      [() => Object.assign(field, { key: 'none', default: [1] }), { c: [1], b: 3 }],
      [() => field.default.push(2), { c: [1, 2], b: 3 }],
      [() => Object.assign(field, { default: () => 4 }), { c: 4, b: 3 }],
      [() => Object.assign(field, { default: null }), { c: null, b: 3 }],
      [() => delete field.default, { b: 3 }],
    ];
    for (const [change, expected] of changes) {
      change();
      coldAndHot(() => expect(value(model, fields)).toStrictEqual(expected));
    }
    field.mapping = 'no function';
    expect(() => value(model, fields)).toThrow(/^fields\[0\]: mapping/);
  });

  test('gives each list of one shape its own callbacks, defaults and context', () => {
    coldAndHot((n) => {
      const fields = [
        { key: 'a', mapping: ({ context }) => n + context.n },
        { key: 'b', default: n % 2 ? n : () => n },
        {
          key: 'l',
          filter: (row) => row.id === n % 2,
          fields: [{ key: '.', extend: () => ({ [`k${n % 3}`]: n }) }],
        },
        { key: 'k', cases: { default: [{ key: 'c', default: `${n}` }] } },
      ];
      expect(
        value({ l: [{ id: 0 }, { id: 1 }], k: 'default' }, fields, { context: { n } }),
      ).toStrictEqual({
        a: 2 * n,
        b: n,
        l: [{ [`k${n % 3}`]: n }],
        c: `${n}`,
      });
    });
  });

  test('minds the options of each call', () => {
    class Row {
      a_b = { c_d: null };
      get e() {
        return 1;
      }
    }
    const fields = ['*', { key: 'bad', mapping: boom }];
    const plain = { a_b: { c_d: null } };
    coldAndHot(() => {
      const errors = [];
      const run = (options?) => value(new Row(), fields, options);
      expect(run()).toStrictEqual(plain);
      expect(run({ instances: 'data' })).toStrictEqual({ ...plain, e: 1 });
      expect(run({ format: 'camelCase' })).toStrictEqual({ aB: { cD: null } });
      expect(run({ format: 'camelCase', deepFormat: false })).toStrictEqual({ aB: plain.a_b });
      expect(run({ dropNulls: true })).toStrictEqual({ a_b: {} });
      expect(run({ scope: 'a_b' })).toStrictEqual(plain.a_b);
      expect(run({ onError: (error) => errors.push(error.path) })).toStrictEqual(plain);
      expect(errors).toStrictEqual([['bad']]);
      expect(() => run({ onError: 'throw' })).toThrow('boom');
    });
  });

  test('keeps the values of its own call for getEmpty, and for a call within a call', () => {
    const first = useTransform({}, [{ key: 'a', default: 1 }]);
    useTransform({}, [{ key: 'a', default: 2 }]);
    expect(first.getEmpty()).toStrictEqual({ a: 1 });
    const nest = (n) =>
      value({}, [
        { key: 'in', mapping: () => n && nest(n - 1) },
        { key: 'n', default: n },
      ]);
    coldAndHot(() => expect(nest(1)).toStrictEqual({ in: { in: 0, n: 0 }, n: 1 }));
  });

  test('takes a reactive list, and tracks it', () => {
    const fields = reactive([{ key: 'a', newKey: 'b' }]);
    const result = computed(() => value({ a: 1 }, fields));
    expect(result.value).toStrictEqual({ b: 1 });
    fields[0].newKey = 'c';
    expect(result.value).toStrictEqual({ c: 1 });
  });
});

describe('a one-shot chain', () => {
  test('has its own callbacks, defaults and context', () => {
    coldAndHot((n) => {
      const inner = map()
        .field('x')
        .default(n)
        .extend(() => ({ [`k${n % 3}`]: n }));
      const result = map({ l: [{}], k: 'a' }, { n })
        .compute('a', (_, { context }) => n + context.n)
        .pick('l')
        .fields(inner)
        .group('g', inner)
        .match('k', { a: (b) => b.field('c').default(n % 2 ? [n] : () => [n]), b: inner })
        .value();
      const row = { x: n, [`k${n % 3}`]: n };
      expect(result).toStrictEqual({ a: 2 * n, l: [row], g: row, k: 'a', c: [n] });
    });
  });

  test('is told from one that only looks like it', () => {
    const model = { a: { b: 1 }, b: 2, undefined: 3 };
    const names = { x: 'a' };
    const start = () => map(model);
    expect(start().pick(names).value()).toStrictEqual({ x: { b: 1 } });
    names.x = 'b';
    expect(start().pick(names).value()).toStrictEqual({ x: 2 });
    expect(start().pick('x', 'b').value()).toStrictEqual({ b: 2 });
    expect(start().pick('a', 'c').default(0).value()).toStrictEqual({ a: { b: 1 }, c: 0 });
    expect(start().pick('c').pick('a').default(0).value()).toStrictEqual({ a: { b: 1 } });
    const pick = (b) => b.pick('b');
    expect(start().match('b', {}, pick).value()).toStrictEqual({ b: 2 });
    expect(() => start().match('b', { undefined: pick }).value()).toThrow('unknown tag');
  });

  test('is refused each time', () => {
    for (const _ of [1, 2]) expect(() => map({}).field('a..b')).toThrow('malformed');
  });

  test.each([freeze, reactive, readonly, (chain) => ref(chain).value])(
    'works in store %#',
    (store) => {
      const inner = store(map().field('x').default([1]));
      const chain = store(map({ a: {} }).field('a').fields(inner));
      coldAndHot((n) => {
        expect(
          chain
            .compute('n', () => n)
            .group('g', inner)
            .value(),
        ).toStrictEqual({ a: { x: [1] }, n, g: { x: [1] } });
      });
      expect(chain.build()({ a: { x: 2 } })).toStrictEqual({ a: { x: 2 } });
      expect(chain.toFields()).toStrictEqual([
        { key: 'a', fields: [{ key: 'x', default: [1] }], newRoot: true },
      ]);
    },
  );
});

test('a model may be a getter, which is read at each call and tracked', () => {
  const props = reactive({ user: { id: 1, pw: 'x' } });
  const chain = map(() => props.user).pick('id');
  const results = computed(() => [value(() => props.user, ['id']), chain.value()]);
  expect(results.value).toStrictEqual([{ id: 1 }, { id: 1 }]);
  props.user = { id: 2, pw: 'y' };
  expect(results.value).toStrictEqual([{ id: 2 }, { id: 2 }]);
  expect(useTransform(() => props.user, ['*']).getEmpty()).toStrictEqual({ id: null, pw: null });
  expect(
    map(() => props.user)
      .all()
      .getEmpty(),
  ).toStrictEqual({ id: null, pw: null });
  expect(value(() => null, [{ key: 'id', default: 0 }])).toStrictEqual({ id: 0 });
});
