import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', object: 'src/object/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  sourcemap: true,
  // Both entry points must throw the same MappingError class, under `require` too.
  splitting: true,
  treeshake: true,
});
