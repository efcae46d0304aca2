import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run, write } from './shell.js';

const app = join(inject('project'), 'bundled');

const IMPORT = "import { map } from 'fieldwright';\ninterface Row {\n  a: 1;\n}\n";
const FILES = {
  'wrong.ts': `${IMPORT}export const f = map<Row>()\n  .field('a')\n  .rename('a.*' as 'b')\n  .build();`,
  'alone.ts': `${IMPORT}const key = 'A'.toLowerCase() as 'a';\nconsole.log(map<Row>({ a: 1 }).field(key).value());`,
  'Card.vue': `<template>{{ shown }}</template>
<script setup lang="ts">
import { map } from 'fieldwright';
const props = defineProps<{ user: { login: string }; column: 'login' }>();
const shown = map(props.user).pick({ name: 'login' }).value();
map(props.user).field(props.column).value();
</script>`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'es2022',
      moduleResolution: 'bundler',
      sourceMap: true,
      skipLibCheck: true,
      types: [],
    },
  }),
};

beforeAll(() => {
  cpSync('test/package/bundled', app, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) write(join(app, name), text);
});

function build(bundler: string, entry: string) {
  const out = join(app, 'out', bundler, entry);
  const given = ['build.cjs', resolve('.'), bundler, entry, out];
  return new Promise<{ failed: boolean; printed: string; file: string }>((done) => {
    execFile(process.execPath, given, { cwd: app }, (error, stdout, stderr) =>
      done({ failed: !!error, printed: stdout + stderr, file: join(out, 'main.js') }),
    );
  });
}

describe.each(['esbuild', 'rollup', 'vite', 'webpack', 'rspack'])('%s', (bundler) => {
  test('the app runs without a planner, and its source map holds', async () => {
    const { failed, printed, file } = await build(bundler, 'main.ts');
    expect(failed, printed).toBe(false);
    expect(printed).not.toContain('left alone');
    const bundle = readFileSync(file, 'utf8');
    expect(['Function(', 'toFields'].filter((text) => bundle.includes(text))).toEqual([]);
    const flags = ['--disallow-code-generation-from-strings', '--enable-source-maps'];
    expect(JSON.parse(await run(app, process.execPath, ...flags, file))).toEqual({
      built: [{ login: '@ada', number: 7, labels: ['bug'], closedAt: 2024 }],
      once: { by: 'ada' },
      failure: { path: ['closed_at'], frame: 'mappers.ts:20' },
    });
  });

  test('a chain that is left alone is reported, and runs', async () => {
    const { printed, file } = await build(bundler, 'alone.ts');
    expect(printed).toMatch(/alone\.ts:6:\d+: chain left alone: an argument is not known/);
    expect(await run(app, process.execPath, file)).toBe('{ a: 1 }\n');
  });

  test('a wrong chain fails the build at its line', async () => {
    const { failed, printed } = await build(bundler, 'wrong.ts');
    expect(printed).toMatch(/wrong\.ts:7:\d+: \.rename\(\) on a: the new path must have/);
    expect(failed).toBe(true);
  });
});

test("a Vue component's script is compiled, and reported by its own lines", async () => {
  const { printed, file } = await build('vite', 'Card.vue');
  expect(printed).toMatch(/Card\.vue:6:\d+: chain left alone/);
  expect(readFileSync(file, 'utf8')).not.toMatch(/\.pick\(\{/);
});

test('installing the package brings no native binary', () => {
  const files = readdirSync(join(inject('project'), 'node_modules'), { recursive: true });
  expect(files.filter((file) => /\.(node|wasm|exe)$|esbuild[\\/]bin/.test(`${file}`))).toEqual([]);
});
