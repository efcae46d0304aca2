import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker.js';
import { analyse } from './analyse.js';
import { type Analysis, CODE_URL, type Compiler } from './protocol.js';

const GLOBALS_URL = 'file:///globals.d.ts';

const installed = Object.fromEntries(
  Object.entries(DECLARATIONS).map(([url, content]) => [url, { content, version: 1 }]),
);

/** Monaco's worker, in a project that has the package installed and the pasted data declared. */
class PlaygroundWorker extends TypeScriptWorker implements Compiler {
  #globals = { content: '', version: 0 };

  /** The installed files are reached by imports, as in a real project. */
  override getScriptFileNames(): string[] {
    return [CODE_URL, GLOBALS_URL];
  }

  async analyse(globals: string): Promise<Analysis> {
    if (globals !== this.#globals.content) {
      this.#globals = { content: globals, version: this.#globals.version + 1 };
      await this.updateExtraLibs({ ...installed, [GLOBALS_URL]: this.#globals });
    }
    return analyse(this.getLanguageService());
  }
}

self.onmessage = () => initialize((context, options) => new PlaygroundWorker(context, options));
