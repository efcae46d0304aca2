import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { boom } from '../engine/check.js';
import { errorOf, gives, refuses } from './check.js';

/** Holds the chain to `result`, and its reverse to `back`. */
function returns(source, steps, result, back = source) {
  gives(source, steps, result);
  const reversed = steps(map()).reverse();
  expect(reversed.build()(result)).toStrictEqual(back);
}

const same = (value) => value;
const ids = (b) => b.pick('id');
const user = { id: 1, home: { city: 'Oslo', zip: 150 } };

describe('.reverse() undoes', () => {
  test('copies and renames, and gives only what was read', () => {
    returns(
      user,
      (b) => b.pick('id').field('home.city').rename('at.town'),
      { id: 1, at: { town: 'Oslo' } },
      { id: 1, home: { city: 'Oslo' } },
    );
  });

  test('a format, to the very key', () => {
    const source = { pos_x_y: 1, HTMLUrl: 2, 'line-1': 3, _private_id: 4 };
    returns(source, (b) => b.pick(...Object.keys(source)).format('camelCase'), {
      posXY: 1,
      htmlUrl: 2,
      line1: 3,
      _privateId: 4,
    });
    returns({ posXY: 1 }, (b) => b.pick('posXY').format('snake_case'), { pos_xy: 1 });
    returns({ posXY: 1 }, (b) => b.pick('posXY').format('camelCase'), { posXy: 1 });
  });

  test('nested chains, in lists too', () => {
    const row = (b) => b.field('row_id').rename('own_id');
    for (const inner of [row, row(map())]) {
      returns(
        { all_rows: [{ row_id: 1 }, null] },
        (b) => b.field('all_rows').fields(inner).format('camelCase'),
        { allRows: [{ ownId: 1 }, null] },
      );
    }
  });

  test('groups, merges, paths and scopes', () => {
    const home = (b) => b.pick('city', 'zip');
    returns(user, (b) => b.group('g', ids).pick('home'), { g: { id: 1 }, home: user.home });
    returns(user, (b) => ids(b).field('home').fields(home).merge(), { id: 1, ...user.home });
    returns(user, (b) => home(b.scope('home')).path('key', 'id'), { ...user.home, key: 1 });
    returns(user, (b) => ids(b).field('at').scope('home'), { id: 1, at: user.home });
    returns({ a: { b: { id: 1 } } }, (b) => b.field('a').fields((a) => ids(a.scope('.b'))), {
      a: { id: 1 },
    });
  });

  test('indices, and keys that need escapes', () => {
    returns({ xs: [1, 2] }, (b) => b.path('a', 'xs[0]').path('b', 'xs.1'), { a: 1, b: 2 });
    returns({ 'a.b': 1, '*': 2 }, (b) => b.path('x', 'a\\.b').pick('\\*'), { x: 1, '*': 2 });
    returns({ years: { 2024: 1 } }, (b) => b.path('n', 'years.2024'), { n: 1 });
  });

  test('a small number as an index, unless .fields() names it', () => {
    returns({ by_rank: ['a'] }, (b) => b.pick('by_rank.0').format('camelCase'), { byRank: ['a'] });
    const named = (b) => b.field('by_rank').fields((ranks) => ranks.pick('1'));
    returns({ by_rank: { 1: 'a' } }, (b) => named(b).format('camelCase'), { byRank: { 1: 'a' } });
  });

  test('callbacks by their inverses, last first', () => {
    const steps = (b) =>
      b
        .field('n')
        .map(
          (n) => n + 1,
          (n) => n - 1,
        )
        .map(
          (n) => ({ cents: n * 100 }),
          ({ cents }) => cents / 100,
        )
        .fields((price) => price.field('cents').rename('c'));
    returns({ n: 2 }, steps, { n: { c: 300 } });
  });

  test('a copy, and a second read from inside it', () => {
    const steps = (b) => b.path('town', 'home.city').pick('id', 'home');
    const toUser = steps(map()).reverse().build();
    expect(toUser({ ...user, town: 'Bergen' }).home).toEqual({ city: 'Bergen', zip: 150 });
  });

  test('two nested chains, one inside the object of the other', () => {
    const steps = (b) =>
      b
        .field('user.home')
        .rename('home')
        .fields((home) => home.pick('city', 'zip'))
        .field('user')
        .fields(ids);
    returns({ user }, steps, { home: user.home, user: { id: 1 } });
  });
});

describe('on the way back', () => {
  test('computed fields are skipped, defaults are values, and what was dropped stays so', () => {
    const steps = (b) =>
      b
        .compute('n', () => 1)
        .field('body')
        .default('')
        .field('xs')
        .filter(Boolean)
        .field('home')
        .omit('zip');
    const back = { body: '', xs: [1], home: { city: 'Oslo' } };
    returns({ ...user, xs: [0, 1] }, steps, { n: 1, ...back }, back);
  });

  test('a key that the body lacks stays out, and calls no inverse', () => {
    const chain = map().field('a').map(same, boom).field('b').default(0).pick('c.d', 'id');
    expect(chain.reverse().build()({ id: 1, extra: 2 })).toStrictEqual({ id: 1 });
  });

  test('null reaches the inverse of .map(), but not that of .mapPresent()', () => {
    const chain = map().field('a').map(same, String).field('b').mapPresent(same, String);
    expect(chain.reverse().build()({ a: null, b: null })).toEqual({ a: 'null', b: null });
  });

  test('an inverse that throws is a MappingError at the place in the body', () => {
    const toBody = map().field('a').rename('b').map(same, boom).reverse().build();
    errorOf(() => toBody([{ b: 1 }]), [0, 'b']);
  });

  test('the chain is reusable, has plain fields, and takes more steps', () => {
    const reversed = map(user, { rate: 1 }).pick('id').path('town', 'home.city').reverse();
    expect(reversed.toFields()).toEqual(['id', { key: 'town', newKey: 'home.city' }]);
    expect(reversed.toOptions()).toEqual({ onError: 'throw', instances: 'data' });
    refuses(() => reversed.value(), /no model/);
    expect(reversed.compute('v', () => 2).build()({ id: 1 })).toEqual({ id: 1, v: 2 });
  });

  test('it can be reversed again', () => {
    const again = map().pick('user_id').format('camelCase').reverse().reverse();
    expect(again.build()({ user_id: 1 })).toEqual({ userId: 1 });
  });
});

describe('a copied object under a format', () => {
  const copy = (b) => b.field('user_data').format('camelCase');

  test.each([{ avatar_url: 1 }, [{ id: 1 }, { home: { zip_code: 1 } }]])(
    'is refused when a key of several words is met, as in %j',
    (data) => {
      const result = copy(map({ user_data: data })).value();
      const error = errorOf(() => copy(map()).reverse().build()(result), ['userData']);
      expect(error.message).toContain('cannot undo user_data: the format changes its keys');
    },
  );

  test('goes back when its keys are single words, or are shielded', () => {
    const data = { id: 1, at: new Date(0), '+1': [{ n: 2 }] };
    returns({ user_data: data }, copy, { userData: data });
    const dictionaries = [{ en_gb: { id: 1 } }];
    returns({ user_data: dictionaries }, (b) => copy(b).keepKeys(), { userData: dictionaries });
    const deep = { a_a: { b_b: 1 } };
    returns({ user_data: deep }, (b) => copy(b).keepKeys('deep'), { userData: deep });
    errorOf(() => copy(map()).keepKeys().reverse().build()({ userData: deep }), ['userData']);
  });

  test('is left to the inverse if a callback made it', () => {
    const steps = (b) =>
      copy(b).map(
        (url) => ({ avatarUrl: url }),
        ({ avatarUrl }) => avatarUrl,
      );
    returns({ user_data: 'a.png' }, steps, { userData: { avatarUrl: 'a.png' } });
  });

  test('may have a cycle', () => {
    const data = { id: 1 };
    data.self = data;
    expect(copy(map()).reverse().build()({ userData: data }).user_data).toBe(data);
  });
});

describe('.reverse() refuses, and names the field', () => {
  const DATA = 'its keys depend on the data';
  const OVERLAP = 'another field overlaps it';
  const ALONE = 'name its keys with .fields() alone';
  const LAST = 'name its keys with .fields() last';

  test.each([
    [(b) => b.all(), '*', DATA],
    [(b) => b.field('a.*.b'), 'a.*.b', DATA],
    [(b) => b.path('a', 'xs.*.id'), 'a', DATA],
    [(b) => b.scope('xs.*').pick('id'), 'the scope', DATA],
    [(b) => b.match('t', { x: ids }), 't', DATA],
    [(b) => b.field('a').map(same), 'a', 'its callback has no inverse'],
    [(b) => b.field('a').mapPresent(same).map(same, same), 'a', 'its callback has no inverse'],
    [(b) => b.field('a').fields((a) => a.field('b').map(same)), 'b', 'its callback has no inverse'],
    [(b) => b.field('a').merge(), 'a', ALONE],
    [(b) => b.field('a').map(same, same).fields(ids).merge(), 'a', ALONE],
    [(b) => b.group('a', ids).map(same, same), 'a', ALONE],
    [(b) => b.path('a', '.'), 'a', ALONE],
    [(b) => b.field('a').fields(ids).filter(same).format('camelCase'), 'a', LAST],
    [(b) => b.group('a', ids).omit('b').format('camelCase'), 'a', LAST],
    [(b) => b.field('a').fields(ids).omit('b').merge().format('camelCase'), 'a', LAST],
    [(b) => b.field('a').fields((a) => a.path('b', 'id')), 'b', 'it reads from outside its object'],
    // Two writes to one place.
    [(b) => b.pick('a').field('b').rename('a'), 'a', OVERLAP],
    [(b) => b.pick('a_b', 'aB').format('camelCase'), 'a_b', OVERLAP],
    [(b) => b.pick('a').field('b').rename('a.b'), 'b', OVERLAP],
    [(b) => b.pick('a').compute('a.b', same), 'a.b', OVERLAP],
    // A part would replace the whole that another field read.
    [(b) => b.pick('a').path('b', 'a').fields(ids), 'b', OVERLAP],
    [(b) => b.pick('a').path('b', 'a').omit('id'), 'b', OVERLAP],
    [(b) => b.pick('a').path('b', 'a.inner').fields(ids), 'b', OVERLAP],
    [(b) => b.path('b', 'a').filter(same).pick('a'), 'b', OVERLAP],
    [(b) => b.field('a').filter(same).path('b', 'a[0]'), 'b', OVERLAP],
  ])('%s', (steps, name, cause) => {
    const chain = steps(map());
    refuses(() => chain.reverse(), `.reverse() cannot undo ${name}: ${cause}`);
  });
});

test('of two fields that read one place, the longer path wins, or else the later', () => {
  const inner = map().path('name', 'user.name').pick('user').reverse().build();
  expect(inner({ name: 'a', user: { id: 1, name: 'b' } })).toEqual({ user: { id: 1, name: 'a' } });
  expect(map().pick('id').path('key', 'id').reverse().build()({ id: 1, key: 2 })).toEqual({
    id: 2,
  });
});
