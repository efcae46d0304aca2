import { expect, test } from 'vitest';
import { compile, map, useTransform } from '../../src/index.js';
import { boom } from '../engine/check.js';
import { failsAt, gives, refuses, results } from './check.js';

test('it adds the keys of what its callback returns', () => {
  gives({ a: 1, b: 2 }, (b) => b.pick('a').extend((s) => ({ sum: s.a + s.b, none: null })), {
    a: 1,
    sum: 3,
    none: null,
  });
  gives([{ a: 1 }, null], (b) => b.extend((s) => ({ b: s.a })), [{ b: 1 }, null]);
});

test('undefined writes no key, and neither does a result of null, undefined or false', () => {
  gives({ a: 1 }, (b) => b.pick('a').extend(() => ({ a: undefined, b: undefined })), { a: 1 });
  for (const nothing of [null, undefined, false]) {
    gives({ a: 1 }, (b) => b.pick('a').extend(() => nothing), { a: 1 });
  }
});

test('the later of two writes wins, and keys keep their first place', () => {
  const steps = (b) =>
    b
      .all()
      .extend(() => ({ c: 'new', a: 'new', d: 'new' }))
      .pick({ d: 'b' });
  for (const result of results({ a: 1, b: 2 }, steps)) {
    expect(Object.entries(result)).toStrictEqual([
      ['a', 'new'],
      ['c', 'new'],
      ['d', 2],
    ]);
  }
});

test('no format touches its keys or their values', () => {
  const extra = { x_y: { z_z: [{ a_b: 1 }] } };
  const add = (b) => b.pick('the_id').extend(() => extra);
  const row = { the_id: 1 };
  const camel = (model, steps, expected) =>
    gives(model, (b) => steps(b).format('camelCase'), expected);
  const expected = { theId: 1, ...extra };
  camel(row, add, expected);
  camel({ l: [row] }, (b) => b.field('l').fields(add), { l: [expected] });
  camel({ l: [row] }, (b) => b.field('l').fields(add).filter(Boolean), { l: [expected] });
  camel(
    { l: [row] },
    (b) =>
      b
        .field('l')
        .fields(add)
        .map((l) => l[0]),
    { l: expected },
  );
  camel({ l: row }, (b) => b.field('l').fields(add).merge(), expected);
  camel({ l: row }, (b) => b.field('l').fields(add).omit('none').merge(), expected);
  camel(row, (b) => b.group('g', add), { g: expected });
  camel(row, (b) => b.match('k', {}, (c) => add(c).format('camelCase')), expected);
});

test('a write below its value leaves that value alone', () => {
  const shared = Object.freeze({ x: 1 });
  gives({ y: 2 }, (b) => b.extend(() => ({ a: shared })).pick({ a: { y: 'y' } }), {
    a: { x: 1, y: 2 },
  });
});

test('its callback gets the current object and info', () => {
  const model = { rows: [{ id: 1 }] };
  const chain = map()
    .field('rows')
    .fields((row) => row.extend((current, info) => ({ seen: [current, info] })));
  const [row] = model.rows;
  const info = { current: row, parent: model, root: model, key: '.', context: { a: 1 } };
  expect(chain.build()(model, { a: 1 })).toStrictEqual({ rows: [{ seen: [row, info] }] });
});

test('a hot mapper takes other keys than those that it has seen', () => {
  const usual = { a: 1, b: 2 };
  const inherited = Object.assign(Object.create(null), usual);
  const run = map()
    .pick('id')
    .extend((s) => s.extra)
    .pick('last')
    .build();
  for (let round = 0; round < 300; round++) run({ id: 0, extra: usual });
  const others = [
    usual,
    { b: 2, a: 1 },
    { a: 1 },
    { ...usual, c: 3 },
    { id: 5 },
    { last: 5 },
    {},
    null,
    inherited,
  ];
  for (const extra of [...others, JSON.parse('{ "__proto__": { "a": 1 } }')]) {
    const expected = { id: 0, ...extra, last: 9 };
    expect(Object.entries(run({ id: 0, extra, last: 9 }))).toStrictEqual(Object.entries(expected));
  }
  expect(run({ id: 0, extra: { a: undefined, b: 2 } })).toStrictEqual({ id: 0, b: 2 });
});

test('a throw, or a result that has no keys to add, is an error at its object', () => {
  failsAt({ l: [null, {}] }, (b) => b.field('l').fields((row) => row.extend(boom)), ['l', 1]);
  for (const wrong of [[], 'text', 0, '', true, new Date(0), new Map()]) {
    expect(failsAt({}, (b) => b.extend(() => wrong), []).message).toContain(
      'must return a plain object',
    );
  }
  expect(failsAt({}, (b) => b.extend(async () => ({})), []).message).toContain('a promise');
});

test('it is an entry with the key "."', () => {
  const extend = (s) => ({ b: s.a });
  expect(map().extend(extend).toFields()).toStrictEqual([{ key: '.', extend }]);
  expect(compile(['a', { key: '.', extend }])({ a: 1 })).toStrictEqual({ a: 1, b: 1 });
  expect(useTransform({ a: 1 }, [{ key: '.', extend: boom }, 'a']).value).toStrictEqual({ a: 1 });
  refuses(() => compile([{ key: 'a', extend }]), /^fields\[0\]: key/);
  refuses(
    () => compile([{ key: '.', extend, default: 1 }]),
    /^fields\[0\]: unknown property "default"/,
  );
});

test('the empty form, the reverse and a missing model skip it', () => {
  const chain = map().field('a').default(1).extend(boom);
  expect(chain.getEmpty()).toStrictEqual({ a: 1 });
  expect(chain.build()(null)).toStrictEqual({ a: 1 });
  expect(chain.reverse().build()({ a: 2, b: 3 })).toStrictEqual({ a: 2 });
});

test('it takes a function, and no step on a value follows it', () => {
  refuses(() => map().extend({ a: 1 }), /^\.extend\(\): the callback/);
  for (const step of ['default', 'required', 'map', 'merge']) {
    refuses(() => map().field('a').extend(boom)[step](boom), /no field is open/);
  }
});
