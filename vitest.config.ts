import { fileURLToPath } from 'node:url';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The tests whose files end in `suffix`. Those that run a mapper must hold however it runs. */
export function configFor(suffix: string, options: ViteUserConfig['test']): ViteUserConfig {
  const all = { include: [`test/**/*${suffix}`], exclude: ['test/{browser,hosts,package}/**'] };
  const generating = {
    include: [`test/{engine,builder}/**/*${suffix}`],
    setupFiles: ['test/generate-at-once.ts'],
  };
  const execArgv = ['--disallow-code-generation-from-strings'];
  return defineConfig({
    // The examples import the package by name. Here that is the source, never a stale build.
    resolve: {
      alias: [
        { find: /^fieldwright$/, replacement: source('index.ts') },
        { find: /^fieldwright\/object$/, replacement: source('object/index.ts') },
      ],
    },
    test: {
      ...options,
      hookTimeout: 300_000,
      maxWorkers: '100%',
      projects: [
        { extends: true, test: { name: 'default', ...all } },
        { extends: true, test: { name: 'generated', ...generating } },
        { extends: true, test: { name: 'forbidden', ...generating, execArgv } },
      ],
    },
  });
}

// To load the source anew for each file would take longer than all of these tests.
export default configFor('.test.ts', { testTimeout: 120_000, isolate: false });
