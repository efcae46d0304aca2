import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { dist, helpers } from '../harness/library.mjs';
import { atMost, count } from '../report/figures.mjs';

async function sizeRow(name, file, limit) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './${file}';`, resolveDir: dist },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  return {
    cells: [name, count(bytes)],
    target: `at most ${count(limit)}`,
    ...atMost(bytes, limit),
  };
}

export default async function run() {
  const names = Object.keys(helpers).filter((name) => typeof helpers[name] === 'function');
  const rows = await Promise.all([
    sizeRow('map', 'index.js', 10_000),
    ...names.map((name) => sizeRow(name, 'object.js', 1500)),
  ]);
  return { title: 'Bundle size', head: ['import', 'bytes, minified and gzipped'], rows };
}
