// Monaco exports these parts of its TypeScript support, but ships no declarations for them.

declare module 'monaco-editor/languages/features/typescript/languageFeatures.js' {
  import type { editor, languages, Position, Uri } from 'monaco-editor/editor';

  export class SuggestAdapter {
    constructor(connect: (...files: Uri[]) => Promise<unknown>);
    provideCompletionItems(
      model: editor.ITextModel,
      position: Position,
    ): Promise<languages.CompletionList | undefined>;
  }
}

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
