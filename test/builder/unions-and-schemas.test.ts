import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromSchema, map } from '../../src/index.js';
import { gives as listGives } from '../engine/check.js';
import { failsAt, gives } from './check.js';

test('the case undefined takes a missing tag', () => {
  const cases = { a: (b) => b.pick('x'), undefined: (b) => b.pick('y'), null: (b) => b.pick('z') };
  const model = { x: 1, y: 2, z: 3 };
  gives(model, (b) => b.match('k', cases), { y: 2 });
  gives(model, (b) => b.match('meta.k', cases, (c) => c.all()), { y: 2 });
  gives({ ...model, k: undefined }, (b) => b.match('k', cases), { y: 2 });
  gives({ ...model, k: null }, (b) => b.match('k', cases), { k: null, z: 3 });
  failsAt({ k: {} }, (b) => b.match('k', cases), ['k']);
  listGives(model, [{ key: 'k', cases: { undefined: ['y'] } }], { y: 2 });
});

// biome-ignore format: one case to a line
describe.each([
  ['its own format', (steps) => (b) => steps(b).format('camelCase')],
  ['a shallow format', (steps) => (b) => steps(b).format('camelCase', { deep: false })],
  ['the scope "."', (steps) => (b) => steps(b.scope('.'))],
  ['.dropNulls()', (steps) => (b) => steps(b).dropNulls()],
  ['a reusable chain', (steps) => steps(map())],
])('a case with %s is as any other', (_, dress) => {
  const model = { k: 'a', x: 1, y: 2, u: { p: 3, q: 4 } };
  test.each([
    ['renames the tag', (b) => b, (c) => c.field('k').rename('type')],
    ['maps the tag', (b) => b, (c) => c.field('k').map((k) => `${k}!`)],
    ['has .all()', (b) => b.pick({ z: 'x' }), (c) => c.all()],
    ['has .all() where the tag is renamed', (b) => b.pick({ type: 'k' }), (c) => c.all()],
    ['has .all() beside a changed key', (b) => b.field('x').map(String), (c) => c.all()],
    ['moves a key out of .all()', (b) => b.all(), (c) => c.pick({ z: 'x', type: 'k' })],
    ['merges a key out of .all()', (b) => b.all(), (c) => c.field('u').merge()],
    ['has a case that omits', (b) => b.all(), (c) => c.match('y', { 2: (d) => d.all().omit('x').format('camelCase') })],
    ['omits from .all()', (b) => b.all(), (c) => c.all().omit('x', 'u.p')],
    ['has a case that moves a key', (b) => b.all(), (c) => c.match('y', { 2: (d) => d.pick({ z: 'x' }) })],
  ])('when it %s', (_, first, steps) => {
    const expected = first(map(model)).match('k', { a: steps }).value();
    gives(model, (b) => first(b).match('k', { a: dress(steps) }), expected);
  });
});

// biome-ignore format: one case to a line
describe('a case', () => {
  const model = { the_kind: 'a', the_id: 1, the_data: { the_kind: 'b', x_y: 2 } };

  test('with a format of its own leaves the tag and .all() to the outer one', () => {
    const cases = { a: (c) => c.pick('the_id').format('camelCase') };
    gives(model, (b) => b.all().omit('the_data').match('the_kind', cases), { the_kind: 'a', theId: 1 });
    gives(model, (b) => b.match('the_kind', { a: (c) => c.pick('the_kind').format('camelCase') }), { theKind: 'a' });
  });

  test('adds to a key of .all() with a dotted path', () => {
    const user = { k: 'a', u: { p: 1, q: 2 } };
    const text = (c) => c.field('u.p').map(String).compute('x_y', () => 3);
    const changed = { k: 'a', u: { p: '1', q: 2 } };
    gives(user, (b) => b.all().match('k', { a: (c) => text(c).format('camelCase') }), { ...changed, xY: 3 });
    gives([user], (b) => b.all().match('k', { a: text(map()) }), [{ ...changed, x_y: 3 }]);
    gives(user, (b) => b.match('k', { a: (c) => text(c.scope('.')) }).all(), { ...changed, x_y: 3 });
  });

  test('with a scope names keys of another object', () => {
    const cases = { a: (c) => c.scope('.the_data').pick({ inner: 'the_kind' }) };
    gives(model, (b) => b.match('the_kind', cases), { the_kind: 'a', inner: 'b' });
  });
});

test('a primitive is handed to a nested schema', () => {
  const user = fromSchema(z.object({ id: z.number() })).all();
  const steps = (b) => b.field('u').fields(user);
  for (const u of ['oops', '', 0, false]) {
    expect(failsAt({ u }, steps, ['u']).cause.issues).toHaveLength(1);
  }
  failsAt({ u: [{ id: 1 }, 'oops'] }, steps, ['u', 1]);
  failsAt({ d: { a: 'oops' } }, (b) => b.field('d.*').fields(user), ['d', 'a']);
  failsAt({ u: 'oops' }, (b) => steps(b).default({ id: 0 }), ['u']);
  gives({ u: [null, { id: 1 }] }, steps, { u: [null, { id: 1 }] });
  const parsed = fromSchema(z.string().transform((text) => JSON.parse(text))).pick('id');
  gives({ u: '{ "id": 1, "pw": 2 }' }, (b) => b.field('u').fields(parsed), { u: { id: 1 } });
});

test('a dictionary with a number for a key is reversed through .fields()', () => {
  const chain = map()
    .field('ranks')
    .fields((ranks) => ranks.pick({ top: '1' }))
    .merge();
  expect(
    map()
      .field('ranks')
      .fields((ranks) => ranks.pick({ top: '1' }))
      .reverse()
      .build()({ ranks: { top: 'a' } }),
  ).toStrictEqual({ ranks: { 1: 'a' } });
  expect(chain.reverse().build()({ top: 'a' })).toStrictEqual({ ranks: { 1: 'a' } });
});
