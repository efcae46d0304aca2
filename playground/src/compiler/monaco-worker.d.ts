// Monaco exports its TypeScript worker for extension, but ships no declarations for it.
declare module 'monaco-editor/languages/features/typescript/ts.worker.js' {
  import type TypeScript from 'typescript';

  export const ts: { typescript: typeof TypeScript };
  export function initialize(create: (context: unknown, options: unknown) => object): void;

  export class TypeScriptWorker {
    constructor(context: unknown, options: unknown);
    getLanguageService(): TypeScript.LanguageService;
    getScriptFileNames(): string[];
    updateExtraLibs(files: Record<string, { content: string; version: number }>): Promise<void>;
  }
}
