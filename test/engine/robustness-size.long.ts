import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { warmUp } from '../../src/run/jit.js';
import { checks } from './robustness-size-cases.js';

// The checks run in a process of their own, which has a small heap and can be stopped if it hangs.
const RUNNER = `
  import { writeSync } from 'node:fs';
  import { warmUp } from '../../src/run/jit.js';
  import { checks } from './robustness-size-cases.js';
  warmUp.runs = ${warmUp.runs};
  for (const [name, check] of Object.entries(checks)) {
    let outcome = 'passed';
    try { check(); } catch (error) { outcome = String(error.stack).slice(0, 2000); }
    writeSync(1, JSON.stringify([name, outcome]) + '\\n');
  }`;

const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
let outcomes: Map<string, string>;

beforeAll(() => {
  const outfile = join(folder, 'checks.mjs');
  const stdin = { contents: RUNNER, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  const flags = process.execArgv.filter((flag) => flag.startsWith('--disallow'));
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=512', ...flags, outfile], {
    encoding: 'utf8',
    timeout: 240_000,
  });
  outcomes = new Map(
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  );
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.keys(checks))('%s', (name) => {
  expect(outcomes.get(name) ?? 'hung or ran out of memory, here or before').toBe('passed');
});
