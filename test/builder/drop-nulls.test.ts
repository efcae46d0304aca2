import { expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { gives, refuses, stores } from './check.js';

const model = {
  a: null,
  b: { c: null, d: 0 },
  l: [null, { e: null, f: '' }, [null]],
  on: new Date(0),
};
const dropped = { b: { d: 0 }, l: [null, { f: '' }, [null]], on: model.on };

test('no key holds null, at any depth, and elements keep their places', () => {
  gives(model, (b) => b.all().dropNulls(), dropped);
  gives(model, (b) => b.dropNulls().pick('a', 'b', 'l', 'on'), dropped);
  gives([model, null], (b) => b.all().dropNulls().format('camelCase'), [dropped, null]);
  gives({ data: model }, (b) => b.dropNulls().scope('data').all(), dropped);
});

test('it reaches what defaults, callbacks, mappers and nested chains give', () => {
  const drops = (steps, expected) => gives({ m: model }, (b) => steps(b).dropNulls(), expected);
  drops(
    (b) =>
      b
        .field('x')
        .default(null)
        .compute('y', () => null),
    {},
  );
  drops((b) => b.extend((s) => s.m), dropped);
  drops(
    (b) =>
      b
        .field('m')
        .keepKeys('deep')
        .map((m) => m),
    { m: dropped },
  );
  drops((b) => b.field('m').fields(map().all().build()), { m: dropped });
  drops(
    (b) =>
      b
        .field('m')
        .fields((m) => m.all())
        .merge(),
    dropped,
  );
  gives(null, (b) => b.field('x').default(null).field('y').default(1).dropNulls(), { y: 1 });
});

test('callbacks and defaults still see null', () => {
  gives(
    model,
    (b) =>
      b
        .field('a')
        .map((a) => a === null)
        .dropNulls(),
    { a: true },
  );
});

test("a nested chain's holds below it only", () => {
  const inner = map().all().dropNulls();
  gives({ x: null, m: [model] }, (b) => b.pick('x', 'm').fields(inner), { x: null, m: [dropped] });
  gives(
    { m: model },
    (b) =>
      b
        .field('m')
        .fields(inner)
        .map((m) => ({ m, x: null })),
    { m: { m: dropped, x: null } },
  );
  gives({ m: model }, (b) => b.field('m').fields(inner).format('PascalCase'), {
    M: { B: { D: 0 }, L: [null, { F: '' }, [null]], On: model.on },
  });
  gives({ a: null, b: null }, (b) => b.pick('a').match('k', {}, (c) => c.pick('b').dropNulls()), {
    a: null,
  });
  gives({}, (b) => b.field('m').fields(inner).default({ a: null }), { m: { a: null } });
  gives({}, (b) => b.group('g', (g) => g.compute('a', () => null).dropNulls()), { g: {} });
});

test('it is an option, and a property of a nested stage', () => {
  const chain = map()
    .field('b')
    .fields((b) => b.all().dropNulls())
    .dropNulls();
  stores(chain, model, [{ key: 'b', fields: ['*'], dropNulls: true }]);
  expect(chain.toOptions().dropNulls).toBe(true);
  expect(compile([{ key: 'b', dropNulls: true }, 'a'])(model)).toStrictEqual({
    b: { d: 0 },
    a: null,
  });
  refuses(() => compile([], { dropNulls: 'yes' }), /^options: dropNulls/);
});

test('the empty form and the reverse keep their nulls', () => {
  const chain = map()
    .pick('a')
    .field('b')
    .fields((b) => b.pick('c').dropNulls())
    .dropNulls();
  expect(chain.getEmpty()).toStrictEqual({ a: null, b: { c: null } });
  expect(chain.reverse().build()({ a: null, b: { c: null } })).toStrictEqual({
    a: null,
    b: { c: null },
  });
});
