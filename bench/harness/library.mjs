import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The directory of the build that is measured. */
export const dist = resolve(
  process.env.BENCH_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url)),
);

const load = (file) => import(pathToFileURL(resolve(dist, file)).href);

export const { compile, map, useTransform } = await load('index.js');
export const helpers = await load('object.js');
export const loadPlugin = async () => (await load('plugin.js')).fieldwright;
