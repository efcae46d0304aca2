import { expect, test } from 'vitest';
import { useSite } from './playground/site.js';

const visit = useSite();

const rows = (count: number) =>
  Array.from({ length: count }, (_, id) => ({ id, full_name: `User ${id}`, tags: ['a', 'b'] }));

test('a shared link brings both texts to another browser', async () => {
  const code = `map(data).field('name').rename('名前') // & #100%`;
  const sender = await visit();
  await sender.enter({ name: 'Zoë 🦊' }, code);

  const receiver = await visit(await sender.share());
  expect(await receiver.output('result')).toBe("{ '名前': 'Zoë 🦊' }");
  expect(await receiver.text('json')).toBe('{"name":"Zoë 🦊"}');
  expect(await receiver.text('code')).toBe(code);
});

test('a link that was cut short says so, and the first example opens', async () => {
  const visitor = await visit('#share=eJyrVsoqzs9TslKq');
  expect(await visitor.notice()).toContain('This link is damaged');
  expect(await visitor.status()).toBe('Up to date');
});

test('bad JSON gets its line and cause, and outlives a reload and an example', async () => {
  const bad = '{\n  "id": 1\n  "name": "Ada"\n}';
  const visitor = await visit();
  await visitor.paste('code', 'map(data).all()');
  await visitor.paste('json', bad);
  expect(await visitor.problems('json')).toStrictEqual([
    'Line 3, column 3 Expected a comma before this.',
  ]);
  expect(await visitor.status()).toBe('Waiting for valid JSON');

  await visitor.page.reload();
  await visitor.settled();
  expect(await visitor.text('json')).toBe(bad);

  await visitor.choose('A GitHub issue');
  expect(await visitor.problems('json')).toStrictEqual([]);
  await visitor.choose('Your draft');
  expect(await visitor.text('json')).toBe(bad);
  expect(await visitor.text('code')).toBe('map(data).all()');
});

test('editing an example leaves the earlier draft in the menu', async () => {
  const visitor = await visit();
  await visitor.enter({ id: 1 }, 'data.id');
  await visitor.choose('A GitHub issue');
  await visitor.paste('code', 'data.title');

  await visitor.choose('Your draft');
  expect(await visitor.output('result')).toBe('1');
  await visitor.choose('Your draft 2');
  expect(await visitor.output('result')).toBe("'Spelling error in the README file'");
});

test('data is shown as text, never as markup', async () => {
  const markup = '<marquee>hi</marquee>';
  const visitor = await visit();
  await visitor.enter({ [markup]: markup }, `map(data).pick('${markup}')`);
  for (const name of ['result', 'type', 'fields', 'generated'] as const) {
    expect(await visitor.output(name)).toContain(markup);
  }
  expect(await visitor.page.locator('marquee').count()).toBe(0);

  await visitor.paste(
    'code',
    `map(data).pick('${markup}s').compute('x', () => { throw '${markup}'; })`,
  );
  expect(await visitor.output('result')).toContain(markup);
  expect(await visitor.problems('code')).toStrictEqual([expect.stringContaining(markup)]);
  expect(await visitor.page.locator('marquee').count()).toBe(0);
});

test.each([
  ['on one line', JSON.stringify(rows(21_000)), 21_000],
  ['indented', JSON.stringify(rows(12_000), null, 2), 12_000],
])('a paste of 1 MB %s is mapped whole, and still completes', async (_, json, count) => {
  expect(json.length).toBeGreaterThan(2 ** 20);
  const visitor = await visit();
  await visitor.startPaste('json', json);
  await visitor.paste('code', `map(data).pick('id')`);

  await visitor.page.keyboard.type(".field('");
  expect(await visitor.suggestions()).toContain('full_name');
  await visitor.page.keyboard.type('full_name');
  await visitor.settled();
  expect(await visitor.output('result')).toMatch(
    /^\[ { id: 0, full_name: 'User 0' }.*Only the start/,
  );

  await visitor.page.getByRole('button', { name: 'Copy the result' }).click();
  await visitor.notice();
  expect((await visitor.clipboard()).match(/full_name/g)).toHaveLength(count);
});

test('a paste past the limit is refused, and the text stays', async () => {
  const visitor = await visit();
  await visitor.paste('json', '{"id":1}');
  await visitor.paste('json', JSON.stringify('x'.repeat(3 * 2 ** 20 - 2)));
  expect(await visitor.notice()).toBe(
    'Nothing was pasted: the text would be 3 MB, and the limit is 2 MB.',
  );
  expect(await visitor.text('json')).toBe('{"id":1}');
});
