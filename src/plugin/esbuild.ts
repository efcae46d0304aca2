// unplugin's own hook for esbuild also takes the files that it leaves as they are, from other
// plugins, and picks their loaders without asking the build's options.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Loader, OnLoadResult, PluginBuild } from 'esbuild';
import { compileModule } from './compile-module.js';
import { isDependency, MENTIONS_PACKAGE, SCRIPT } from './files.js';
import { asLeftAlone, messageOf } from './notes.js';

function loaderOf(file: string, build: PluginBuild): Loader {
  const extension = extname(file);
  return build.initialOptions.loader?.[extension] ?? (extension.replace(/\.[cm]?/, '') as Loader);
}

async function load(file: string, build: PluginBuild, report: boolean): Promise<OnLoadResult> {
  const source = await readFile(file, 'utf8');
  if (!MENTIONS_PACKAGE.test(source)) return {};
  const { output, leftAlone, wrong } = compileModule(source, file);
  const lines = source.split(/\r\n?|[\n\u2028\u2029]/);
  const [errors = [], warnings = []] = [
    wrong ? [wrong] : [],
    report ? leftAlone.map(asLeftAlone) : [],
  ].map((notes) =>
    notes.map((note) => ({
      text: messageOf(note, file),
      location: {
        file,
        line: note.line,
        column: note.column,
        lineText: lines[note.line - 1] ?? '',
      },
    })),
  );
  if (!output) return { errors, warnings };
  const contents = `${output.code}\n//# sourceMappingURL=${output.map.toUrl()}`;
  return { contents, warnings, loader: loaderOf(file, build) };
}

export function setUpEsbuild(build: PluginBuild, report: boolean): void {
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path, with: attributes }) => {
    const isCode = /^[jt]sx?$/.test(loaderOf(path, build)) && !attributes?.['type'];
    return isCode && !isDependency(path) ? load(path, build, report) : undefined;
  });
}
