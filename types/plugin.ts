// The declarations of `fieldwright/plugin`. They name no bundler's types, so that they compile with
// whichever one is installed.

export interface PluginOptions {
  /** Warns of each chain that is left alone, with its file, line and reason. */
  report?: boolean | undefined;
}

/**
 * Compiles chains at build time, so that a mapper ships as plain code.
 *
 * @example
 * import { fieldwright } from 'fieldwright/plugin';
 * const config = { plugins: [fieldwright.esbuild({ report: true })] };
 * config.plugins[0]?.name; // => 'fieldwright'
 */
export declare const fieldwright: {
  vite(options?: PluginOptions): { name: string }[];
  rollup(options?: PluginOptions): { name: string };
  esbuild(options?: PluginOptions): { name: string; setup(build: object): void };
  webpack(options?: PluginOptions): { apply(compiler: object): void };
  rspack(options?: PluginOptions): { apply(compiler: object): void };
};
