import { defineConfig } from 'tsup';

const library = { index: 'src/index.ts', object: 'src/object/index.ts' };

export default defineConfig({
  entry: { ...library, plugin: 'src/plugin/index.ts', internal: 'src/internal.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: { entry: { ...library, plugin: 'types/plugin.ts', internal: 'types/internal.ts' } },
  clean: true,
  sourcemap: true,
  // All entry points must throw the same MappingError class, under `require` too.
  splitting: true,
  treeshake: true,
});
