import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { dist, helpers } from '../harness/library.mjs';
import { count } from '../report/figures.mjs';

async function sizeRow(name, file) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './${file}';`, resolveDir: dist },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return [name, count(gzipSync(outputFiles[0].contents).length)];
}

export async function table() {
  const names = Object.keys(helpers).filter((name) => typeof helpers[name] === 'function');
  const rows = await Promise.all([
    sizeRow('map', 'index.js'),
    ...names.map((name) => sizeRow(name, 'object.js')),
  ]);
  return { title: 'Bundle size', head: ['import', 'bytes, minified and gzipped'], rows };
}
