import { expect, test } from 'vitest';
import { examples } from '../../playground/scripts/examples.js';
import { useSite } from './playground/site.js';

const visit = useSite();

const user = { user_id: 7, home: { city: 'Oslo', zip: null }, pets: [{ pet_name: 'Rex' }] };

test('shows the result, the inferred type, the Field[] and the generated code', async () => {
  const visitor = await visit();
  await visitor.enter(user, `map<Source>().field('user_id').rename('id').pick('home.city')`);

  expect(await visitor.output('result')).toBe("{ id: 7, home: { city: 'Oslo' } }");
  expect(await visitor.output('type')).toBe(
    'type Result = { id: number; home: { city: string } };',
  );
  expect(await visitor.output('fields')).toContain(
    "[ { key: 'user_id', newKey: 'id' }, 'home.city' ]",
  );
  expect(await visitor.output('generated')).toMatch(/function .*source\.user_id/);

  await visitor.paste('code', `map<Source>().field('user_id').map(String)`);
  expect(await visitor.output('fields')).toContain("[ { key: 'user_id', mapping: [Function] } ]");
});

test('completes the paths of the pasted data', async () => {
  const visitor = await visit();
  const { keyboard } = visitor.page;
  await visitor.enter(user, 'map(data)');

  await keyboard.type(".field('");
  expect(await visitor.suggestions()).toEqual(expect.arrayContaining(['user_id', 'home', 'pets']));
  await keyboard.type('home.ci');
  await expect.poll(() => visitor.suggestions(), { timeout: 30_000 }).toStrictEqual(['home.city']);
  await keyboard.press('Enter');
  await visitor.settled();
  expect(await visitor.output('result')).toBe("{ home: { city: 'Oslo' } }");
});

test('underlines a typo, until the data has that path', async () => {
  const visitor = await visit();
  const underlines = visitor.page.locator('#code .squiggly-error');
  await visitor.enter(user, `map(data)\n  .field('home.cty')`);

  await underlines.waitFor();
  expect(await visitor.problems('code')).toStrictEqual([
    expect.stringMatching(/^Line 2, column 10 .*home\.cty/),
  ]);

  await visitor.paste('json', '{ "home": { "cty": 1 } }');
  await underlines.waitFor({ state: 'detached' });
  expect(await visitor.problems('code')).toStrictEqual([]);
});

test('shows what the code throws, and keeps the last result through a syntax error', async () => {
  const visitor = await visit();
  await visitor.enter(user, `map(data).field('home.city').map((city) => BigInt(city))`);
  expect(await visitor.output('result')).toMatch(/^MappingError: .*home\.city.*Oslo/);
  expect(await visitor.status()).toBe('Failed');

  await visitor.paste('code', `map(data).pick('user_id')`);
  await visitor.paste('code', `map(data).pick('user_id'`);
  expect(await visitor.problems('code')).toStrictEqual([expect.stringContaining("')' expected")]);
  expect(await visitor.output('result')).toBe('{ user_id: 7 }');
  expect(await visitor.status()).toBe('Waiting for the chain');
});

test('takes the code to a result however it ends, and the type agrees', async () => {
  const visitor = await visit();
  await visitor.paste('json', '[{ "id": 1, "pin": 5 }, { "id": 2 }]');
  const list = 'type Result = { id: number }[];';
  const items = 'type Item = { id: number }; type Result = Item[];';

  for (const [code, type] of [
    [`map(data).pick('id')`, list],
    [`const rows = map(data).pick('id').value();`, list],
    [`map<Source>().pick('id')`, items],
    [`export const toRow = map<Source>().pick('id').build();`, items],
    [`const toRow = map<Source>().pick('id').build();\nconsole.log(data.map(toRow));`, list],
    [`export default await Promise.resolve(map(data).pick('id').value());\n1;`, list],
  ]) {
    await visitor.paste('code', code);
    expect(await visitor.output('result'), code).toBe('[ { id: 1 }, { id: 2 } ]');
    expect(await visitor.output('type'), code).toBe(type);
    expect(await visitor.output('fields'), code).toContain("[ 'id' ]");
  }
});

test('has the object helpers, and says that it has no other package', async () => {
  const visitor = await visit();
  await visitor.enter({ a: 'x' }, `import { invert } from 'fieldwright/object';\ninvert(data)`);
  expect(await visitor.output('result')).toBe("{ x: 'a' }");
  expect(await visitor.problems('code')).toStrictEqual([]);

  await visitor.paste('code', `import { z } from 'zod';\nz.string()`);
  expect(await visitor.output('result')).toContain("Cannot import 'zod'");
});

test('every example compiles and runs', async () => {
  const visitor = await visit();
  const results = new Set();
  for (const { title } of examples) {
    await visitor.choose(title);
    expect(await visitor.problems('code'), title).toStrictEqual([]);
    expect(await visitor.status(), title).toBe('Up to date');
    expect(await visitor.output('type'), title).not.toMatch(/\b(any|never)\b/);
    results.add(await visitor.output('result'));
  }
  expect(results.size).toBe(examples.length);
});

test('the keyboard reaches every part, and is not trapped in an editor', async () => {
  const visitor = await visit();
  const { page } = visitor;
  const focusAfter = async (key: string) => {
    await page.keyboard.press(key);
    return page.evaluate(() => document.activeElement?.closest('[id]')?.id);
  };
  const stops = 'examples share format json code copy-result result type-tab'.split(' ');
  for (const stop of stops) expect(await focusAfter('Tab')).toBe(stop);

  expect(await focusAfter('ArrowRight')).toBe('fields-tab');
  expect(await page.getByRole('tabpanel').getAttribute('id')).toBe('fields');

  expect(await focusAfter('Tab')).toBe('enlarge');
  const before = await page.getByRole('tabpanel').boundingBox();
  await page.keyboard.press('Enter');
  const after = await page.getByRole('tabpanel').boundingBox();
  expect(after.height).toBeGreaterThan(2 * before.height);
  await page.keyboard.press('Enter');

  await visitor.paste('code', 'data;\n');
  expect(await focusAfter('Tab')).toBe('code');
  await page.keyboard.press('Escape');
  expect(await focusAfter('Tab')).toBe('copy-result');
});

test('fits a narrow screen, and follows the colour scheme', async () => {
  const { page } = await visit('', { viewport: { width: 360, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const backgrounds = () =>
    page
      .locator('.pane.code, #code .monaco-editor')
      .evaluateAll((parts) => parts.map((part) => getComputedStyle(part).backgroundColor));
  expect(await backgrounds()).toStrictEqual(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect
    .poll(backgrounds, { timeout: 30_000 })
    .toStrictEqual(['rgb(22, 29, 35)', 'rgb(22, 29, 35)']);
});
