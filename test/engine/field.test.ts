import { describe, expect, test, vi } from 'vitest';
import { compile, useTransform } from '../../src/index.js';
import { failsAt, gives, givesKeys, order } from './check.js';

test('falsy values are values', () => {
  gives(
    { a: 0, b: false, c: '' },
    ['a', 'b', 'c'].map((key) => ({ key, default: 'x' })),
    { a: 0, b: false, c: '' },
  );
});

test('falsy defaults', () => {
  gives(
    { a: null },
    [
      { key: 'a', default: 0 },
      { key: 'b', default: false },
      { key: 'c', default: '' },
      { key: 'd', default: null },
    ],
    { a: 0, b: false, c: '', d: null },
  );
});

test('a default with a rename and a context', () => {
  gives(
    {},
    [{ key: 'per_page', newKey: 'limit', default: (c) => c.size }],
    { limit: 20 },
    { context: { size: 20 } },
  );
});

test('a default goes before mapping', () => {
  gives({}, [{ key: 'n', default: 1, mapping: () => 2 }], { n: 1 });
});

test('mapping, filter, fields', () => {
  gives(
    order,
    [
      {
        key: 'paid',
        mapping: ({ current }) => current.lines,
        filter: (l) => l.cents > 0,
        fields: ['sku'],
      },
    ],
    { paid: [{ sku: 'a' }] },
  );
});

test('a default for an empty result', () => {
  gives({ n: 1 }, [{ key: 'n', default: 7, mapping: () => undefined }], { n: 7 });
});

test('filter alone', () => {
  gives({ n: [1, 2, 3] }, [{ key: 'n', filter: (n) => n > 1 }], { n: [2, 3] });
});

test('rename, scope and filter', () => {
  gives(
    { user: 'u', team: { crew: [1, 2] } },
    [{ key: 'user', newKey: 'crew', scope: 'team.crew', filter: (n) => n > 1 }],
    { crew: [2] },
  );
});

test('arrays in arrays, nulls and primitives', () => {
  gives({ g: [[{ x: 1, y: 2 }], [null, 'id_7'], []] }, [{ key: 'g', fields: ['x'] }], {
    g: [[{ x: 1 }], [null, 'id_7'], []],
  });
});

test('a missing key borrows nothing', () => {
  gives({ id: 1 }, [{ key: 'author', fields: ['id'] }], {});
});

test('a group', () => {
  gives(
    order,
    [
      {
        key: 'head',
        fields: [
          { key: 'who', path: 'buyer.name' },
          { key: 'count', mapping: ({ model }) => model.lines.length },
        ],
      },
    ],
    { head: { who: 'Ada', count: 2 } },
  );
});

test('null is written, undefined is not', () => {
  gives({ a: null, b: undefined }, ['a', 'b', 'c'], { a: null });
});

test('merge', () => {
  gives(
    { geo: { lat: 1, lng: 2 }, tax: null, size: { w: 3, h: 4 } },
    [
      { key: 'geo', merge: true },
      { key: 'tax', merge: true },
      { key: 'size', merge: true, fields: ['w'] },
    ],
    { lat: 1, lng: 2, w: 3 },
  );
});

test('a second source for a key', () => {
  gives(
    { mobile: '1' },
    [
      { key: 'mobile', newKey: 'phone' },
      { key: 'landline', newKey: 'phone' },
    ],
    { phone: '1' },
  );
});

test('dotted writes add up', () => {
  gives(
    { lat: 1, lng: 2 },
    [
      { key: 'lat', newKey: 'geo.lat' },
      { key: 'lng', newKey: 'geo.lng' },
    ],
    { geo: { lat: 1, lng: 2 } },
  );
});

describe('default', () => {
  test('NaN is a value, and a default', () => {
    const fields = [
      { key: 'a', default: 1 },
      { key: 'b', default: Number.NaN },
    ];
    gives({ a: Number.NaN }, fields, { a: Number.NaN, b: Number.NaN });
  });

  test('an array or plain object is cloned for each use, and an instance is not', () => {
    const value = { list: [{}], at: new Date(0) };
    const run = compile([{ key: 'a', default: value }]);
    const [first, second] = [run({}).a, run({}).a];
    expect(first).toStrictEqual(value);
    expect(new Set([value.list[0], first.list[0], second.list[0]]).size).toBe(3);
    expect(first.at).toBe(value.at);
  });

  test('is the result as it stands, past filter, fields and omit', () => {
    const field = { key: 'a', default: [{ x: 1 }], filter: () => false, fields: ['y'] };
    gives({}, [field], { a: [{ x: 1 }] });
  });

  test('a function is called once, and only for an empty value', () => {
    const fallback = vi.fn(() => null);
    expect(compile([{ key: 'a', default: fallback }])([{ a: 1 }, {}])).toEqual([
      { a: 1 },
      { a: null },
    ]);
    expect(fallback).toHaveBeenCalledTimes(1);
  });
});

describe('filter', () => {
  test('gets the element, its index and the array', () => {
    const filter = vi.fn((_element, index) => index);
    const lines = order.lines;
    expect(compile([{ key: 'lines', filter, fields: ['sku'] }])(order).lines).toEqual([
      { sku: 'b' },
    ]);
    expect(filter.mock.calls).toEqual([
      [lines[0], 0, lines],
      [lines[1], 1, lines],
    ]);
  });

  test.each([{ x: 1 }, 'text', null])('ignores %j', (a) => {
    gives({ a }, [{ key: 'a', filter: () => false }], { a });
  });
});

describe('scope', () => {
  test('with no work to do, the key is read inside it', () => {
    gives(order, [{ key: 'name', scope: 'buyer', newKey: 'who' }], { who: 'Ada' });
    gives(order, [{ key: '[1].sku', scope: 'lines', newKey: 'sku' }], { sku: 'b' });
    gives(order, [{ key: 'currency', scope: '.' }], { currency: 'EUR' });
  });

  test('is the value for fields, filter and omit', () => {
    gives(order, [{ key: 'x', scope: 'buyer', fields: ['name'] }], { x: { name: 'Ada' } });
    gives(order, [{ key: 'x', scope: 'buyer', omit: ['name'] }], { x: { born: 1990 } });
  });

  test('gives nothing when it is missing', () => {
    gives(order, [{ key: 'currency', scope: 'gone' }], {});
    gives(order, [{ key: 'buyer', scope: 'gone', fields: ['name'] }], {});
  });
});

describe('a group', () => {
  const who = { key: 'who', path: 'buyer.name' };

  test('needs a path or scope, and a mapping in every other entry', () => {
    gives(order, [{ key: 'g', fields: [who, 'currency'] }], {});
    gives(order, [{ key: 'g', fields: [{ key: 'n', mapping: () => 1 }] }], {});
    gives(order, [{ key: 'g', fields: [] }], {});
  });

  test('maps its own key when that is there', () => {
    const fields = [{ key: 'g', fields: [{ key: 'n', path: '.n' }] }];
    gives([{ n: 1 }, { n: 1, g: { n: 2 } }, { n: 1, g: null }], fields, [
      { g: { n: 1 } },
      { g: { n: 2 } },
      { g: null },
    ]);
  });
});

describe('merge', () => {
  test.each([
    ['text', '"text"'],
    [0, '0'],
    [[1], 'an array'],
    [new Date(0), 'an object'],
  ])('refuses %j', (a, shown) => {
    const fields = [{ key: 'a', merge: true }, 'b'];
    gives({ a, b: 1 }, fields, { b: 1 });
    expect(failsAt({ a }, fields, ['a']).message).toBe(
      `Cannot map a: merge needs a plain object, got ${shown}`,
    );
  });

  test('replaces earlier keys, except with undefined', () => {
    const model = { a: 1, b: 2, m: { a: 3, b: undefined } };
    gives(model, ['a', 'b', { key: 'm', merge: true }], { a: 3, b: 2 });
  });

  test('spreads a default, and each match of a wildcard', () => {
    gives({}, [{ key: 'm', merge: true, default: { a: 1 } }], { a: 1 });
    gives({ m: [{ a: 1 }, null, { b: 2 }] }, [{ key: 'm.*', merge: true }], { a: 1, b: 2 });
  });
});

describe('order', () => {
  test('keys stand in the order of their first write', () => {
    const fields = ['b', { key: 'x', newKey: 'g.x' }, 'gone', 'a', { key: 'a', newKey: 'b' }];
    givesKeys({ a: 1, b: 2, x: 3 }, fields, ['b', 'g', 'a']);
    givesKeys(
      { a: 1, b: 2 },
      [{ key: 'x', newKey: 'g.x' }, 'b', { key: 'a', newKey: 'g.a' }],
      ['b', 'g'],
    );
  });

  test('a later write replaces a whole object, and a dotted write replaces a primitive', () => {
    const dotted = { key: 'x', newKey: 'a.x' };
    gives({ a: { y: 2 }, x: 1 }, [dotted, 'a'], { a: { y: 2 } });
    gives({ a: { y: 2 }, x: 1 }, [dotted, 'a', dotted], { a: { y: 2, x: 1 } });
    gives({ a: 5, x: 1 }, ['a', dotted], { a: { x: 1 } });
  });

  test('a dotted write of nothing opens no object', () => {
    gives({}, ['a.b.c'], {});
  });
});

test('a list of a thousand entries', () => {
  const keys = Array.from({ length: 1000 }, (_, index) => `key${index}`);
  const wide = Object.fromEntries(keys.map((key, index) => [key, index]));
  gives(wide, keys, wide);
  gives({ wide }, [{ key: 'wide', fields: keys }], { wide });
});

test('a list without callbacks survives JSON', () => {
  const fields = [
    { key: '*', omit: ['buyer'] },
    { key: 'lines', newKey: 'line_items', fields: ['sku'], pipe: [{ default: [] }] },
    { key: 'who', path: 'buyer.name' },
    { key: 'tax', merge: true, default: { tax_rate: 0 } },
    { key: 'currency', cases: { EUR: [{ key: 'sign', default: '€' }] }, otherwise: [] },
  ];
  const expected = {
    currency: 'EUR',
    lineItems: [{ sku: 'a' }, { sku: 'b' }],
    who: 'Ada',
    taxRate: 0,
    sign: '€',
  };
  gives(order, JSON.parse(JSON.stringify(fields)), expected, { format: 'camelCase' });
});

test('a field does not take the plan of an earlier one with its key', () => {
  const results = [
    'a',
    { key: 'a', default: 0 },
    { key: 'a', default: -0 },
    { key: 'a', default: '0' },
    { key: 'a', default: 0, newKey: 'b' },
    { key: 'a', newKey: 'c' },
    { key: 'a', path: 'c' },
    'a',
  ].map((field) => useTransform({ c: 1 }, [field]).value);
  expect(results).toStrictEqual([{}, { a: 0 }, { a: -0 }, { a: '0' }, { b: 0 }, {}, { a: 1 }, {}]);
});

test('a field that is changed between calls is planned anew', () => {
  const field = { key: 'a_b', newKey: 'c_d' };
  expect(useTransform({ a_b: 1 }, [field]).value).toStrictEqual({ c_d: 1 });
  expect(useTransform({ a_b: 1 }, [field], { format: 'camelCase' }).value).toStrictEqual({ cD: 1 });
  field.newKey = 'e';
  expect(useTransform({ a_b: 1 }, [field]).value).toStrictEqual({ e: 1 });
  expect(() => useTransform({}, [{ ...field, typo: 1 }])).toThrow(/unknown property "typo"/);
});
