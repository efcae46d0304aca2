import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { adapters, folder } from '../harness/adapters.mjs';
import { dist, helpers, loadPlugin } from '../harness/library.mjs';
import { count } from '../report/figures.mjs';

async function sizeOf(name, file, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from ${JSON.stringify(file)};`, resolveDir: dist },
    alias: {
      fieldwright: join(dist, 'index.js'),
      'fieldwright/internal': join(dist, 'internal.js'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    plugins,
  });
  return gzipSync(outputFiles[0].contents).length;
}

export async function table() {
  const plugin = await loadPlugin();
  const rows = [['map', count(await sizeOf('map', './index.js'))]];
  for (const name of adapters) {
    const bytes = await sizeOf('chain', join(folder, `${name}.ts`), [plugin.esbuild()]);
    rows.push([`${name}, with the plugin`, count(bytes)]);
  }
  const sizes = await Promise.all(Object.keys(helpers).map((name) => sizeOf(name, './object.js')));
  rows.push(['an object helper', `${count(Math.min(...sizes))} to ${count(Math.max(...sizes))}`]);
  return { title: 'Bundle size', head: ['import', 'bytes, minified and gzipped'], rows };
}
