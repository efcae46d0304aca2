// Usage: node build.cjs CHECKOUT BUNDLER ENTRY OUT. It runs in a project that has installed the
// package, and takes the bundlers from the checkout.
const { createRequire } = require('node:module');
const { resolve } = require('node:path');

const [checkout, bundler, entry, out] = process.argv.slice(2);
const tool = createRequire(resolve(checkout, 'package.json'));
const input = resolve(entry);
const options = { report: true };

function pack(create, plugin, use) {
  const config = {
    mode: 'production',
    target: 'node',
    devtool: 'source-map',
    entry: input,
    output: { path: resolve(out), filename: 'main.js' },
    resolve: { extensions: ['.ts', '.js'] },
    module: { rules: [{ test: /\.ts$/, use }] },
    plugins: [plugin],
  };
  return new Promise((done, fail) => {
    create(config, (error, stats) => {
      if (error || stats.hasErrors()) fail(error ?? new Error(stats.toString('errors-only')));
      else done(console.log(stats.toString('errors-warnings')));
    });
  });
}

const stripTypes = {
  name: 'typescript',
  resolveId(id, importer) {
    if (/^fieldwright/.test(id)) return createRequire(input).resolve(id).replace(/cjs$/, 'js');
    return /^\.\/\w+$/.test(id) ? resolve(importer, '..', `${id}.ts`) : null;
  },
  transform: (code, id) =>
    id.endsWith('.ts') ? tool('esbuild').transform(code, { loader: 'ts', sourcemap: true }) : null,
};

const builds = {
  esbuild: (fieldwright) =>
    tool('esbuild').build({
      entryPoints: [input],
      outfile: resolve(out, 'main.js'),
      bundle: true,
      sourcemap: true,
      plugins: [fieldwright.esbuild(options)],
    }),
  async rollup(fieldwright) {
    const plugins = [fieldwright.rollup(options), stripTypes];
    const bundle = await tool('rollup').rollup({ input, plugins });
    await bundle.write({ file: resolve(out, 'main.js'), format: 'cjs', sourcemap: true });
  },
  vite: (fieldwright) =>
    tool('vite').build({
      configFile: false,
      plugins: [tool('@vitejs/plugin-vue').default(), fieldwright.vite(options)],
      build: {
        outDir: out,
        sourcemap: true,
        lib: { entry: input, formats: ['cjs'], fileName: () => 'main.js' },
        rollupOptions: { external: ['vue'] },
      },
    }),
  // ts-loader checks the types, so the plugin must not take them away.
  webpack: (fieldwright) =>
    pack(tool('webpack'), fieldwright.webpack(options), {
      loader: tool.resolve('ts-loader'),
      options: { compiler: tool.resolve('typescript'), onlyCompileBundledFiles: true },
    }),
  rspack: (fieldwright) =>
    pack(tool('@rspack/core').rspack, fieldwright.rspack(options), {
      loader: 'builtin:swc-loader',
      options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
    }),
};

async function main() {
  // A config may be either kind of module.
  const { fieldwright } = /pack$/.test(bundler)
    ? require('fieldwright/plugin')
    : await import('fieldwright/plugin');
  await builds[bundler](fieldwright);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
