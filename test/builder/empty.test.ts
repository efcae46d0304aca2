import { expect, test } from 'vitest';
import { ref } from 'vue';
import { map, useTransform } from '../../src/index.js';
import { boom } from '../engine/check.js';

const ids = (b) => b.pick('id');

test.each([
  [(b) => b.pick('a', 'b.c'), { a: null, b: { c: null } }],
  [(b) => b.field('a').rename('b_b').default('').format('camelCase'), { bB: '' }],
  [(b) => b.path('a', 'b.c').compute('d', boom), { a: null, d: null }],
  [(b) => b.field('a').map(boom).default(0), { a: 0 }],
  [(b) => b.field('a').mapPresent(boom).default(0), { a: 0 }],
  // The default is what the callback would get, and not what the field would hold.
  [(b) => b.field('a').default(0).map(boom), { a: null }],
  [(b) => b.field('a').fields(ids), { a: { id: null } }],
  [(b) => b.field('a').fields(ids(map())), { a: { id: null } }],
  [(b) => b.field('a').filter(boom).fields(ids), { a: [] }],
  [(b) => b.field('a').fields(ids).default([]), { a: [] }],
  [(b) => b.field('a').fields(ids).merge(), { id: null }],
  [
    (b) =>
      b
        .field('a')
        .fields((a) => a.pick('b_b', 'c_c'))
        .omit('c_c')
        .format('camelCase'),
    { a: { bB: null } },
  ],
  [(b) => b.field('a').default('none'), { a: 'none' }],
  [(b) => b.group('a', ids), { a: { id: null } }],
  [(b) => b.scope('a').pick('id'), { id: null }],
  [(b) => b.all(), {}],
  [(b) => b.pick('a').match('t', { x: ids }), { a: null }],
  [(b) => b.match('t', {}, ids), { t: null, id: null }],
])('the empty form of %s', (steps, expected) => {
  const chain = steps(map());
  expect(chain.getEmpty()).toStrictEqual(expected);
  expect(useTransform(null, chain.toFields(), chain.toOptions()).getEmpty()).toStrictEqual(
    expected,
  );
});

test('a model tells the keys of a wildcard, the arrays and the case', () => {
  const model = { a: 1, t: 'x', rows: [{ id: 1 }] };
  for (const given of [model, [model], ref(model)]) {
    expect(
      map(given).all().field('rows').fields(ids).match('t', { x: ids }).getEmpty(),
    ).toStrictEqual({ a: null, rows: [], t: null, id: null });
  }
});

test('each empty form is fresh', () => {
  const chain = map().field('tags').default([]);
  chain.getEmpty().tags.push('changed');
  expect(chain.getEmpty()).toEqual({ tags: [] });
});

test("a default gets the context that is passed, or else the chain's", () => {
  const steps = (b) => b.field('unit').default((context) => context.unit);
  expect(steps(map()).getEmpty({ unit: 'kg' })).toEqual({ unit: 'kg' });
  expect(steps(map({}, { unit: 'g' })).getEmpty()).toEqual({ unit: 'g' });
  expect(steps(map({}, { unit: 'g' })).getEmpty({ unit: 'kg' })).toEqual({ unit: 'kg' });
});
