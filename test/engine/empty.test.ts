import { expect, test } from 'vitest';
import { useTransform } from '../../src/index.js';
import { boom, depots, order } from './check.js';

const empty = (model, fields, options?) => useTransform(model, fields, options).getEmpty();

test('each field holds its default, or else null', () => {
  const fields = ['currency', { key: 'n', default: 0 }, { key: 'c', default: ({ c }) => c }];
  for (const model of [order, null]) {
    expect(empty(model, fields, { c: 5 })).toStrictEqual({ currency: null, n: 0, c: 5 });
  }
});

test('it runs no mapping and no filter', () => {
  let calls = 0;
  const count = () => ++calls;
  const { getEmpty } = useTransform(order, [{ key: 'lines', mapping: count, filter: count }]);
  calls = 0;
  expect(getEmpty()).toStrictEqual({ lines: null });
  expect(calls).toBe(0);
});

test('each result is fresh', () => {
  const { getEmpty } = useTransform({}, [{ key: 'a', default: [] }]);
  getEmpty().a.push(1);
  expect(getEmpty()).toStrictEqual({ a: [] });
});

test('it honours newKey, merge and format', () => {
  const fields = [
    { key: 'a', newKey: 'b_b.c_c', default: { d_d: 1 } },
    { key: 'm', merge: true, fields: ['e_e'] },
    { key: 'n', merge: true },
  ];
  expect(empty({}, fields, { format: 'camelCase' })).toStrictEqual({
    bB: { cC: { dD: 1 } },
    eE: null,
  });
});

test('fields gives the nested empty object, or [] for a filter or an array', () => {
  const fields = [
    { key: 'buyer', fields: ['name'] },
    { key: 'gone', fields: [{ key: 'n', default: 1 }] },
    { key: 'lines', fields: ['sku'] },
    { key: 'kept', filter: boom, fields: ['sku'] },
    { key: 'given', default: 0, fields: ['sku'] },
  ];
  expect(empty(order, fields)).toStrictEqual({
    buyer: { name: null },
    gone: { n: 1 },
    lines: [],
    kept: [],
    given: 0,
  });
});

test('wildcards take their keys from the model', () => {
  expect(empty(depots, ['depots.*.vans'])).toStrictEqual({
    depots: { north: { vans: null }, south: { vans: null } },
  });
  expect(empty(order, [{ key: '*', omit: ['lines'] }])).toStrictEqual({
    currency: null,
    buyer: null,
  });
  expect(empty(null, ['*'])).toStrictEqual({});
});

test('an array model, or scope, gives the form of one item', () => {
  expect(empty(order.lines, ['*'])).toStrictEqual({ sku: null, cents: null });
  expect(empty([], ['sku'])).toStrictEqual({ sku: null });
  expect(empty(order, ['*'], { scope: 'lines' })).toStrictEqual({ sku: null, cents: null });
});

test('a list that contains itself ends in null', () => {
  const list = ['id'];
  list.push({ key: 'next', fields: list });
  expect(empty({}, list)).toStrictEqual({ id: null, next: null });
});

test('a throwing default follows onError', () => {
  const fields = [{ key: 'a', default: boom }];
  expect(empty({ a: 1 }, fields)).toStrictEqual({ a: null });
  expect(() => empty({ a: 1 }, fields, { onError: 'throw' })).toThrow('Cannot map a: boom');
});

test('cases follow the tag of the model, and an unknown one is no error', () => {
  const fields = [{ key: 'kind', cases: { a: ['x'] } }, 'id'];
  expect(empty({ kind: 'a' }, fields)).toStrictEqual({ x: null, id: null });
  expect(empty({ kind: 'b' }, fields)).toStrictEqual({ id: null });
});

test('the missing items at the start of an array model tell no keys', () => {
  expect(useTransform([null, undefined, { a: 1 }], ['*']).getEmpty()).toStrictEqual({ a: null });
});
