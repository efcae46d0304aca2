import { expect, test } from 'vitest';
import { z } from 'zod';
import { compile, fromSchema, map } from '../../src/index.js';
import { boom } from '../engine/check.js';
import { errorOf, failsAt, gives, refuses } from './check.js';

const user = map().pick({ user_name: 'login' }).field('bio').default('');
const toUser = user.build();
const ada = { login: 'ada', pw: 'x' };
const out = { user_name: 'ada', bio: '' };

test.each([ada, [ada, null, 3, [ada]], [], null, undefined, 'text'].map((u) => [u]))(
  'it maps %j as its chain does',
  (u) => {
    for (const after of [
      (b) => b,
      (b) => b.default(0),
      (b) => b.format('camelCase'),
      (b) => b.omit('bio'),
    ]) {
      const expected = after(map({ u }).field('u').fields(user)).value();
      gives({ u }, (b) => after(b.field('u').fields(toUser)), expected);
    }
  },
);

test('it serves in a group, a merge, a wildcard and after .pick()', () => {
  gives(ada, (b) => b.group('by', toUser), { by: out });
  gives({ u: ada }, (b) => b.field('u').fields(toUser).merge().format('camelCase'), {
    userName: 'ada',
    bio: '',
  });
  gives({ d: { a: ada } }, (b) => b.field('d.*').fields(toUser), { d: { a: out } });
  gives({ a: ada, c: [ada] }, (b) => b.pick('a', { b: 'c' }).fields(toUser), { a: out, b: [out] });
  gives({ x: ada }, (b) => b.field('u').scope('x').fields(toUser), { u: out });
  gives({ u: ada }, (b) => b.field('u').fields(compile(['login'])), { u: { login: 'ada' } });
  gives({ ...ada, k: 'a' }, (b) => b.match('k', { a: toUser }), { k: 'a', ...out });
});

test('it gets the outer context', () => {
  const rate = map()
    .compute('rate', (_, { context }) => context.rate)
    .build();
  const run = map().field('l').fields(rate).group('g', rate).build();
  expect(run({ l: [{}] }, { rate: 2 })).toStrictEqual({ l: [{ rate: 2 }], g: { rate: 2 } });
});

test('its errors get the outer place', () => {
  const strict = map()
    .field('home')
    .fields((h) => h.field('zip').map(boom))
    .build();
  const model = { l: [{}, { home: {} }] };
  const error = failsAt(model, (b) => b.field('l').fields(strict), ['l', 1, 'home', 'zip']);
  expect(error.message).toBe('Cannot map l[1].home.zip: boom');
  expect(error.cause.message).toBe('boom');
  failsAt(
    model,
    (b) =>
      b
        .field('l')
        .filter((r) => r.home)
        .fields(strict),
    ['l', 1, 'home', 'zip'],
  );
  failsAt(model.l, (b) => b.group('g', strict), [1, 'home', 'zip']);
  const outer = map().field('l').fields(strict).build();
  failsAt({ m: model }, (b) => b.field('m').fields(outer), ['m', 'l', 1, 'home', 'zip']);
});

test('one that was built from a schema checks each value', () => {
  const checked = fromSchema(z.object({ id: z.coerce.number() }))
    .all()
    .build();
  gives({ l: [{ id: '1' }, null] }, (b) => b.field('l').fields(checked), { l: [{ id: 1 }, null] });
  failsAt({ l: [{ id: 'x' }] }, (b) => b.field('l').fields(checked), ['l', 0]);
  failsAt({ l: 'oops' }, (b) => b.field('l').fields(checked), ['l']);
});

test('it is the property mapper of a stage', () => {
  expect(map().field('u').fields(toUser).group('g', toUser).toFields()).toStrictEqual([
    { key: 'u', mapper: toUser },
    { key: 'g', path: '.', mapper: toUser },
  ]);
  const run = compile([{ key: 'l', mapper: boom }], { onError: 'throw' });
  errorOf(() => run({ l: [null, {}] }), ['l', 1]);
});

test('its empty form is null or a default, and it has no reverse', () => {
  const chain = map().field('u').fields(toUser).field('l').fields(toUser).default([]);
  expect(chain.getEmpty()).toStrictEqual({ u: null, l: [] });
  refuses(
    () => chain.reverse(),
    '.reverse() cannot undo u: a built mapper has no inverse: pass its chain',
  );
  refuses(() => map().group('g', toUser).reverse(), /pass its chain/);
});
