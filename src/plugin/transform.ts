// The `transform` hook of every bundler but esbuild.
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin';
import { compileModule, type Note } from './compile-module.js';
import { COMPONENT, fileOf, isDependency, MENTIONS_PACKAGE, SCRIPT } from './files.js';
import { asLeftAlone, asWritten, messageOf } from './notes.js';

/** When the hook runs, among the other tools that change a file. */
export type Pass = 'first' | 'last' | 'only';

type Context = UnpluginBuildContext & UnpluginContext & { getCombinedSourcemap?(): object };

function loaderStateOf(context: Context) {
  const native = context.getNativeBuildContext?.();
  return native?.framework === 'webpack' || native?.framework === 'rspack' ? native : undefined;
}

/** ts-loader checks the text that it is handed, in which a compiled chain has no type. */
function hasTypeChecker(context: Context): boolean {
  const loaders: readonly { path: string }[] = loaderStateOf(context)?.loaderContext?.loaders ?? [];
  return loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path));
}

/** A file is best read as it was written. Some must wait for another tool's output. */
function isDue(pass: Pass, file: string, context: Context): boolean {
  const waits = COMPONENT.test(file) || hasTypeChecker(context);
  return pass === 'only' || pass === (waits ? 'last' : 'first');
}

export function transformHook(
  pass: Pass,
  report: boolean,
): NonNullable<UnpluginOptions['transform']> {
  function handler(this: Context, source: string, id: string) {
    const file = fileOf(id);
    if (isDependency(file) || !isDue(pass, file, this)) return undefined;
    const { output, leftAlone, wrong } = compileModule(source, file);
    const describe = (note: Note): string => {
      const map = loaderStateOf(this)?.inputSourceMap ?? this.getCombinedSourcemap?.();
      return messageOf(asWritten(note, map), file);
    };
    if (wrong) this.error(describe(wrong));
    if (report) for (const note of leftAlone) this.warn(describe(asLeftAlone(note)));
    return output;
  }
  const id = [SCRIPT, COMPONENT].map(({ source }) => new RegExp(source.replace('$', '(\\?|$)')));
  return { filter: { id, code: MENTIONS_PACKAGE }, handler };
}
