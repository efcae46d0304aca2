import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromSchema, map } from '../../src/index.js';
import { gives as listGives } from '../engine/check.js';
import { gives } from './check.js';

const team = { us: [{ id: 1, pw: 'x' }] };
const us = [{ id: 1 }];
const all = (b) => b.all();

// biome-ignore format: one case to a line
describe.each(['us.*.pw', 'us.pw', '**.pw'])('after .all().omit(%j)', (secret) => {
  test.each([
    ['.rename()', (b) => b.field('us').rename('people'), { people: us }],
    ['.pick()', (b) => b.pick('us'), { us }],
    ['.pick() with a name', (b) => b.pick({ people: 'us' }), { people: us }],
    ['.pick() of one row', (b) => b.pick({ first: 'us.0' }), { us, first: us[0] }],
    ['.filter()', (b) => b.field('us').filter(Boolean), { us }],
    ['.default()', (b) => b.field('us').default([]), { us }],
    ['.required()', (b) => b.field('us').required(), { us }],
    ['.map()', (b) => b.field('us').map((rows) => JSON.stringify(rows)), { us: '[{"id":1}]' }],
    ['.mapPresent()', (b) => b.field('us').mapPresent((rows) => rows[0]), { us: us[0] }],
    ['.merge()', (b) => b.field('us.0').merge(), { us, id: 1 }],
    ['.merge() of each row', (b) => b.field('us.*').merge(), { us, id: 1 }],
    ['.keepKeys()', (b) => b.field('us').keepKeys('deep').format('PascalCase'), { Us: us }],
    ['another .omit()', (b) => b.field('us').omit('id'), { us: [{}] }],
    ['.fields()', (b) => b.field('us').fields(all), { us }],
    ['.fields() with a chain', (b) => b.field('us').fields(map().all()), { us }],
    ['.fields() with a mapper', (b) => b.field('us').fields(map().all().build()), { us }],
    ['.fields() with a schema', (b) => b.field('us').fields(fromSchema(z.looseObject({})).all()), { us }],
    ['.fields() twice', (b) => b.field('us').fields(all).fields(all), { us }],
    ['.filter() and .fields()', (b) => b.field('us').filter(Boolean).fields(all), { us }],
    ['a wildcard', (b) => b.field('us.*').rename('rows.*'), { us, rows: us }],
    ['two wildcards', (b) => b.field('us.*.*').rename('rows.*.*'), { us, rows: us }],
    ['.path()', (b) => b.path('people', 'us'), { us, people: us }],
    ['.path() of the whole object', (b) => b.path('raw', '.'), { us, raw: { us } }],
    ['a collecting .path()', (b) => b.path('rows', 'us.*'), { us, rows: us }],
    ['a .path() that collects values', (b) => b.path('values', 'us.*.*'), { us, values: [1] }],
    ['.scope()', (b) => b.field('first').scope('us.0'), { us, first: us[0] }],
    ['.group()', (b) => b.group('g', all), { us, g: { us } }],
    ['.group() with a mapper', (b) => b.group('g', map().all().build()), { us, g: { us } }],
    ['.group() with a scope', (b) => b.group('g', map().scope('us').all()), { us, g: us }],
    ['a read from the root', (b) => b.field('us').fields((u) => u.path('all', 'us')), { us: [{ all: us }] }],
    ['a second .all()', all, { us }],
    ['a case', (b) => b.match('k', {}, all), { us }],
    ['a case with a format', (b) => b.match('k', {}, (c) => c.pick('us').format('PascalCase')), { Us: [{ Id: 1 }] }],
    ['a case with a scope', (b) => b.match('k', {}, (c) => c.scope('.us.0').all()), { us, id: 1 }],
  ])('%s copies no secret', (_, steps, expected) => {
    gives(team, (b) => steps(b.all().omit(secret)), expected);
  });

  test('a field that stands before the omit copies none either', () => {
    gives(team, (b) => b.pick({ people: 'us' }).all().omit(secret), { people: us });
    gives(team, (b) => b.all().all().omit(secret), { us });
  });

  test('a field that names the secret gets it', () => {
    const named = (steps, expected) => gives(team, (b) => steps(b.all().omit(secret)), expected);
    named((b) => b.field('us.*.pw'), team);
    named((b) => b.pick({ pws: 'us.*.pw', first: 'us.0.pw' }), { us, pws: ['x'], first: 'x' });
    named((b) => b.field('us').fields((u) => u.pick('pw')), { us: [{ pw: 'x' }] });
  });

  test('a predicate, .compute(), .extend() and info see the source', () => {
    const sees = (steps, expected) => gives(team, (b) => steps(b.all().omit(secret)), expected);
    sees((b) => b.field('us').filter((u) => u.pw === 'x'), { us });
    sees((b) => b.field('us').filter((u) => u.pw).filter((u) => u.pw), { us });
    sees((b) => b.compute('n', (t) => t.us[0].pw), { us, n: 'x' });
    sees((b) => b.extend((t) => ({ n: t.us[0].pw })), { us, n: 'x' });
    sees((b) => b.field('us').map((_, { current }) => current.us[0].pw), { us: 'x' });
    sees((b) => b.field('us').fields((u) => u.compute('n', (row) => row.pw)), { us: [{ n: 'x' }] });
  });
});

describe('an omitted top key', () => {
  const user = { k: 'a', id: 1, pw: 'x' };
  const safe = { k: 'a', id: 1 };

  test('stays out of a second .all(), and of the .all() of a case', () => {
    gives(user, (b) => b.all().omit('pw').all(), safe);
    gives(user, (b) => b.all().omit('pw').match('k', { a: all }), safe);
    gives(user, (b) => b.match('k', { a: all }).all().omit('pw'), safe);
    gives(user, (b) => b.all().match('k', { a: (c) => c.all().omit('pw') }), safe);
    gives(
      user,
      (b) =>
        b
          .all()
          .omit('pw')
          .match('k', { a: (c) => c.match('id', { 1: all }) }),
      safe,
    );
    gives(user, (b) => b.all().omit('pw').all().omit('id'), { k: 'a' });
  });

  test('stays out under a format, a scope and in an array model', () => {
    gives(user, (b) => b.all().omit('pw').all().format('PascalCase'), { K: 'a', Id: 1 });
    gives({ user }, (b) => b.scope('user').all().omit('pw').path('whole', 'user'), {
      ...safe,
      whole: safe,
    });
    gives([user], (b) => b.all().omit('pw').group('g', all), [{ ...safe, g: safe }]);
  });

  test('stays out where a step follows the omit', () => {
    gives(user, (b) => b.all().omit('pw').map(String), { k: 'a', id: '1' });
    gives(user, (b) => b.all().omit('pw').rename('data.*'), { data: safe });
    gives(user, (b) => b.all().rename('data.*').omit('pw'), { data: safe });
    gives(user, (b) => b.all().keepKeys().omit('pw'), safe);
  });

  test('is not copied as the tag of .match()', () => {
    gives(user, (b) => b.all().omit('k', 'pw').match('k', { a: all }), { id: 1 });
    gives(user, (b) => b.match('k', { a: (c) => c.all().omit('k', 'pw') }), { id: 1 });
  });

  test('stays out of the empty form', () => {
    expect(map(user).all().omit('pw').all().getEmpty()).toStrictEqual({ k: null, id: null });
  });

  test('is free again in another object', () => {
    const model = { pw: 'x', inner: { pw: 'y' } };
    gives(model, (b) => b.all().omit('pw').field('inner').fields(all), { inner: { pw: 'y' } });
  });
});

test('a named segment passes through arrays, and a digit is an index', () => {
  const row = { id: 1, pw: 'x' };
  gives({ us: row }, (b) => b.all().omit('us.pw'), { us: us[0] });
  gives({ us: [[row], null, 2] }, (b) => b.all().omit('us.pw'), { us: [us, null, 2] });
  gives({ t: [{ us: [row] }] }, (b) => b.all().omit('t.us.pw'), { t: [{ us }] });
  gives({ t: team }, (b) => b.field('t').omit('us.pw'), { t: { us } });
  gives({ us: [row, row] }, (b) => b.all().omit('us.0.pw'), { us: [us[0], row] });
  gives(
    { us: [row, row] },
    (b) =>
      b
        .all()
        .omit('us.1.pw')
        .field('us')
        .filter((_, at) => at),
    { us },
  );
});

test('in a list, a path may repeat the key of its wildcard', () => {
  const model = { u: { id: 1, pw: 'x' } };
  listGives(model, [{ key: 'u.*', omit: ['u.pw'] }], { u: { id: 1 } });
  listGives(model, [{ key: 'u.*', omit: ['pw'] }], { u: { id: 1 } });
  listGives(model, [{ key: 'u.*', newKey: 'v.*', omit: ['u.pw'] }], { v: { id: 1 } });
  listGives({ a: model }, [{ key: 'a.u.*', omit: ['a.u.pw'] }], { a: { u: { id: 1 } } });
  listGives(team, [{ key: 'us.*', omit: ['us.*.pw'] }], { us });
  listGives(team, [{ key: 'us.*', omit: ['us.0.pw'] }], { us });
  listGives({ us: model }, ['*', { key: 'us.*', omit: ['us.*.pw'] }], { us: { u: { id: 1 } } });
  listGives(team, [{ key: 'us.*', omit: ['us.pw'] }], { us });
  listGives(team, [{ key: 'us.*.*', omit: ['us.*.pw'] }], { us });
  listGives(team, [{ key: 'us.*.*', omit: ['us.pw'] }], { us });
});

test('in a list, an omit on a key that ends in * holds for the other entries', () => {
  const model = { u: { id: 1, pw: 'x' } };
  for (const omit of [['pw'], ['u.pw']]) {
    listGives(model, [{ key: 'u.*', omit }, 'u.*'], { u: us[0] });
    listGives(
      model,
      [
        { key: 'u', newKey: 'v' },
        { key: 'u.*', omit },
      ],
      { v: us[0], u: us[0] },
    );
    listGives(model, [{ key: 'u.*', omit }, 'u.pw'], model);
    listGives(model, [{ key: 'u.*', omit }, '*'], { u: us[0] });
    listGives(model, ['*', { key: 'u.*', newKey: 'v.*', omit }], { u: us[0], v: us[0] });
  }
  listGives(
    team,
    [
      { key: 'us.*', omit: ['pw'] },
      { key: 'to', path: 'us' },
    ],
    { us, to: us },
  );
  listGives(
    team,
    [
      { key: 'us.*', omit: ['us.*.pw'] },
      { key: 'to', path: 'us' },
    ],
    { us, to: us },
  );
});

test('in a list, an omit beside fields holds for every entry of them', () => {
  const fields = [{ key: 't', omit: ['us.pw'], fields: ['*', { key: 'us', newKey: 'people' }] }];
  listGives({ t: team }, fields, { t: { people: us } });
});
