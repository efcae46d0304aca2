import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from '../chromium.js';
import { Visitor } from './visitor.js';

const script = (name: string) => ['--import', 'tsx', `playground/scripts/${name}.ts`];

/** Builds and serves the playground with its own scripts, for the tests of one file. */
export function useSite() {
  let folder: string;
  let server: ChildProcess;
  let address: string;
  let browser: Browser;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'playground-'));
    // In a subfolder, as on a host of static pages.
    await promisify(execFile)(process.execPath, [...script('build'), join(folder, 'try')]);
    const serving = spawn(process.execPath, [...script('serve'), folder], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    server = serving;
    const [printed] = await once(serving.stdout, 'data');
    address = `${String(printed).match(/http:\S+/)}try/`;
    browser = await launch();
  });

  afterAll(async () => {
    await browser?.close();
    server?.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  /** Opens the site in a new profile. The test fails if the page throws or loads from elsewhere. */
  return async function visit(fragment = '', options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      viewport: { width: 1400, height: 900 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('response', (response) => {
      const url = response.url();
      if (!url.startsWith('blob:') && !(url.startsWith(address) && response.ok())) faults.push(url);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toStrictEqual([]);
    });
    await page.goto(address + fragment);
    const visitor = new Visitor(page);
    await visitor.settled();
    return visitor;
  };
}
