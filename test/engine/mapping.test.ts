import { describe, expect, test } from 'vitest';
import { useTransform } from '../../src/index.js';
import { depots, gives, order, runners } from './check.js';

test('model is the object for a computed field', () => {
  gives(
    order,
    [
      {
        key: 'buyer',
        fields: [
          { key: 'tag', mapping: ({ model, parentModel }) => model.name + parentModel.currency },
        ],
      },
    ],
    { buyer: { tag: 'AdaEUR' } },
  );
});

test('model is the scope', () => {
  gives(
    order,
    [
      {
        key: 'lines',
        fields: [{ key: 'for', scope: 'buyer', mapping: ({ model }) => model.name }],
      },
    ],
    { lines: [{ for: 'Ada' }, { for: 'Ada' }] },
  );
});

test('scope is inherited from a path', () => {
  gives(
    order,
    [
      {
        key: 'rows',
        path: 'lines',
        fields: [{ key: 'cents', mapping: ({ model }) => model.cents / 100 }],
      },
    ],
    { rows: [{ cents: 2.5 }, { cents: 0 }] },
  );
});

test('scope and key are inherited from a wildcard', () => {
  gives(
    depots,
    [
      {
        key: 'depots.*',
        fields: [
          { key: 'fuel.litres', mapping: ({ model, key }) => `${key} ${model.fuel.litres}` },
        ],
      },
    ],
    {
      depots: { north: { fuel: { litres: 'north 80' } }, south: { fuel: { litres: 'south 30' } } },
    },
  );
});

test('lists for @vue-api/core', () => {
  gives(
    { mail: 'A@X' },
    [{ key: 'mail', mapping: ({ model }) => model.mail.toLowerCase() }],
    { mail: 'a@x' },
    { mappingModel: 'current' },
  );
});

test('newModel and parent', () => {
  gives(
    order,
    [
      {
        key: 'lines',
        fields: [
          'sku',
          { key: 'tag', mapping: ({ newModel, parent }) => newModel.sku + parent.currency },
        ],
      },
    ],
    {
      lines: [
        { sku: 'a', tag: 'aEUR' },
        { sku: 'b', tag: 'bEUR' },
      ],
    },
  );
});

test('model is the value, with a bare context', () => {
  const mapping = ({ model, parentModel, originModel, context }) => [
    parentModel.name,
    context.year - model,
    originModel.currency,
  ];
  const fields = [{ key: 'buyer', fields: [{ key: 'born', mapping }] }];
  expect(useTransform(order, fields, { year: 2030 }).value).toStrictEqual({
    buyer: { born: ['Ada', 40, 'EUR'] },
  });
});

test('a mapping runs for null and for a missing key', () => {
  const fields = ['a', 'b'].map((key) => ({ key, mapping: ({ value }) => `${value}` }));
  gives({ a: null }, fields, { a: 'null', b: 'undefined' });
});

describe.each(Object.entries(runners))('%s', (_, run) => {
  /** What the one mapping in `listOf(mapping)` receives, call by call. */
  function received(model, listOf, options?) {
    const calls = [];
    const mapping = (input) => void calls.push({ ...input, newModel: { ...input.newModel } });
    run(model, listOf(mapping), options);
    return calls;
  }

  test('hands over these arguments and no others', () => {
    const context = { a: 1 };
    const calls = received(order, (mapping) => ['currency', { key: 'buyer.name', mapping }], {
      context,
    });
    expect(calls).toStrictEqual([
      {
        value: 'Ada',
        current: order,
        parent: undefined,
        model: 'Ada',
        parentModel: order,
        key: 'buyer.name',
        newModel: { currency: 'EUR' },
        originModel: order,
        context,
      },
    ]);
  });

  test('null is an own value, and a missing scope is the model', () => {
    expect(received({ a: null }, (mapping) => [{ key: 'a', mapping }])[0].model).toBe(null);
    expect(received({ a: 1 }, (mapping) => [{ key: 'a', scope: 'b', mapping }])[0].model).toBe(
      undefined,
    );
  });

  test('key is a string for an element too, and reaches one list down', () => {
    const keys = (listOf) => received({ r: [{ a: {} }] }, listOf).map(({ key }) => key);
    const under = (key, ...fields) => ({ key, fields });
    expect(keys((mapping) => [{ key: 'r.*.a', mapping }])).toEqual(['0']);
    expect(keys((mapping) => [under('r.*', { key: 'x', mapping })])).toEqual(['0']);
    expect(keys((mapping) => [{ ...under('r.*', { key: 'x', mapping }), start: '.a' }])).toEqual([
      '0',
    ]);
    expect(keys((mapping) => [under('r.*', under('a', { key: 'x', mapping }))])).toEqual(['x']);
  });

  test.each([
    ['a group', (fields) => ({ key: 'g', fields: [{ key: 'p', path: 'n' }, ...fields] })],
    ['a path of "."', (fields) => ({ key: 'g', path: '.', fields })],
    ['a scope of "."', (fields) => ({ key: 'g', scope: '.', fields })],
  ])('%s keeps current and parent', (_name, wrap) => {
    const [call] = received(order, (mapping) => [
      { key: 'buyer', fields: [wrap([{ key: 'x', mapping }])] },
    ]);
    expect(call.current).toBe(order.buyer);
    expect(call.parent).toBe(order);
  });

  test('parent is undefined for an item of the model, and at options.scope', () => {
    const listOf = (mapping) => [{ key: 'x', mapping }];
    expect(received([order], listOf)[0]).toMatchObject({ parent: undefined, originModel: order });
    expect(received(order, listOf, { scope: 'buyer' })[0]).toMatchObject({
      current: order.buyer,
      parent: undefined,
      originModel: order,
    });
  });

  test('calls it without a this', () => {
    function mapping() {
      return this === undefined;
    }
    expect(run({}, [{ key: 'a', mapping }])).toEqual({ a: true });
  });
});
