// An app that Vite compiles with the plugin, in Chromium under a policy without `unsafe-eval`.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fieldwright } from '../../dist/plugin.js';
import { launch } from './chromium.js';

/** Far more rows than a mapper takes to get hot. */
const ROWS = 3000;

const PAGE = `import { map } from 'fieldwright';

const violations: string[] = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));

const toUser = map<{ user_id: number; login?: string }>()
  .pick('user_id')
  .field('login').rename('name').default('anonymous')
  .format('camelCase')
  .build();

const users = Array.from({ length: ${ROWS} }, (_, user_id) => toUser({ user_id }));
const ids = users.map((user) => map(user).pick({ id: 'userId' }).value());

// A violation is reported in a task of its own.
setTimeout(() => {
  const output = document.body.appendChild(document.createElement('output'));
  output.textContent = JSON.stringify({ user: users.pop(), id: ids.pop(), violations });
}, 200);
`;

const mapped = { user: { userId: ROWS - 1, name: 'anonymous' }, id: { id: ROWS - 1 } };

const root = mkdtempSync(join(tmpdir(), 'fieldwright-app-'));
const listening = {
  host: '127.0.0.1',
  port: 0,
  headers: { 'content-security-policy': "script-src 'self'" },
};
const configWith = (plugins) => ({
  root,
  plugins,
  configFile: false as const,
  logLevel: 'error' as const,
  server: listening,
  preview: listening,
});

let browser: Browser;

beforeAll(async () => {
  const installed = join(root, 'node_modules/fieldwright');
  mkdirSync(installed, { recursive: true });
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(installed, name), { recursive: true });
  writeFileSync(
    join(root, 'index.html'),
    '<!doctype html><script type="module" src="/page.ts"></script>',
  );
  writeFileSync(join(root, 'page.ts'), PAGE);
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

async function visit(server) {
  const page = await browser.newPage();
  const failed = new Promise<never>((_, reject) => page.on('pageerror', reject));
  const shown = async () => JSON.parse((await page.locator('output').textContent()) ?? '');
  await Promise.race([page.goto(server.resolvedUrls.local[0]), failed]);
  return { page, shown: () => Promise.race([shown(), failed]) };
}

test.each([
  ['with the plugin, nothing is reported', () => [fieldwright.vite()], []],
  ['without it, the attempt to generate code is', () => [], ['eval']],
])('built %s', async (_, plugins, violations) => {
  await build(configWith(plugins()));
  const server = await preview(configWith([]));
  try {
    expect(await (await visit(server)).shown()).toEqual({ ...mapped, violations });
  } finally {
    await server.close();
  }
});

test('the dev server serves compiled code, also after an edit', async () => {
  const server = await (await createServer(configWith([fieldwright.vite()]))).listen();
  try {
    const { page, shown } = await visit(server);
    expect(await shown()).toEqual({ ...mapped, violations: [] });
    const file = join(root, 'page.ts');
    writeFileSync(file, readFileSync(file, 'utf8').replace("rename('name')", "rename('handle')"));
    await page.locator('output', { hasText: 'handle' }).waitFor();
    expect(await shown()).toMatchObject({ user: { handle: 'anonymous' }, violations: [] });
    await page.close();
  } finally {
    await server.close();
  }
});
