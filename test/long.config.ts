import { defineConfig } from 'vitest/config';
import usual from '../vitest.config.js';

export default defineConfig({
  resolve: usual.resolve,
  test: { include: ['test/**/*.long.ts'], testTimeout: 900_000, hookTimeout: 300_000 },
});
