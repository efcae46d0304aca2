import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as helpers from '../../src/object/index.js';

const bundle = (contents: string) =>
  build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  });

test.each(Object.keys(helpers))('%s alone is at most 1,650 bytes, with no engine', async (name) => {
  const { outputFiles, metafile } = await bundle(
    `export { ${name} } from './src/object/index.ts';`,
  );
  expect(gzipSync(outputFiles[0]?.contents ?? '').length).toBeLessThanOrEqual(1650);
  const foreign = Object.keys(metafile.inputs).filter(
    (file) => !/^(src\/(object|support)\/|<stdin>)/.test(file),
  );
  expect(foreign).toEqual([]);
});

test('the entry exports the helpers and nothing else', () => {
  expect(Object.keys(helpers).sort()).toEqual([
    'defaults',
    'defaultsDeep',
    'forEachRight',
    'invert',
    'invertBy',
    'mapKeys',
    'mapObject',
    'mapObjectSkip',
    'transform',
    'withDefaults',
  ]);
});
