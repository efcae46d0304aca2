import { defineConfig } from 'vitest/config';

/** The suites that run a mapper, and so must hold however it runs. */
const mapping = ['test/{engine,builder}/**/*.test.ts'];
const generateAtOnce = ['test/generate-at-once.ts'];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'default',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,package}/**'],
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
