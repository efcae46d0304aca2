import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** The suites that run a mapper, and so must hold however it runs. */
const mapping = ['test/{engine,builder}/**/*.test.ts'];
const generateAtOnce = ['test/generate-at-once.ts'];

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  // The examples import the package by name. Here that is the source, never a stale build.
  resolve: {
    alias: [
      { find: /^fieldwright$/, replacement: source('index.ts') },
      { find: /^fieldwright\/object$/, replacement: source('object/index.ts') },
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'default',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,hosts,package}/**'],
        },
      },
      { extends: true, test: { name: 'generated', include: mapping, setupFiles: generateAtOnce } },
      {
        extends: true,
        test: {
          name: 'forbidden',
          include: mapping,
          setupFiles: generateAtOnce,
          execArgv: ['--disallow-code-generation-from-strings'],
        },
      },
    ],
  },
});
