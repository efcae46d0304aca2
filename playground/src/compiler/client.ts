import { Uri } from 'monaco-editor/editor';
import {
  getTypeScriptWorker,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register';
import type {
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
} from 'typescript';
import { MAX_COMPILE_SECONDS } from '../limits.js';
import { within } from '../within.js';
import { setUpCompletion } from './completion.js';
import { type Analysis, CODE_URL, type Compiler } from './protocol.js';

/** Monaco's own enums are older than its compiler. */
const OPTIONS: Record<string, number | boolean | string[]> = {
  strict: true,
  target: 9 satisfies ScriptTarget.ES2022,
  module: 99 satisfies ModuleKind.ESNext,
  moduleResolution: 100 satisfies ModuleResolutionKind.Bundler,
  moduleDetection: 3 satisfies ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
  types: [],
};

/** Monaco starts a new worker whenever the options are set. */
const restart = (): void => typescriptDefaults.setCompilerOptions(OPTIONS);

export function setUpCompiler(): void {
  // The page underlines errors itself, since they also change with the data.
  typescriptDefaults.setModeConfiguration({
    hovers: true,
    documentHighlights: true,
    rename: true,
  });
  setUpCompletion();
  restart();
}

/** Checks and compiles the code as it stands in the editor. */
export async function analyse(globals: string): Promise<Analysis> {
  try {
    const connect = await getTypeScriptWorker();
    const compiler = (await connect(Uri.parse(CODE_URL))) as unknown as Compiler;
    const analysis = await within(MAX_COMPILE_SECONDS, compiler.analyse(globals));
    if (analysis) return analysis;
    throw new Error(`it took more than ${MAX_COMPILE_SECONDS} seconds`);
  } catch (error) {
    restart();
    const cause = String(error instanceof Error ? error.message : error).split('\n')[0];
    return { problems: [{ message: `TypeScript could not check this code: ${cause}` }] };
  }
}
