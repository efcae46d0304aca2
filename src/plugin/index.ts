import {
  createEsbuildPlugin,
  createRollupPlugin,
  createRspackPlugin,
  createVitePlugin,
  createWebpackPlugin,
  type UnpluginOptions,
} from 'unplugin';
import type * as declared from '../../types/plugin.js';
import { setUpEsbuild } from './esbuild.js';
import { transformHook } from './transform.js';

type Options = declared.PluginOptions | undefined;

const NAME = 'fieldwright';

const inTwoPasses = ({ report = false }: Options = {}): UnpluginOptions[] => [
  {
    name: NAME,
    enforce: 'pre',
    transform: transformHook('first', report),
    // Vite's scan for dependencies reads the source, and would reload the page on meeting this.
    vite: { config: () => ({ optimizeDeps: { include: ['fieldwright/internal'] } }) },
  },
  { name: `${NAME}:compiled-files`, enforce: 'post', transform: transformHook('last', report) },
];

export const fieldwright: typeof declared.fieldwright = {
  vite: (options) => [createVitePlugin<Options>(inTwoPasses)(options)].flat(),
  webpack: createWebpackPlugin<Options>(inTwoPasses),
  rspack: createRspackPlugin<Options>(inTwoPasses),
  // Rollup runs its plugins in the order of the config.
  rollup: createRollupPlugin<Options>(({ report = false } = {}) => ({
    name: NAME,
    transform: transformHook('only', report),
  })) as (options?: Options) => { name: string },
  esbuild: createEsbuildPlugin<Options>(({ report = false } = {}) => ({
    name: NAME,
    esbuild: { setup: (build) => setUpEsbuild(build, report) },
  })),
};
