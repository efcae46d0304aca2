import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { dist } from './library.mjs';

export const folder = resolve(
  process.env.BENCH_ADAPTERS ?? fileURLToPath(new URL('../../examples/adapters', import.meta.url)),
);

export const adapters = (await readdir(folder))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

/** Leaves the package to the build that the other mappers have run. */
const useBuild = {
  name: 'use-build',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^fieldwright/ }, ({ path }) => ({
      path: pathToFileURL(join(dist, `${path.split('/')[1] ?? 'index'}.js`)).href,
      external: true,
    })),
};

/** An adapter's samples, and a loop over each of its two functions that no other adapter shares. */
export async function loadAdapter(name, plugins = []) {
  const contents = `
    import { byHand, chain, samples } from './${name}.ts';
    export default { samples, byHand: (rows) => rows.map(byHand), chain: (rows) => rows.map(chain) };`;
  const directory = await mkdtemp(join(tmpdir(), 'fieldwright-bench-'));
  const outfile = join(directory, 'adapter.mjs');
  const stdin = { contents, resolveDir: folder };
  await build({ stdin, bundle: true, format: 'esm', outfile, plugins: [...plugins, useBuild] });
  const { default: adapter } = await import(pathToFileURL(outfile).href);
  await rm(directory, { recursive: true });
  return adapter;
}
