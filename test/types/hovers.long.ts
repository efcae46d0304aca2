import { expect, test } from 'vitest';
import { completions, hover } from './compiler.js';
import { POST, REAL } from './models.js';

const typeOf = (models, expression) =>
  hover(`${models} const ‸result = ${expression};`).signature.replace('const result: ', '');

test.each([
  ['value()', '{}'],
  [
    "pick('id', 'body', 'created_at').value()",
    '{ id: number; body?: string | null; created_at: Date }',
  ],
  ["pick('user', 'labels', 'media').value()", '{ user: User; labels: Label[]; media: Media }'],
  [
    "pick('user.id', 'editor.id', 'editor.login').value()",
    '{ user: { id: number }; editor?: { id: number; login: string } }',
  ],
  [
    "field('id').rename('a.b').field('title').rename('a.c.d').value()",
    '{ a: { b: number; c: { d: string } } }',
  ],
  [
    "pick('user').field('title').rename('user.title').value()",
    '{ user: { id: number; login: string; title: string } }',
  ],
  [
    "pick('point[1]', 'labels[0].name').value()",
    '{ point: [undefined, string]; labels?: [{ name: string }] }',
  ],
  [
    "pick('labels.*.name', 'labels.*.color_code').value()",
    '{ labels: { name: string; color_code: string }[] }',
  ],
  [
    "pick('votes.*.id', 'point.*').value()",
    '{ votes: { [x: string]: { id: number } }; point: [number, string] }',
  ],
  [
    "path('tags', 'labels.*.name').field('id').scope('editor.id').value()",
    '{ tags: string[]; id?: number }',
  ],
  [
    "compute('size', (p) => ({ n: p.id })).group('g', (b) => b.pick('id')).value()",
    '{ size: { n: number }; g: { id: number } }',
  ],
  [
    "field('body').default('').field('labels').default([]).value()",
    '{ body: string; labels: Label[] }',
  ],
  ["field('body').mapPresent((text) => new Date(text)).value()", '{ body?: Date | null }'],
  [
    "field('editor').fields((u) => u.field('login').rename('name')).value()",
    '{ editor: { name: string } | null }',
  ],
  [
    "field('labels').filter((l) => l.name).fields(map<Label>().pick('name')).value()",
    '{ labels: { name: string }[] }',
  ],
  [
    "field('labels').omit('name').field('votes').omit('*.id').value()",
    '{ labels: { color_code: string }[]; votes: { [x: string]: { login: string } } }',
  ],
  ["field('user').omit('id', 'login').group('g', (b) => b).value()", '{ user: {}; g: {} }'],
  [
    "pick('title').field('editor').merge().value()",
    '{ title: string; id?: number; login?: string }',
  ],
  [
    "pick('title').field('media').merge().value()",
    '{ title: string; kind: "image"; width: number } | { title: string; kind: "video"; seconds: number }',
  ],
  ["scope('user').all().field('login').rename('name').value()", '{ id: number; name: string }'],
  ["scope('labels').all().omit('name').value()", '{ color_code: string }[]'],
  [
    "pick('created_at', 'labels').format('camelCase').value()",
    '{ createdAt: Date; labels: { name: string; colorCode: string }[] }',
  ],
  [
    "field('votes').keepKeys().format('PascalCase').value()",
    '{ Votes: { [x: string]: { Id: number; Login: string } } }',
  ],
  [
    "scope('media').match('kind', { image: (b) => b.pick('width') }, (b) => b).value()",
    '{ kind: "image"; width: number } | { kind: "video" }',
  ],
  ["pick('id').satisfies<{ id: number }>().value()", '{ id: number }'],
  [
    "pick('id').field('body').default('').field('user').fields((u) => u.pick('id')).getEmpty()",
    '{ id: number | null; body: string; user: { id: number | null } }',
  ],
  [
    "pick({ by: 'user.login' }).extend((p) => ({ kind: 'post', text: p.body })).value()",
    '{ by: string; kind: "post"; text?: string | null }',
  ],
  [
    "pick('id', 'body', 'editor').dropNulls().value()",
    '{ id: number; body?: string; editor?: { id: number; login: string } }',
  ],
  ["pick('id').build()", '(source: Post) => { id: number }'],
  [
    "field('user.login').rename('name').reverse().build()",
    '(source: { name: string }) => { user: { login: string } }',
  ],
])('%s', (chain, expected) => {
  expect(typeOf(POST, `map(post).${chain}`)).toBe(expected);
});

test.each([
  ["map([{ a: 1 }, { b: 1 }] as ({ a: 1 } | { b: 1 })[]).pick('a').value()", '{ a?: 1 }[]'],
  [
    "map({ list: [] as { a?: 1 }[] }).field('list.*.a').rename('to.*').value()",
    '{ to: (1 | {})[] }',
  ],
  ["map(post as Post | null).pick('id').value()", '{ id?: number }'],
  [
    'map(post.user as User & { admin: true }).all().value()',
    '{ id: number; login: string; admin: true }',
  ],
  [
    "map<User, { rate: number }>().pick('id').build()",
    '(source: User, context: { rate: number }) => { id: number }',
  ],
])('%s', (expression, expected) => {
  expect(typeOf(POST, expression)).toBe(expected);
});

test.each([
  ['Output<typeof chain>', '{ colorCode: string }'],
  ['Output<typeof built>', '{ colorCode: string }'],
  ['Input<typeof chain>', 'Label'],
])('%s', (type, expected) => {
  const code = `${POST}
    const chain = map<Label>().pick('color_code').format('camelCase');
    const built = chain.build();
    type ‸Result = ${type};`;
  expect(hover(code).signature).toBe(`type Result = ${expected}`);
});

test.each([
  [
    "field('user').fields((u) => u.pick('id')).map((‸value) => value)",
    '(parameter) value: { id: number }',
  ],
  [
    "field('labels').omit('name').filter((‸label) => label)",
    '(parameter) label: { color_code: string }',
  ],
  ["field('editor').mapPresent((‸value) => value)", '(parameter) value: User'],
  [
    "field('user').fields((u) => u.compute('to', (_, ‸info) => info))",
    '(parameter) info: { current: User; parent: Post; root: Post; key: string; context: {} }',
  ],
])('a parameter in %s', (chain, expected) => {
  expect(hover(`${POST} map(post).${chain}`).signature).toBe(expected);
});

test.each([
  [
    "map(invoice).pick('amount_due').field('customer').fields((c) => c.pick('id')).pick('lines.data.*.period').format('camelCase').value()",
    '{ amountDue: number; customer: string | { id: string } | null; lines: { data: { period: { end: number; start: number } }[] } }',
  ],
  [
    "map(event).scope('pull_request').pick('number').field('user').fields((u) => u.pick('login')).value()",
    '{ number: number; user: { login: string } }',
  ],
  [
    "map(repository).pick('full_name', 'license.spdx_id').format('camelCase').value()",
    '{ fullName: string; license?: { spdxId: string | null } }',
  ],
])('%s', (expression, expected) => {
  expect(typeOf(REAL, expression)).toBe(expected);
});

test('a chain shows its calls by name', () => {
  const chain = "map<Post>().pick('id', { by: 'user' }).field('body').default('')";
  expect(typeOf(POST, chain)).toBe(
    'Chain<StartSetup<"reusable", Post, Post, undefined>, [Key<"id">, Renamed<Key<"user">, "by">], ' +
      'Then<Key<"body">, Default<string, false>>>',
  );
  expect(typeOf(POST, "map<User>().all().omit('id')")).toContain('Hiding<Key<"*">, ["id"]>');
});

const OPEN = `${POST} map(post).field('labels').omit('name')`;
const STEPS = completions(`${OPEN}.‸`).filter((name) => name !== '~chain');

test('a chain offers its steps and nothing else', () => {
  expect(STEPS.join(' ')).toBe(
    'all build compute default dropNulls extend field fields filter format getEmpty group keepKeys map mapPresent ' +
      'match merge omit path pick rename required reverse satisfies scope toFields toOptions value',
  );
});

test.each(STEPS)('.%s() shows its purpose and a call with the result', (step) => {
  const { documentation, examples } = hover(`${OPEN}.‸${step}()`);
  expect(documentation).toMatch(/^[A-Z].+\.$/s);
  expect(examples.join()).toContain(`.${step}`);
  expect(examples.join()).toContain('// => ');
});

test.each([
  '‸map(post)',
  '‸map<Post>()',
  '‸fromSchema()',
  'type A = ‸Output<never>',
  'type A = ‸Input<never>',
])('%s shows its purpose and an example', (code) => {
  const { documentation, examples } = hover(POST + code);
  expect(documentation).toMatch(/^[A-Z].+\.$/s);
  expect(examples).toHaveLength(1);
});
