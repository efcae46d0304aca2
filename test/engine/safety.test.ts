import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { formatKey } from '../../src/support/key-format.js';
import { type Attempts, generationIsForbidden, watchFunction } from '../watch-function.js';
import { gives } from './check.js';

const HOSTILE_KEYS = [
  '"];x()//',
  "'];x()//",
  '`',
  `$\{x()}`,
  '\u2028',
  '\u2029x()',
  '\n',
  '\\',
  '*/x()/*',
  '\ud800',
  '$0',
  '$&',
  '__proto__',
  'constructor',
];

test.each(HOSTILE_KEYS)('the key %j stays a key', (name) => {
  const key = name.replace(/[.*[\\]/g, '\\$&');
  const own = (value) => ({ [name]: value });
  gives(own(1), [key], own(1));
  gives(own(own(1)), [`${key}.${key}`], own(own(1)));
  gives(own(own(1)), [{ key, fields: [{ key, mapping: (input) => input.key }] }], own(own(key)));
  gives(own([own(1)]), [{ key, path: `${key}.*.${key}` }], own([1]));
  gives(own([own(1)]), [`${key}.*.${key}`], own([own(1)]));
  gives({ ...own(1), a: 2 }, [{ key: '*', omit: [key] }], { a: 2 });
  gives(own(1), ['*'], own(1));
  gives(
    { a: own(1) },
    ['a'],
    { a: { [formatKey(name, 'camelCase')]: 1 } },
    { format: 'camelCase' },
  );
  gives({}, [{ key, default: name }], own(name));
  gives(own(name), [{ key, cases: own([key]) }], own(name));
});

describe('Function', () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, inner: { id } }));
  const fields = ['id', { key: 'inner', fields: ['id'] }];
  let attempts: Attempts;

  /** A new copy of the library, which has not tried anything yet. */
  function load() {
    vi.resetModules();
    return import('../../src/index.js');
  }

  /** Makes a list hot in every way there is. */
  function heat({ compile, useTransform, map }, options?) {
    const chain = map().pick('id', 'inner');
    expect(rows.map(compile(fields, options)).at(-1)).toEqual(rows.at(-1));
    expect(compile(fields, options)(rows).at(-1)).toEqual(rows.at(-1));
    expect(useTransform(rows, fields, options).value.at(-1)).toEqual(rows.at(-1));
    expect(rows.map(chain.build(options)).at(-1)).toEqual(rows.at(-1));
    expect(rows.map(chain.all().format('camelCase').build(options)).at(-1)).toEqual(rows.at(-1));
  }

  beforeEach(() => {
    attempts = watchFunction();
  });

  afterEach(async () => {
    attempts.stop();
    (await load()).configure({ jit: true });
  });

  test('is not touched by importing, defining, building, or mapping a small input', async () => {
    const { compile, map, useTransform } = await load();
    const few = rows.slice(0, 20);
    few.map(map().pick('id').build());
    compile(fields)(few);
    useTransform(few, fields).getEmpty();
    map(few).all().format('camelCase').value();
    expect(attempts.sources).toEqual([]);
  });

  test.skipIf(generationIsForbidden)('is used once a mapper is hot, and then no more', async () => {
    const run = (await load()).compile(fields);
    rows.map(run);
    expect(attempts.sources.splice(0).length).toBeGreaterThan(0);
    expect(rows.map(run)).toEqual(rows);
    expect([attempts.sources, attempts.errors]).toEqual([[], []]);
  });

  test.skipIf(generationIsForbidden)('gets keys, but no values or callbacks', async () => {
    const list = [
      { key: 'id', default: 'secret', mapping: () => 'secret', filter: () => 'secret' },
    ];
    (await load()).useTransform(rows, list, { context: { secret: 'secret' } });
    expect(attempts.sources.join()).toContain('"id"');
    expect(attempts.sources.join()).not.toContain('secret');
  });

  test('is never touched with jit: false', async () => {
    heat(await load(), { jit: false });
    expect(attempts.sources).toEqual([]);
  });

  test('is never touched after configure({ jit: false }), whatever came first', async () => {
    const [first, second] = [await load(), await load()];
    const builtBefore = first.compile(fields, { jit: true });
    second.configure({ jit: false });
    second.configure({});
    rows.map(builtBefore);
    for (const library of [first, second, await load()]) heat(library);
    expect(attempts.sources).toEqual([]);
  });

  test('is left alone by a hot mapper that meets new shapes after configure', async () => {
    const { compile, configure } = await load();
    const run = compile(['*'], { format: 'camelCase' });
    rows.map(run);
    configure({ jit: false });
    attempts.sources.length = 0;
    expect(rows.map(({ id }) => run({ new_key: id })).at(1)).toEqual({ newKey: 1 });
    expect(attempts.sources).toEqual([]);
  });

  test('is used again after configure({ jit: true })', async () => {
    const library = await load();
    library.configure({ jit: false });
    library.configure({ jit: true });
    heat(library);
    expect(attempts.sources.length).toBeGreaterThan(0);
  });

  test.each([EvalError, TypeError, Error])('is tried once where it throws %o', async (Refusal) => {
    const library = await load();
    const refused = watchFunction(new Refusal('Code generation is not allowed'));
    heat(library);
    expect(refused.sources).toHaveLength(1);
  });
});

test('configure refuses what it does not know', async () => {
  const { configure } = await import('../../src/index.js');
  expect(() => configure({ jit: 'no' })).toThrow('jit must be a boolean');
  expect(() => configure({ cache: false })).toThrow('unknown property "cache"');
});
