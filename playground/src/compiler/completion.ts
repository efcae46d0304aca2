import { type editor, type IRange, languages, type Position } from 'monaco-editor/editor';
import { SuggestAdapter } from 'monaco-editor/languages/features/typescript/languageFeatures.js';
import { getTypeScriptWorker } from 'monaco-editor/languages/features/typescript/register';

/**
 * A path replaces the whole string. When someone types faster than the compiler answers, Monaco
 * counts the new letters twice, and accepting the path would delete what follows the string.
 */
class Completion extends SuggestAdapter {
  override async provideCompletionItems(model: editor.ITextModel, position: Position) {
    const version = model.getVersionId();
    const list = await super.provideCompletionItems(model, position);
    if (model.getVersionId() === version) return list;
    for (const item of list?.suggestions ?? []) {
      item.range = { ...(item.range as IRange), endColumn: position.column };
    }
    return list;
  }
}

export function setUpCompletion(): void {
  languages.registerCompletionItemProvider(
    'typescript',
    new Completion(async (...files) => (await getTypeScriptWorker())(...files)),
  );
}
