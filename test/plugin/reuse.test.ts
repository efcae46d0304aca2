// Constants and reusable chains that are followed, chains that are left alone, and wrong ones.
import { SourceMap } from 'node:module';
import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { compiles, leaves, outcomeOf } from './load.js';

const DATA = 'const data = { a: 1, b: 2, c: { d: 3 } };\n';
const UNKNOWN = 'an argument is not known at build time';
const HANDED_ON = 'it is handed to other code before .build() or .value()';

describe('constants', () => {
  test.each([
    ["const key = 'a'", 'key', { a: 1 }],
    ["export const key = 'a'", 'key', { a: 1 }],
    ["export enum Key { first = 'a' }", 'Key.first', { a: 1 }],
    ["let key = 'c'", "key + '.d'", { c: { d: 3 } }],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the source holds a template
    ["const key = 'c'", '`${key}.d`', { c: { d: 3 } }],
    [
      "const keys = ['b', 'a'] as const; keys.includes('a'); keys.length",
      '...keys',
      { b: 2, a: 1 },
    ],
    ["export const keys = Object.freeze(['a'])", '...keys', { a: 1 }],
    ["const names = { x: 'a', y: { z: 'b' } }", 'names', { x: 1, y: { z: 2 } }],
    ["const names = { x: 'a' }", "{ ...names, [names.x]: 'b' }", { x: 1, a: 2 }],
  ])('%s', (declaration, given, expected) => {
    compiles(
      `${DATA}${declaration}; export const result = map(data).pick(${given}).value()`,
      expected,
    );
  });

  test('in a nested callback', () => {
    const source = `${DATA}const names = { x: 'd' };
      export const result = map(data).field('c').fields((c) => c.pick(names)).value()`;
    compiles(source, { c: { x: 3 } });
  });

  test.each([
    "keys[0] = 'b'",
    "keys.splice(0, 1, 'b')",
    "[keys[0]] = ['b']",
    "({ x: keys[0] } = { x: 'b' })",
    "for (keys[0] of ['b']);",
    "Object.assign(keys, ['b'])",
    "const same = keys; same[0] = 'b'",
    "keys.forEach((_, at, all) => { all[at] = 'b' })",
    "({ pick(list) { list[0] = 'b' } }).pick(keys)",
    "(keys as string[]).fill('b')",
  ])('an array that is changed by %s', (change) => {
    leaves(
      `${DATA}const keys = ['a']; ${change}; export const result = map(data).pick(...keys).value()`,
      { b: 2 },
      ['other code could change keys: freeze it'],
    );
  });

  test('an object that is changed through a part', () => {
    leaves(
      `${DATA}const names = Object.freeze({ x: { y: 'a' } }); ({ ...names }).x.y = 'b';
      export const result = map(data).pick(names).value()`,
      { x: { y: 2 } },
      ['other code could change names: freeze it'],
    );
  });

  test.each([
    ["let key = 'a'; key = 'b'"],
    ["let key = 'a'; (key as string) = 'b'"],
    ["const [key] = ['b']"],
    ["const key = 'B'.toLowerCase()"],
  ])('%s is not followed', (declaration) => {
    const source = `${DATA}${declaration}; export const result = map(data).pick(key).value()`;
    expect(leaves(source, { b: 2 }, [UNKNOWN])).toBeUndefined();
  });

  test('an enum hides a constant', () => {
    const source = `${DATA}const Key = { first: 'a' };
      function f() { enum Key { first = 'b' } return map(data).pick(Key.first).value() }
      export const result = f()`;
    compiles(source, { b: 2 });
  });
});

describe('reusable chains', () => {
  const USER = "const user = map().field('n').map((n) => n + 1).field('tags').default(tags);";
  const given = { tags: ['t'] };
  const mapped = { n: 2, tags: ['t'] };

  test('one that only compiled chains use is dropped, also through others', () => {
    const source = `${USER}
      const same = user;
      const more = same.compute('m', () => 0);
      const describe = (b) => b.field('u').fields(user);
      export const result = [more.build()({ n: 1 }), map({ u: { n: 1 } }).group('g', describe).value()];`;
    compiles(source, [{ ...mapped, m: 0 }, { g: { u: mapped } }], { given });
  });

  test.each([
    [`export ${USER}`, 'it is exported before .build()'],
    [`${USER} export { user };`, 'it is exported before .build()'],
    [`${USER} export default user;`, 'it is exported before .build()'],
    [`${USER} user.getEmpty();`, 'it ends in .getEmpty()'],
    [`${USER} [user];`, HANDED_ON],
  ])('%s stays, and what is built from it is compiled', (declaration, reason) => {
    const source = `${declaration}
      export const result = [user.build()({ n: 1 }), map({ n: 1 }).group('g', user).value()];`;
    const code = leaves(source, [mapped, { g: mapped }], [reason], { given });
    expect(code).toContain(USER);
    expect(code).not.toMatch(/\.(build|value)\(\)/);
  });

  test('one that stays gives its model and context too', () => {
    const source = `export const chain = map({ a: 1 }, { b: 2 }).pick('a').compute('b', (_, info) => info.context.b);
      export const result = chain.value();`;
    expect(leaves(source, { a: 1, b: 2 }, ['it is exported before .build()'])).toContain(
      'mapValue',
    );
  });

  test('one stays for a chain that is left alone', () => {
    const source = `${USER}
      export const result = [user.build()({ n: 1 }), user.pick(tags[0]).build()({ n: 1, t: 0 })];`;
    leaves(source, [mapped, { ...mapped, t: 0 }], [UNKNOWN], { given });
  });

  test('a mapper of the same module is called, even if it is not compiled', () => {
    const source = `const inner = map().pick(tags[0]).build(), listed = compile(['t']);
      export const result = map({ t: 1 }).group('a', inner).group('b', listed).group('c', map().pick('t').build()).value();`;
    const code = leaves(source, { a: { t: 1 }, b: { t: 1 }, c: { t: 1 } }, [UNKNOWN], { given });
    expect(code).not.toContain('.group');
  });

  test('the cases of .match() in every form', () => {
    const source = `const b = map().pick('x');
      const f = map().match('t', { a(c) { return c.compute('y', () => 1) }, b, ['c']: (c) => c }, (c) => c.pick('z')).build();
      export const result = ['a', 'b', 'c', 'd'].map((t) => f({ t, x: 2, z: 3 }));`;
    compiles(source, [{ t: 'a', y: 1 }, { t: 'b', x: 2 }, { t: 'c' }, { t: 'd', z: 3 }]);
  });

  test('.reverse() of moves', () => {
    compiles("export const result = map().pick({ b: 'a' }).reverse().build()({ b: 1 })", { a: 1 });
  });

  test.each(['', 'export '])('.reverse() of an inverse and of a formatted copy: %sconst', (how) => {
    const source = `${how}const there = map().pick({ b: 'a' }).map((n) => n / 100, (n) => n * 100).pick('c_d').format('camelCase');
      const back = there.reverse().build();
      export const result = [back({ b: 2, cD: { e: 1 } }), back({})];`;
    const expected = [{ a: 200, c_d: { e: 1 } }, {}];
    if (how) leaves(source, expected, ['it is exported before .build()']);
    else compiles(source, expected);
  });
});

describe('left alone', () => {
  const NOT_PLAIN = 'a nested callback does more than add steps to its parameter';
  const given = { imported: map().pick('d'), flag: true };

  test.each([
    ['imported', 'imported is not a constant of this module'],
    ["(c) => (flag ? c.pick('d') : c)", NOT_PLAIN],
    ["(c) => { data.b = 0; return c.pick('d') }", NOT_PLAIN],
    ["function (c) { return c.field('d').default(this) }", NOT_PLAIN],
    ["(c) => c.field('d').default(() => c)", NOT_PLAIN],
    ["(c, key = 'd') => c.pick(key)", NOT_PLAIN],
    ['...[imported]', 'its arguments are spread'],
    ["(c) => c[['pick'][0]]('d')", 'it is not a plain run of steps'],
  ])('.fields(%s)', (nested, reason) => {
    const source = `${DATA}export const result = map(data).field('c').fields(${nested}).value()`;
    expect(leaves(source, { c: { d: 3 } }, [reason], { given })).toBeUndefined();
  });

  test('a chain in a variable that changes', () => {
    const source = `${DATA}let chain = map(data); chain = chain.pick('a'); export const result = chain.value()`;
    expect(leaves(source, { a: 1 }, [HANDED_ON])).toBeUndefined();
  });

  test('an exported callback that holds values', () => {
    leaves(
      `export const one = (b) => b.compute('n', () => 1); export const result = map({}).group('g', one).value()`,
      { g: { n: 1 } },
      ['one holds values, and is exported or used by other code'],
    );
  });

  test('a callback that uses itself', () => {
    const { leftAlone } = outcomeOf(
      "const node = (b) => b.field('next').fields(node); map().group('g', node).build()",
    );
    expect(leftAlone.map(({ text }) => text)).toEqual(['node uses itself']);
  });

  test('each is listed at the argument that cannot be read', () => {
    expect(
      outcomeOf("const key = f(); map()\n  .pick('a')\n  .field(key)\n  .build()").leftAlone,
    ).toEqual([{ line: 4, column: 9, text: UNKNOWN }]);
  });
});

describe('a wrong chain is refused at its step', () => {
  test.each([
    ["map()\n.rename('a').build()", '.rename(): no field is open: call .field() first'],
    ["map().field('a')\n.map(7).build()", '.map(): the callback must be a function, got 7'],
    ["map().pick('a')\n.value()", '.value(): this chain has no model: use map(model) or .build()'],
    [
      "export const f = map().group('g', (g) => g\n.merge())",
      '.merge(): no field is open: call .field() first',
    ],
    ["map().field('a')\n.fields('b').build()", '.fields(): expected a chain, got "b"'],
    ['map()\n.build({ jitt: true })', expect.stringContaining('jitt')],
  ])('%s', (source, text) => {
    expect(outcomeOf(source)).toEqual({ leftAlone: [], wrong: { line: 3, column: 1, text } });
  });
});

test('the source map leads from a callback, and from what follows, to where it was written', () => {
  const { code, map: payload } = outcomeOf(
    "map()\n  .field('a')\n  .map(() => boom)\n  .build();\nafter();",
  ).output;
  const lines = code.split('\n');
  const origins = ['boom', 'after'].map((word) => {
    const line = lines.findIndex((text) => text.includes(word));
    const entry = new SourceMap(payload).findEntry(line, lines[line].indexOf(word));
    return [entry.originalLine + 1, entry.originalColumn];
  });
  expect(origins).toEqual([
    [4, 13],
    [6, 0],
  ]);
});
