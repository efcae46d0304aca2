// Callbacks and values stay where they were written, and are treated as the steps treat them.
import * as v from 'valibot';
import { afterEach, describe, expect, test } from 'vitest';
import { MappingError, map } from '../../src/index.js';
import { defaults } from '../../src/object/index.js';
import { compiles, evaluate, leaves, outcomeOf } from './load.js';

const LOG = 'const log = []; const note = (name, value) => (log.push(name), value);\n';

describe('evaluation', () => {
  test('once each, in order, with a reusable chain that is used twice', () => {
    compiles(
      `${LOG}
      const base = map().field('a').default(note('base', 1));
      note('between');
      const f = map(note('model'), note('context', {}))
        .field('x').default(note('x', {})).fields(base)
        .field('y').default(note('y', {})).fields((y) => y.field('b').map(note('inner', () => 2)))
        .group('z', base)
        .build();
      export const result = [f({}), f({}), log];`,
      [
        { x: { a: 1 }, y: { b: 2 }, z: { a: 1 } },
        { x: { a: 1 }, y: { b: 2 }, z: { a: 1 } },
        ['base', 'between', 'model', 'context', 'x', 'y', 'inner'],
      ],
    );
  });

  test('a named callback is called at each use', () => {
    compiles(
      `let count = 0;
      function numbered(b) { return b.field('n').default(++count) }
      export const result = map({}).group('a', numbered).group('b', numbered).value();`,
      { a: { n: 1 }, b: { n: 2 } },
    );
  });

  test('cases whose values would change their order are left alone', () => {
    leaves(
      `${LOG}
      map().match('t', { b: (c) => c.field('x').default(note('b')), 1: (c) => c.field('x').default(note('1')) }).build();
      export const result = log;`,
      ['1', 'b'],
      ['the values of its cases are not evaluated in the written order'],
    );
  });

  test('this, arguments and yield', () => {
    compiles(
      `function* steps() {
        return map(yield).field('a').default(yield).group('g', (g) => g.field('t').default(this.t).field('n').default(arguments[0])).value();
      }
      const run = steps.call({ t: 'this' }, 'first');
      run.next(); run.next({});
      export const result = run.next('sent').value;`,
      { a: 'sent', g: { t: 'this', n: 'first' } },
    );
  });

  test('await', async () => {
    const { output } = outcomeOf(
      `const { map } = require('fieldwright');
      exports.f = async () => map(await { a: 1 }).field('b').default(await (0, 2)).value();`,
      'app.cjs',
    );
    expect(await evaluate(output.code).f()).toEqual({ b: 2 });
  });

  test('closures in a loop, for both ends', () => {
    compiles(
      `const built = [], once = [];
      for (let n = 0; n < 2; n++) {
        const chain = map({}).compute('n', () => n);
        built.push(chain.build());
        once.push(chain.value());
      }
      export const result = [built.map((f) => f({})), once];`,
      [
        [{ n: 0 }, { n: 1 }],
        [{ n: 0 }, { n: 1 }],
      ],
    );
  });

  test('a one-shot chain that calls itself keeps its own values', () => {
    compiles(
      `const tree = (n) => map({}).compute('next', () => (n ? tree(n - 1) : null)).compute('n', () => n).value();
      export const result = tree(1);`,
      { next: { next: null, n: 0 }, n: 1 },
    );
  });

  test('a one-shot chain makes its function once', () => {
    const source =
      "const { map } = require('fieldwright'); exports.f = (m) => map(m).pick('a').value()";
    const { code } = outcomeOf(source, 'app.cjs').output;
    const made: unknown[] = [];
    const { f } = evaluate(code.replace('return mapper;', 'made.push(1); $&'), { made });
    expect([f({ a: 1 }), f({ a: 2 }), made]).toEqual([{ a: 1 }, { a: 2 }, [1]]);
  });

  test('none of the user’s code runs at build time', () => {
    const { output } = outcomeOf("map(boom()).field('a').map(boom).default(boom()).value()");
    expect(output?.code).toContain('boom()');
  });
});

describe('what the steps do with a value', () => {
  test('a default is copied when it is given, and again for each result', () => {
    compiles(
      `const tags = ['a'];
      const f = map().field('tags').default(tags).field('more').default({ list: [], n: -1 }).build();
      tags.push('late');
      f({}).tags.push('changed'); f({}).more.list.push('changed');
      export const result = f({});`,
      { tags: ['a'], more: { list: [], n: -1 } },
    );
  });

  test('a default function and a callback get the context', () => {
    compiles(
      `const f = map({}, { n: 1 }).field('a').default((c) => c.n).compute('b', (...all) => all[1].context.n)
        .compute('c', function () { return arguments[1].context.n }).build();
      export const result = [f({}), f({}, { n: 2 }), [{}].map(f)];`,
      [{ a: 1, b: 1, c: 1 }, { a: 2, b: 2, c: 2 }, [{ a: 1, b: 1, c: 1 }]],
    );
  });

  test('a context that turns out to be undefined is an empty one', () => {
    compiles(
      `const chain = map({}, [][0]).compute('c', (_, { context }) => context);
      export const result = [chain.build()({}), chain.value()];`,
      [{ c: {} }, { c: {} }],
    );
  });

  test('an object helper that is passed by name does not get the info', () => {
    const source = "export const result = map({ a: { b: 1 } }).field('a').map(defaults).value()";
    compiles(source, { a: { b: 1 } }, { given: { defaults } });
  });

  test.each([
    ["map().field('a').map(bad)", '.map(): the callback must be a function, got 7'],
    [
      "map().field('a').mapPresent(String, bad)",
      '.mapPresent(): the inverse must be a function, got 7',
    ],
    ["map().field('a').filter(bad)", '.filter(): the callback must be a function, got 7'],
    ['map({}, bad)', 'map(): the context must be an object, got 7'],
    ['fromSchema(bad)', 'fromSchema(): expected a Standard Schema, got 7'],
  ])('%s is refused when it runs', (chain, message) => {
    const source = `export let result; try { ${chain}.build() } catch (error) { result = error.message }`;
    compiles(source, message, { given: { bad: 7 } });
  });

  test('a ref and a getter as the model', () => {
    compiles(
      `const ref = { __v_isRef: true, value: { a: 1 } };
      export const result = [map(ref).pick('a').value(), map(() => ({ a: 2 })).pick('a').value(), map().pick('a').build()(ref)];`,
      [{ a: 1 }, { a: 2 }, { a: 1 }],
    );
  });

  test('an error is the package’s own, with its place', () => {
    compiles(
      `export let result;
      try { map({ rows: [{}] }).field('rows').fields((r) => r.field('id').required()).value() }
      catch (error) { result = [Object.getPrototypeOf(error) === MappingError.prototype, error.path] }`,
      [true, ['rows', 0, 'id']],
      { given: { MappingError } },
    );
  });

  test('a compiled mapper serves a chain that is not compiled', () => {
    const source = `const inner = map().pick('a').build();
      export const result = outer(inner)({ rows: [{ a: 1, b: 2 }] });`;
    const outer = (inner) => map().field('rows').fields(inner).build();
    compiles(source, { rows: [{ a: 1 }] }, { given: { outer } });
  });

  test('a schema checks the input, and a nested value', () => {
    compiles(
      `const user = fromSchema(v.object({ login: v.string() })).pick({ name: 'login' });
      const toUser = user.build();
      export const result = [
        toUser({ login: 'ada' }),
        toUser['~standard'].validate({}).issues.length,
        map({ by: { login: 'bo' } }).field('by').fields(user).value(),
      ];`,
      [{ name: 'ada' }, 1, { by: { name: 'bo' } }],
      { given: { v } },
    );
  });
});

describe('the keys of .extend()', () => {
  test.each([
    ['() => ({ b: 1, 2: 2, "a-b": 3, a: 4, b: 5 })', { 2: 2, a: 4, b: 5, 'a-b': 3 }],
    ['() => ({ a: undefined, b: undefined })', { a: 0 }],
    ['() => ({})', { a: 0 }],
    ['() => ({ b: 1, ...{ c: 2 } })', { a: 0, b: 1, c: 2 }],
    ['() => ({ ...{ a: undefined }, ...null })', { a: 0 }],
    ['(s) => ({ ...s, ...{ [Symbol()]: 1 } })', { a: 0, k: 'key' }],
    [
      '(s) => ({ b: 1, ...(s.k && { c: 2 }), ...(s.a ? { d: 3 } : { e: 4 }) })',
      { a: 0, b: 1, c: 2, e: 4 },
    ],
    ['function more(s) { return s.k ? { b: 1, ...more({}) } : { c: 2 } }', { a: 0, b: 1, c: 2 }],
    [
      '(s) => ({ b: 1, ...((t) => { if (t.a) return { c: 2 }; return t })(s) })',
      { a: 0, b: 1, k: 'key' },
    ],
    ['(s) => { if (s.k) return; return { b: 1 } }', { a: 0 }],
    ['() => ({ ...JSON.parse(`{"__proto__":1}`) })', { a: 0, ['__proto__']: 1 }],
    ['(s) => ({ [s.k]: 1 })', { a: 0, key: 1 }],
    ['() => ({ get b() { return 1 } })', { a: 0, b: 1 }],
    ['() => ({ __proto__: null, b: 1 })', { a: 0, b: 1 }],
    ['() => ({ "x.y": 1, toString: 2 })', { a: 0, 'x.y': 1, toString: 2 }],
    ['(s) => { if (s.k) return { c: 1 }; return { b: 1 } }', { a: 0, c: 1 }],
    ['(s) => { if (!s.k) return { b: 1 } }', { a: 0 }],
    [
      '(s) => { const b = [1].map((n) => { return { n } }); return { b } }',
      { a: 0, b: [{ n: 1 }] },
    ],
  ])('%s', (callback, expected) => {
    compiles(
      `export const result = map({ a: 0, k: 'key' }).pick('a').extend(${callback}).value()`,
      expected,
    );
  });

  test('an async callback is still refused', () => {
    const source = `export let result;
      try { map({}).extend(async () => ({ a: 1 })).value() } catch (error) { result = /a promise/.test(error.message) }`;
    compiles(source, true);
  });
});

describe('under a polluted Object.prototype', () => {
  afterEach(() => {
    delete Object.prototype.isAdmin;
  });

  test('only the data’s own values are read', () => {
    const { output } = outcomeOf(
      `const { map } = require('fieldwright');
      const chain = (m) => map(m).pick('isAdmin', { deep: 'user.isAdmin' }).value();
      exports.all = [chain, map().pick('isAdmin', { deep: 'user.isAdmin' }).build()];`,
      'app.cjs',
    );
    const { all } = evaluate(output.code);
    Object.prototype.isAdmin = true;
    const results = all.flatMap((f) => [f({ user: {} }), f({ isAdmin: 1, user: { isAdmin: 2 } })]);
    delete Object.prototype.isAdmin;
    expect(results).toStrictEqual([{}, { isAdmin: 1, deep: 2 }, {}, { isAdmin: 1, deep: 2 }]);
  });
});
