import { expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { freeze } from '../engine/check.js';

const model = { id: 1, kind: 'a', rows: [{ row_id: 1 }, null] };
const ids = (b) => b.pick('id');

const steps = [
  (b) => b.field('id'),
  (b) => b.pick('id'),
  (b) => b.all(),
  (b) => b.path('key', 'id'),
  (b) => b.compute('n', () => 1),
  (b) => b.group('g', ids),
  (b) => b.match('kind', { a: ids }),
  (b) => b.rename('other'),
  (b) => b.filter(Boolean),
  (b) => b.fields(ids),
  (b) => b.map(String),
  (b) => b.mapPresent(String),
  (b) => b.default(0),
  (b) => b.omit('row_id'),
  (b) => b.merge(),
  (b) => b.keepKeys(),
  (b) => b.format('camelCase'),
];

test.each(steps)('%s gives a new chain, and leaves its own as it was', (step) => {
  const open = map(model).pick('kind').field('rows');
  for (const base of [open, open.default([]).filter(() => true)]) {
    const state = () => [base.toFields(), base.toOptions()];
    const before = state();
    expect(step(freeze(base))).not.toBe(base);
    expect(state()).toStrictEqual(before);
    expect(base.value()).toStrictEqual({ kind: 'a', rows: model.rows });
  }
});

test('branches from one open field do not affect each other', () => {
  const base = map({ a: 1, b: 2, c: 3, d: 4 }).all().omit('a');
  const [left, right] = [base.omit('b'), base.omit('c').map(String)];
  expect(left.value()).toEqual({ c: 3, d: 4 });
  expect(right.value()).toEqual({ b: '2', d: '4' });
  expect(base.value()).toEqual({ b: 2, c: 3, d: 4 });
});

test('a scope stays on its branch', () => {
  const start = map({ id: 1, inner: { id: 2 } });
  const field = start.field('id');
  expect(start.scope('inner').pick('id').value()).toEqual({ id: 2 });
  expect(field.scope('inner.id').value()).toEqual({ id: 2 });
  expect([start.pick('id').value(), field.value()]).toEqual([{ id: 1 }, { id: 1 }]);
});

test('changing the list or options that a chain gave does not change the chain', () => {
  const chain = map({ user: { id: 1, pin: 7 } })
    .field('user')
    .fields(ids)
    .field('tags')
    .default([]);
  const fields = chain.toFields();
  fields[0].fields.push('pin');
  fields[1].default.push('changed');
  fields.pop();
  chain.toOptions().format = 'CONSTANT_CASE';
  expect(chain.value()).toEqual({ user: { id: 1 }, tags: [] });
});

test('changing an argument later does not change the chain', () => {
  const tags = [];
  const cases = { a: ids };
  const chain = map(model).field('tags').default(tags).match('kind', cases);
  tags.push('changed');
  cases.a = (b) => b.pick('rows');
  expect(chain.value()).toEqual({ tags: [], kind: 'a', id: 1 });
});

test('one reusable chain serves under two formats', () => {
  const row = map().pick('row_id');
  const rows = map(model).field('rows').fields(row);
  expect(rows.format('camelCase').value()).toEqual({ rows: [{ rowId: 1 }, null] });
  expect(rows.value()).toEqual({ rows: [{ row_id: 1 }, null] });
});
