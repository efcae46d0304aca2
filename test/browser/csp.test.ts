import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch } from './chromium.js';

/** Far more rows than a mapper takes to get hot. */
const ROWS = 3000;

const mapped = Array.from({ length: ROWS }, (_, id) => ({
  userId: id,
  name: id % 2 ? `User ${id}` : 'anonymous',
  labels: [{ labelName: `l${id}` }],
  codes: { o: 'open' },
}));
/** From `.build()`, `compile()` and `useTransform()`. */
const results = [mapped, mapped, mapped];

const scripts = new Map([
  ['/page.js', 'test/browser/page.js'],
  ...readdirSync('dist').map((name) => [`/dist/${name}`, `dist/${name}`] as const),
]);

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  const script = scripts.get(pathname);
  if (script) {
    response.setHeader('content-type', 'text/javascript').end(readFileSync(script));
    return;
  }
  if (searchParams.has('csp')) response.setHeader('content-security-policy', "script-src 'self'");
  response
    .setHeader('content-type', 'text/html')
    .end('<!doctype html><body><script type="module" src="/page.js"></script>');
});

let browser: Browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function visit(query: string) {
  const page = await browser.newPage();
  const failed = new Promise<never>((_, reject) => page.on('pageerror', reject));
  const { port } = server.address() as AddressInfo;
  const read = async () => {
    await page.goto(`http://127.0.0.1:${port}/?rows=${ROWS}&${query}`);
    return JSON.parse((await page.locator('output').textContent()) ?? '');
  };
  return Promise.race([read(), failed]).finally(() => page.close());
}

test('with no policy, hot mappers run as generated code', async () => {
  const page = await visit('');
  expect(page.results).toStrictEqual(results);
  expect(page.attempts).toBeGreaterThanOrEqual(results.length);
});

test("under script-src 'self' they try once, which is reported, and give the same results", async () => {
  expect(await visit('csp')).toStrictEqual({ results, attempts: 1, violations: ['eval'] });
});

test.each([
  ['jit: false', 'option'],
  ['configure() before the mappers are built', 'configure-first'],
  ['configure() after the mappers are built', 'configure-last'],
])('with %s, nothing is tried or reported', async (_, off) => {
  expect(await visit(`csp&off=${off}`)).toStrictEqual({ results, attempts: 0, violations: [] });
});
