import { describe, expect, test } from 'vitest';
import { compile, useTransform } from '../../src/index.js';
import { boom, failsAt, gives, runners } from './check.js';

test('a ref is unwrapped', () => {
  gives({ __v_isRef: true, value: { a: 1 } }, ['a'], { a: 1 });
});

test('a value key is data', () => {
  gives({ value: { a: 1 } }, ['value'], { value: { a: 1 } });
});

test('each item is its own root', () => {
  gives(
    [{ p: { q: 1 } }, null, { p: { q: 2 } }],
    [{ key: 'q', path: 'p.q' }],
    [{ q: 1 }, null, { q: 2 }],
  );
});

test('a scope that is an array', () => {
  gives(
    { data: [{ a: 1, b: 2 }], page: 3 },
    ['a', { key: 'page', path: 'page' }],
    [{ a: 1, page: 3 }],
    { scope: 'data' },
  );
});

test('a null model gives the defaults', () => {
  gives(null, ['a', { key: 'b', default: 1 }], { b: 1 });
});

test('a write below a copy', () => {
  gives(
    { ship: { zip: 'x1', city: 'Oslo' } },
    ['*', { key: 'ship.zip', mapping: ({ value }) => value.toUpperCase() }],
    { ship: { zip: 'X1', city: 'Oslo' } },
  );
});

test('an array model maps arrays within it, and passes primitives', () => {
  gives([[{ a: 1, b: 2 }], 7, undefined, []], ['a'], [[{ a: 1 }], 7, undefined, []]);
});

test.each([0, '', 'text', false])('the primitive model %j passes unchanged', (model) => {
  gives(model, [{ key: 'length', default: 1 }], model);
});

test.each([null, undefined])('a model of %s runs no mapping', (model) => {
  const fields = [
    { key: 'a', mapping: boom },
    { key: 'b_b', newKey: 'c_c.d_d', mapping: boom, default: { e_e: 1 } },
    { key: '*', default: 2 },
    { key: 'm', merge: true, default: { n: 3 } },
  ];
  gives(model, fields, { cC: { dD: { eE: 1 } }, n: 3 }, { format: 'camelCase', onError: 'throw' });
  gives({ __v_isRef: true, value: model }, [{ key: 'a', default: 1 }], { a: 1 });
});

test('an empty object runs its mappings', () => {
  gives({}, [{ key: 'a', mapping: () => 1 }], { a: 1 });
});

describe('options.scope', () => {
  test('starts the list there, and leaves the root where it is', () => {
    const fields = ['a', { key: 'top', path: 'a' }, { key: 'near', path: '.a' }];
    gives({ a: 1, d: { a: 2 } }, fields, { a: 2, top: 1, near: 2 }, { scope: 'd' });
  });

  test('applies to each item of an array model', () => {
    gives([{ d: { a: 1 } }, null], ['a'], [{ a: 1 }, null], { scope: 'd' });
  });

  test.each([{}, { d: null }, null])('is a null model when it is missing in %j', (model) => {
    const fields = [
      { key: 'a', mapping: () => 1 },
      { key: 'b', default: 2 },
    ];
    gives(model, fields, { b: 2 }, { scope: 'd' });
  });

  test('collects with a *', () => {
    const model = { pages: [{ top: { a: 1, b: 2 } }, {}, { top: { a: 3 } }] };
    gives(model, ['a'], [{ a: 1 }, { a: 3 }], { scope: 'pages.*.top' });
  });

  test('is part of the path of an error', () => {
    failsAt({ d: [{}, {}] }, [{ key: 'a', mapping: boom }], ['d', 0, 'a'], { scope: 'd' });
  });
});

describe.each(Object.entries(runners))('%s', (_, run) => {
  test('shares a value that is only copied', () => {
    const model = { a: { deep: [] }, b: [1] };
    expect(run(model, ['a']).a).toBe(model.a);
    expect(run(model, ['*']).b).toBe(model.b);
    expect(run(model, ['*'])).not.toBe(model);
  });

  test('copies only the way to a write', () => {
    const model = { a: { list: [1, 2], other: {} } };
    const result = run(model, ['a', { key: 'a.list.0', mapping: () => 9 }]);
    expect(result).toStrictEqual({ a: { list: [9, 2], other: {} } });
    expect(result.a.other).toBe(model.a.other);
    expect(model.a.list).toEqual([1, 2]);
  });
});

describe('the context', () => {
  const fields = [{ key: 'c', mapping: ({ context }) => context }];

  test('is an empty object when none is given', () => {
    gives({}, fields, { c: {} });
  });

  test('is the third argument when that has no option key', () => {
    expect(useTransform({}, fields, { user: 1 }).value).toStrictEqual({ c: { user: 1 } });
    expect(() => useTransform({}, fields, { user: 1, scope: 'a' })).toThrow(/unknown property/);
  });

  test('of a call replaces that of the options', () => {
    const run = compile(fields, { context: { a: 1 } });
    expect([run({}), run({}, { b: 2 })]).toStrictEqual([{ c: { a: 1 } }, { c: { b: 2 } }]);
  });

  test('is not the index that Array#map passes', () => {
    expect([{}, {}].map(compile(fields))).toStrictEqual([{ c: {} }, { c: {} }]);
  });

  test('is not shared between calls', () => {
    const run = compile([
      { key: 'n', mapping: ({ context }) => (context.n = (context.n ?? 0) + 1) },
    ]);
    expect([run({}), run({})]).toStrictEqual([{ n: 1 }, { n: 1 }]);
  });
});

describe('parseModel', () => {
  test('gets the model out of its ref, and gives what to map', () => {
    const parseModel = (model) => ({ a: model.a + 1 });
    gives({ __v_isRef: true, value: { a: 1 } }, ['a'], { a: 2 }, { parseModel });
  });

  test.each(Object.entries(runners))('throws to the caller of %s', (_, run) => {
    expect(() => run({}, ['a'], { parseModel: boom })).toThrow('boom');
  });
});

test('a compiled list does not follow later changes to its fields or options', () => {
  const fields = [{ key: 'a_a', newKey: 'b_b' }];
  const options = { context: { n: 1 } };
  const run = compile([...fields, { key: 'n', default: (context) => context.n }], options);
  fields[0].newKey = 'c';
  options.context = { n: 2 };
  expect(run({ a_a: 1 })).toStrictEqual({ b_b: 1, n: 1 });
});

test('what parseModel returns is not unwrapped again', () => {
  const value = { a: 1, __v_isRef: true, value: { a: 'unchecked' } };
  gives({ __v_isRef: true, value }, ['a'], { a: 1 }, { parseModel: (model) => model });
});

test.each(Object.entries(runners))('%s maps a proxy that refuses unknown keys', (_, run) => {
  const strict = new Proxy({ a: 1 }, { get: (target, key) => target[key] ?? boom() });
  expect(run(strict, ['a'])).toStrictEqual({ a: 1 });
});

test('fields that differ only in their new key, format or further properties stay apart', () => {
  class Doubled {
    key = 'a_a';
    newKey = 'b_b';
    mapping({ value }) {
      return value * 2;
    }
  }
  const model = { a_a: 1 };
  gives(model, ['a_a', { key: 'a_a', newKey: 'b_b' }], { a_a: 1, b_b: 1 });
  gives(model, [{ key: 'a_a', newKey: 'b_b' }], { bB: 1 }, { format: 'camelCase' });
  gives({}, [{ key: 'a_a', newKey: 'b_b', default: 0 }], { bB: 0 }, { format: 'camelCase' });
  gives(model, [new Doubled()], { bB: 2 }, { format: 'camelCase' });
});
