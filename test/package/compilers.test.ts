import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inject, test } from 'vitest';
import { run, write } from './shell.js';

const COMPILERS = { '5.9': 'typescript', '6': 'typescript6', '7': 'typescript7' };
const SETTINGS = [
  { module: 'nodenext', moduleResolution: 'nodenext', exact: true },
  { module: 'nodenext', moduleResolution: 'nodenext', exact: false },
  { module: 'preserve', moduleResolution: 'bundler', exact: true },
  { module: 'preserve', moduleResolution: 'bundler', exact: false },
  // Here CommonJS cannot import ESM, which type-fest is.
  { module: 'node16', moduleResolution: 'node16', exact: false },
];

const matrix = Object.entries(COMPILERS).flatMap(([version, compiler]) =>
  SETTINGS.map((settings) => ({ version, compiler, ...settings })),
);

/** Copies a consumer's file as ESM and as CommonJS, and gives the two names. */
function inBothFormats(name: string, folder: string): string[] {
  const text = readFileSync(`test/package/consumer/${name}.ts`, 'utf8');
  return ['m', 'c'].map((format) => {
    const file = `${name}.${format}ts`;
    write(join(folder, file), text.replaceAll('./library.js', `./library.${format}js`));
    return file;
  });
}

test.concurrent.for(matrix)(
  'TypeScript $version, $moduleResolution, exactOptionalPropertyTypes $exact',
  async ({ version, compiler, moduleResolution, module, exact }, { expect }) => {
    const tsc = (folder: string, files: string[], options: object, ...args: string[]) => {
      const compilerOptions = {
        strict: true,
        exactOptionalPropertyTypes: exact,
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        target: 'es2022',
        lib: ['es2022'],
        types: [],
        module,
        moduleResolution,
        ...options,
      };
      write(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
      return run(folder, process.execPath, resolve('node_modules', compiler, 'bin/tsc'), ...args);
    };
    const source = join(inject('project'), `${compiler}-${moduleResolution}-${exact}`);
    const emitted = `${source}-emitted`;

    const files = [...inBothFormats('library', source), ...inBothFormats('app', source)];
    const emit = { declaration: true, emitDeclarationOnly: true, outDir: emitted };
    expect(await tsc(source, files, emit, '--version')).toContain(`Version ${version}.`);
    const loaded = await tsc(source, files, emit, '--listFilesOnly');
    expect(loaded).toContain('fieldwright/dist/index.d.ts');
    expect(loaded).toContain('fieldwright/dist/index.d.cts');
    expect(await tsc(source, files, emit)).toBe('');

    // The same assertions again, with only the library's declarations to go by.
    expect(await tsc(emitted, inBothFormats('app', emitted), { noEmit: true })).toBe('');
  },
);
