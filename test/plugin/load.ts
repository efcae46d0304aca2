import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import * as library from '../../src/index.js';
import * as internal from '../../src/internal.js';
import { compileModule } from '../../src/plugin/compile-module.js';

/** Runs a CommonJS module, in which the members of `given` are globals. */
export function evaluate(code: string, given = {}) {
  const modules = { fieldwright: library, 'fieldwright/internal': internal };
  const module = { exports: {} as Record<string, unknown> };
  const scope = { ...given, module, exports: module.exports, require: (name) => modules[name] };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

const IMPORT = "import { map, fromSchema, compile } from 'fieldwright';\n";

/** A source that imports nothing gets the import, as its first line. */
const complete = (source: string) => (source.includes("'fieldwright'") ? source : IMPORT + source);

export const outcomeOf = (source: string, file = 'app.ts') => compileModule(complete(source), file);

function run(code: string, file: string, given: object) {
  const loader = file.split('.').pop()?.replace(/^[cm]/, '');
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const options = { loader, format: 'cjs', target: 'es2022', jsxFactory: 'h', tsconfigRaw };
  return evaluate(transformSync(code, options).code, given).result;
}

/** Holds the module's export `result` to `expected`, with the plugin and without. */
function agrees(source: string, expected: unknown, { file = 'app.ts', given = {} } = {}) {
  const { output, leftAlone, wrong } = outcomeOf(source, file);
  expect(wrong).toBeUndefined();
  for (const code of [complete(source), output?.code ?? complete(source)]) {
    const result = run(code, file, given);
    expect(result).toStrictEqual(expected);
    // Key order.
    expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
  }
  return { code: output?.code, reasons: leftAlone.map(({ text }) => text) };
}

/** Every chain is compiled, and the module no longer loads the planner. */
export function compiles(source: string, expected: unknown, options?): string {
  const { code = '', reasons } = agrees(source, expected, options);
  expect(reasons).toEqual([]);
  expect(code).toMatch(/(buildMapper|mapValue)\$/);
  expect(code).not.toMatch(/['"]fieldwright['"]/);
  return code;
}

/** Some chains stay, for these reasons. It gives the new code, if there is any. */
export function leaves(source: string, expected: unknown, reasons: string[], options?) {
  const outcome = agrees(source, expected, options);
  expect(outcome.reasons).toEqual(reasons);
  return outcome.code;
}
