import { expect, test } from 'vitest';
import { map, useTransform } from '../../src/index.js';
import { failsAt, gives, refuses, stores } from './check.js';

test('null and undefined are an error with the place, and all else passes', () => {
  for (const a of [0, '', false, Number.NaN, []])
    gives({ a }, (b) => b.field('a').required(), { a });
  expect(failsAt({ a: null }, (b) => b.field('a').required(), ['a']).message).toMatch(
    /^Cannot map a: .*null/,
  );
  failsAt({}, (b) => b.field('a.b').rename('c').required(), ['a', 'b']);
  failsAt([{ a: 1 }, {}], (b) => b.field('a').required(), [1, 'a']);
  failsAt({ l: [{ a: 1 }, {}] }, (b) => b.field('l.*.a').required(), ['l', 1, 'a']);
  failsAt(
    { l: [{ a: 1 }, {}] },
    (b) =>
      b
        .field('l')
        .filter((_, at) => at)
        .fields((r) => r.pick('a').required()),
    ['l', 1, 'a'],
  );
  failsAt({ a: 1, b: null }, (b) => b.all().required(), ['b']);
  failsAt({}, (b) => b.path('a', 'x.y').required(), ['x', 'y']);
  failsAt({ a: 1 }, (b) => b.field('a').scope('x.y').required(), ['x', 'y']);
  failsAt({}, (b) => b.compute('a', () => null).required(), ['a']);
  failsAt({}, (b) => b.field('a').required().merge(), ['a']);
  failsAt(
    {},
    (b) =>
      b
        .field('a')
        .required()
        .fields((a) => a.path('x', 'y')),
    ['a'],
  );
});

test('it checks the value where it stands among the steps', () => {
  gives({}, (b) => b.field('a').default(1).required(), { a: 1 });
  gives(
    {},
    (b) =>
      b
        .field('a')
        .map(() => 1)
        .required(),
    { a: 1 },
  );
  gives(
    { a: 1 },
    (b) =>
      b
        .field('a')
        .required()
        .map(() => null),
    { a: null },
  );
  gives({ a: 1 }, (b) => b.field('a').scope('a').required().map(String), { a: '1' });
  failsAt({}, (b) => b.field('a').required().default(1), ['a']);
  failsAt({}, (b) => b.field('a').required().mapPresent(String), ['a']);
  failsAt(
    { a: 1 },
    (b) =>
      b
        .field('a')
        .map(() => null)
        .required(),
    ['a'],
  );
  failsAt(
    { a: 1 },
    (b) =>
      b
        .field('a')
        .required()
        .map(() => null)
        .required(),
    ['a'],
  );
  failsAt(
    {},
    (b) =>
      b
        .field('a')
        .fields((a) => a.all())
        .required(),
    ['a'],
  );
});

test('with a missing model or scope it throws, unless the field has a default', () => {
  failsAt(null, (b) => b.field('a').required(), ['a']);
  failsAt({}, (b) => b.scope('data').field('a').required(), ['data', 'a']);
  gives(null, (b) => b.field('a').default(1).required(), { a: 1 });
  gives({ a: null }, (b) => b.field('a').fields((a) => a.field('b').required()), { a: null });
});

test('it is a property of a stage, and follows onError', () => {
  stores(map().pick('a', 'b').required().field('c').default(1).required(), { a: 1, b: 2 }, [
    { key: 'a', required: true },
    { key: 'b', required: true },
    { key: 'c', default: 1, pipe: [{ required: true }] },
  ]);
  const paths = [];
  const fields = [{ key: 'a', required: true }, 'b'];
  expect(
    useTransform({ a: null, b: 1 }, fields, { onError: ({ path }) => paths.push(path) }).value,
  ).toStrictEqual({ b: 1 });
  expect(paths).toStrictEqual([['a']]);
});

test('the empty form and the reverse pass over it', () => {
  const chain = map()
    .field('a')
    .required()
    .field('b')
    .default(1)
    .required()
    .field('c')
    .fields((c) => c.pick('d'))
    .required();
  expect(chain.getEmpty()).toStrictEqual({ a: null, b: 1, c: { d: null } });
  expect(chain.reverse().build()({ a: null })).toStrictEqual({ a: null });
  const camel = map()
    .field('a_b')
    .fields((a) => a.pick('c_d'))
    .required()
    .format('camelCase');
  expect(camel.reverse().build()({ aB: { cD: 1 } })).toStrictEqual({ a_b: { c_d: 1 } });
});

test('it needs an open field', () => {
  refuses(() => map().required(), '.required(): no field is open: call .field() first');
});
