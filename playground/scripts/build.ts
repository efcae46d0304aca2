// npm run playground:build [-- FOLDER]
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { collectDeclarations } from './declarations.js';
import { examples } from './examples.js';
import { playground, root, site } from './folders.js';
import { collectLicences } from './licences.js';

const outdir = process.argv[2] ? resolve(process.argv[2]) : site;

const shared = {
  absWorkingDir: playground,
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
} satisfies BuildOptions;

/** The sandbox can load nothing, so the page hands it its worker as text. */
async function bundleRunner(): Promise<string> {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ['src/sandbox/worker.ts'],
    // Users see the names of the library's classes and functions.
    minify: false,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

// A folder that the caller names may hold other files.
if (outdir === site) rmSync(site, { recursive: true, force: true });

await build({
  ...shared,
  outdir,
  entryPoints: {
    page: 'src/page/main.ts',
    'compiler.worker': 'src/compiler/worker.ts',
    'editor.worker': 'monaco-editor/editor/editor.worker.js',
  },
  format: 'esm',
  loader: { '.ttf': 'file' },
  define: {
    DECLARATIONS: JSON.stringify(collectDeclarations(root)),
    EXAMPLES: JSON.stringify(examples),
    RUNNER: JSON.stringify(await bundleRunner()),
  },
});
for (const name of ['index.html', 'icon.svg'])
  copyFileSync(join(playground, name), join(outdir, name));
writeFileSync(join(outdir, 'licences.txt'), collectLicences());

console.log(`Wrote the playground to ${outdir}`);
