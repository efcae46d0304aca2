import { expect, test } from 'vitest';
import { map } from '../../src/index.js';

const f = (value) => value;
const mapping = expect.any(Function);
const ids = (b) => b.pick('id');

test.each([
  [(b) => b, []],
  [(b) => b.field('a'), ['a']],
  [(b) => b.pick('a', 'b.*.c').field('d'), ['a', 'b.*.c', 'd']],
  [(b) => b.all(), ['*']],
  [(b) => b.all().omit('a').omit('b'), [{ key: '*', omit: ['a', 'b'] }]],
  [(b) => b.path('a', '.b'), [{ key: 'a', path: '.b' }]],
  [(b) => b.compute('a', f), [{ key: 'a', mapping }]],
  [(b) => b.group('a', ids), [{ key: 'a', path: '.', fields: ['id'] }]],
  [
    (b) => b.match('t', { x: ids }, (other) => other),
    [{ key: 't', cases: { x: ['t', 'id'] }, otherwise: ['t'] }],
  ],
])('%s is the list that a person would write', (steps, fields) => {
  expect(steps(map()).toFields()).toStrictEqual(fields);
});

test.each([
  [(a) => a.rename('b').filter(f), { newKey: 'b', filter: f }],
  [(a) => a.default(0), { default: 0 }],
  [(a) => a.default(f), { default: f }],
  [(a) => a.map(f), { mapping }],
  [(a) => a.omit('x', 'y'), { omit: ['x', 'y'] }],
  [(a) => a.merge(), { merge: true }],
  [(a) => a.keepKeys(), { keepKeys: true }],
  [(a) => a.keepKeys('deep'), { keepKeys: 'deep' }],
  [(a) => a.scope('b'), { path: 'b' }],
  [(a) => a.scope('b').filter(f), { scope: 'b', filter: f }],
  [(a) => a.fields(ids), { fields: ['id'] }],
  [(a) => a.fields(ids(map())), { fields: ['id'], newRoot: true }],
  [(a) => a.fields((b) => ids(b).format('camelCase')), { fields: ['id'], format: 'camelCase' }],
  [(a) => a.fields((b) => ids(b.scope('.x'))), { fields: ['id'], start: '.x' }],
  // Steps in the engine's own order share one entry.
  [
    (a) => a.mapPresent(f).filter(f).fields(ids).default([]),
    { mapping, filter: f, fields: ['id'], default: [] },
  ],
  // Any other order is piped.
  [(a) => a.default(0).map(f), { default: 0, pipe: [{ mapping }] }],
  [(a) => a.map(f).default(0), { mapping, pipe: [{ default: 0 }] }],
  [(a) => a.filter(f).map(f).filter(f), { filter: f, pipe: [{ mapping, filter: f }] }],
  [(a) => a.fields(ids).omit('id'), { fields: ['id'], pipe: [{ omit: ['id'] }] }],
])('%s is the entry that a person would write', (steps, properties) => {
  expect(steps(map().field('a')).toFields()).toStrictEqual([{ key: 'a', ...properties }]);
});

test('.toOptions() holds what belongs to the whole chain', () => {
  expect(map({}).pick('a').toOptions()).toStrictEqual({ onError: 'throw', instances: 'data' });
  expect(map({}, { rate: 2 }).scope('a').format('camelCase').toOptions()).toStrictEqual({
    onError: 'throw',
    instances: 'data',
    context: { rate: 2 },
    scope: 'a',
    format: 'camelCase',
  });
});

test('a list without callbacks survives JSON', () => {
  const fields = map().all().omit('pin').field('a').default([]).fields(ids).toFields();
  expect(JSON.parse(JSON.stringify(fields))).toStrictEqual(fields);
});
