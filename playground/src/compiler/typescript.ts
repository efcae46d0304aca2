import { ts as services } from 'monaco-editor/languages/features/typescript/ts.worker.js';

/** The compiler inside Monaco. The `typescript` package lends only its declarations. */
export const ts = services.typescript;
