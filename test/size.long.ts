import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import fc from 'fast-check';
import { build as buildPackage } from 'tsup';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as source from '../src/index.js';
import config from '../tsup.config.js';
import { chainOf, chains, lists, models, options } from './engine/differential-cases.js';
import { watchFunction } from './watch-function.js';

/** What `import { map }` adds to a bundle today, rounded up, so that it does not grow unseen. */
const MAX_BYTES = 31_000;

const outDir = mkdtempSync(join(tmpdir(), 'fieldwright-size-'));
let esm: typeof source;
let commonJs: typeof source;

beforeAll(async () => {
  // Outside the package, only the extension tells Node what kind of module a file is.
  const outExtension = ({ format }) => ({ js: format === 'esm' ? '.mjs' : '.cjs' });
  await buildPackage({ ...config, config: false, dts: false, silent: true, outDir, outExtension });
  esm = await import(pathToFileURL(join(outDir, 'index.mjs')).href);
  commonJs = createRequire(import.meta.url)(join(outDir, 'index.cjs'));
});

afterAll(() => rmSync(outDir, { recursive: true }));

async function bundle(name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './index.mjs';`, resolveDir: outDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

test(`map is at most ${MAX_BYTES} bytes, minified and gzipped`, async () => {
  expect(gzipSync(await bundle('map')).length).toBeLessThanOrEqual(MAX_BYTES);
});

test('map leaves out fromSchema, and compile leaves out the chain', async () => {
  expect(await bundle('fromSchema')).toContain('~standard');
  expect(await bundle('map')).not.toContain('~standard');
  expect(await bundle('map')).toContain('toFields');
  expect(await bundle('compile')).not.toContain('toFields');
});

test('the build keeps its names, and has source maps', () => {
  const read = (file) => readFileSync(join(outDir, file), 'utf8');
  const scripts = readdirSync(outDir).filter((file) => /\.[cm]js$/.test(file));
  expect(scripts.map(read).join()).toContain('keepsParent');
  const sources = scripts.flatMap((file) => JSON.parse(read(`${file}.map`)).sources);
  expect(sources.join()).toContain('src/nodes/filter.ts');
});

/** The result as text, or the message of what was thrown. */
function outcome(run: () => unknown): string {
  try {
    return JSON.stringify(run(), (_, value) => (typeof value === 'function' ? 'function' : value));
  } catch (error) {
    return `${error}`;
  }
}

/** Enough rows for the mapper to generate its code. */
const hot = (inputs) => new Array(100).fill(inputs).flat();

test('both builds give what the source gives, in generated code too', () => {
  const attempts = watchFunction();
  const property = fc.property(lists, options, chains, models, ([fields], given, steps, inputs) => {
    const settings = { ...given, onError: 'ignore' };
    const outcomes = ({ compile, useTransform, expandWildcardFields, map }) => [
      outcome(() => compile(fields, settings)(hot(inputs)).slice(-3)),
      outcome(() => useTransform(inputs[0], fields, settings).getEmpty()),
      outcome(() => expandWildcardFields(fields, inputs[0])),
      outcome(() => chainOf(steps, map(inputs)).value()),
      outcome(() => chainOf(steps, map()).reverse().toFields()),
    ];
    const expected = outcomes(source);
    expect([outcomes(esm), outcomes(commonJs)]).toEqual([expected, expected]);
  });
  try {
    fc.assert(property, { seed: 1, numRuns: 100 });
  } finally {
    attempts.stop();
  }
  expect(attempts.sources.length).toBeGreaterThanOrEqual(300);
  expect(attempts.errors).toEqual([]);
});

test('a chain from one build nests in a chain from the other', () => {
  for (const [outer, inner] of [
    [esm, commonJs],
    [commonJs, esm],
  ]) {
    const user = inner.map().field('user_id').map(String, Number).format('camelCase');
    const chain = outer.map().field('user').fields(user);
    const rows = hot([6, 7, 8].map((user_id) => ({ user: { user_id } })));
    expect(rows.map(chain.build()).at(-1)).toEqual({ user: { userId: '8' } });
    expect(chain.reverse().build()({ user: { userId: '7' } })).toEqual({ user: { user_id: 7 } });
  }
});
