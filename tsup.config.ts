import { defineConfig } from 'tsup';

/**
 * Properties of the plan and of other private objects. A consumer's minifier cannot shorten them,
 * so the build does. None may be a public name, a built-in's, one that generated code spells out,
 * or one that the ESM and CommonJS builds read from each other's chains.
 */
export const INTERNAL_NAMES = `
  below branches choice computed dropped fallback grouped keepsParent known list listStyle
  locator members names nesting ownKeys ownModel parts places plain preset reads
  relative runs sample scoped segments shapes signature slot steps stopped style styled top trims wildcards
  within writes written copies copiers code entry inner
`
  .trim()
  .split(/\s+/);

export default defineConfig({
  entry: { index: 'src/index.ts', object: 'src/object/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  // Both entry points must throw the same MappingError class, under `require` too.
  splitting: true,
  treeshake: true,
  minifySyntax: true,
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
  },
});
