import { expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { failsAt, gives, refuses, stores } from './check.js';

const post = {
  id: 7,
  user: { login: 'ada', home: { city: 'Oslo' } },
  labels: [{ name: 'bug' }, {}, { name: 'wip' }],
};

test('an object gives each value a name', () => {
  gives(post, (b) => b.pick('id', { author: 'user.login', none: 'user.x.y' }), {
    id: 7,
    author: 'ada',
  });
  gives(post, (b) => b.pick({ a: 'id', b: 'id' }, { first: 'labels.0.name' }), {
    a: 7,
    b: 7,
    first: 'bug',
  });
  gives(post, (b) => b.pick({ user: 'id', id: 'user.login' }), { user: 7, id: 'ada' });
  gives(post, (b) => b.pick({}).pick(), {});
});

test('a nested object nests, as a dotted name does', () => {
  const expected = { by: { name: 'ada', at: { city: 'Oslo' } } };
  gives(
    post,
    (b) => b.pick({ by: { name: 'user.login', at: { city: 'user.home.city' } } }),
    expected,
  );
  gives(post, (b) => b.pick({ 'by.name': 'user.login', 'by.at.city': 'user.home.city' }), expected);
  gives(post, (b) => b.pick({ by: { none: 'x' }, empty: {} }), {});
  gives(post, (b) => b.pick({ my_group: { the_id: 'id' } }).format('camelCase'), {
    myGroup: { theId: 7 },
  });
});

test('a * collects', () => {
  gives(post, (b) => b.pick({ tags: 'labels.*.name', none: 'x.*.y' }), { tags: ['bug', 'wip'] });
  gives([post], (b) => b.pick({ a: { tags: 'labels[*].name' } }), [
    { a: { tags: ['bug', 'wip'] } },
  ]);
});

test('its paths start at the current object', () => {
  const steps = (b) => b.pick({ n: 'id', tags: 'labels.*.name' });
  const model = { id: 1, labels: [], posts: [post] };
  const inner = [{ n: 7, tags: ['bug', 'wip'] }];
  gives(model, (b) => b.field('posts').fields(steps), { posts: inner });
  gives(model, (b) => b.field('posts.*').fields(steps), { posts: inner });
  gives(model, (b) => steps(b.scope('posts')), inner);
});

test('a whole key moves out of .all(), and a part is copied', () => {
  const model = { a: 1, b: { c: 2 } };
  gives(model, (b) => b.all().pick({ x: 'a', y: 'b.c' }), { b: { c: 2 }, x: 1, y: 2 });
  gives(model, (b) => b.all().pick({ y: 'b.*' }), { ...model, y: [2] });
});

test('names stay text', () => {
  gives({ a: 1 }, (b) => b.pick({ 'x\\.y': 'a', '"`${a}\n': 'a' }), { 'x.y': 1, '"`${a}\n': 1 });
  gives({ a: 1 }, (b) => b.pick({ ['__proto__']: { b: 'a' } }), { ['__proto__']: { b: 1 } });
});

// biome-ignore format: one case to a line
test.each([
  ['default', (b) => b.default(0), { a: 0, b: [{ x_y: 1 }] }],
  ['map', (b) => b.map((_, { key }) => key), { a: 'a', b: 'c' }],
  ['mapPresent', (b) => b.mapPresent(Array.isArray), { a: null, b: true }],
  ['filter', (b) => b.filter(() => false), { a: null, b: [] }],
  ['fields', (b) => b.default({ x_y: 2 }).fields((c) => c.pick({ z: 'x_y' })), { a: { z: 2 }, b: [{ z: 1 }] }],
  ['omit', (b) => b.default({ x_y: 2 }).omit('x_y'), { a: {}, b: [{}] }],
  ['keepKeys', (b) => b.default({ x_y: 2 }).keepKeys().format('PascalCase'), { A: { x_y: 2 }, B: [{ x_y: 1 }] }],
])('.%s() applies to each picked field', (_, steps, expected) => {
  gives({ a: null, c: [{ x_y: 1 }] }, (b) => steps(b.pick('a', { b: 'c' })), expected);
});

test('a step applies to the last .pick() only, and each field gets its own default', () => {
  gives({}, (b) => b.pick('a').pick('b', 'c').default(0), { b: 0, c: 0 });
  const { a, b } = map({}).pick('a', 'b').default([]).value();
  expect(a).not.toBe(b);
});

test('an error has the place that the field read', () => {
  failsAt(post, (b) => b.pick('id', { zip: 'user.home.zip' }).required(), ['user', 'home', 'zip']);
  const rows = { l: [{}, { u: {} }] };
  failsAt(rows, (b) => b.pick({ us: 'l.*.u' }).fields((u) => u.field('id').required()), [
    'l',
    1,
    'u',
    'id',
  ]);
});

test('it is the list that a person would write', () => {
  const chain = map()
    .pick('id', { id2: 'id', by: { name: 'user.login' }, tags: 'labels.*.name', user: 'user' })
    .pick('a', 'b')
    .default(0);
  stores(chain, post, [
    'id',
    { key: 'id', newKey: 'id2' },
    { key: 'user.login', newKey: 'by.name' },
    { key: 'tags', path: '.labels.*.name' },
    'user',
    { key: 'a', default: 0 },
    { key: 'b', default: 0 },
  ]);
});

test('it has an empty form, and a reverse', () => {
  const chain = map()
    .pick({ by: { name: 'user.login' } })
    .pick('id', { n: 'count' })
    .default(0);
  expect(chain.getEmpty()).toStrictEqual({ by: { name: null }, id: 0, n: 0 });
  const back = chain.reverse().build();
  expect(back({ by: { name: 'ada' }, n: 2 })).toStrictEqual({ user: { login: 'ada' }, count: 2 });
  const texts = map().pick('a', { b: 'c' }).mapPresent(String, Number);
  expect(texts.reverse().build()({ a: '1', b: '2' })).toStrictEqual({ a: 1, c: 2 });
  refuses(() => map().pick({ tags: 'labels.*.name' }).reverse(), /cannot undo tags/);
});

test('bad arguments and misplaced steps are refused', () => {
  refuses(
    () => map().pick({ a: { b: 1 } }),
    /^\.pick\(\) at a\.b: expected a path or an object of paths/,
  );
  refuses(() => map().pick({ a: undefined }), /^\.pick\(\) at a: /);
  refuses(() => map().pick({ a: ['b'] }), /^\.pick\(\) at a: /);
  refuses(() => map().pick({ a: 'b..c' }), /^\.pick\(\) at a: .*malformed/);
  refuses(() => map().pick({ a: '**.b' }), /omit paths only/);
  refuses(() => map().pick({ '*': 'a' }), /cannot hold a \*/);
  refuses(() => map().pick(['a']), /^\.pick\(\): /);
  refuses(() => map().pick(null), /^\.pick\(\): /);
  const circle = {};
  circle.a = circle;
  refuses(() => map().pick(circle), /^\.pick\(\): /);
  for (const step of ['rename', 'scope', 'merge']) {
    refuses(() => map().pick('a')[step]('b'), `.${step}(): no field is open: call .field() first`);
  }
});
