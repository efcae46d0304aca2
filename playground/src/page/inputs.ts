import { CODE_URL } from '../compiler/protocol.js';
import { MAX_SIZE, showSize, sizeOf } from '../limits.js';
import { byId } from './dom.js';
import { Input } from './input.js';
import { indentJson, readJson } from './json.js';
import { notify } from './notice.js';

function indent(json: Input): void {
  if (json.sizeProblem() ?? readJson(json.text).problem) {
    notify('warning', 'Only valid JSON can be formatted.');
    return;
  }
  const indented = indentJson(json.text, MAX_SIZE.json);
  if (indented && sizeOf(indented) <= MAX_SIZE.json) json.replace(indented);
  else
    notify('warning', `Formatted, this JSON would pass the limit of ${showSize(MAX_SIZE.json)}.`);
}

export function createJsonInput(): Input {
  const json = new Input({
    id: 'json',
    language: 'json',
    url: 'file:///data.json',
    maxSize: MAX_SIZE.json,
    options: {
      ariaLabel: 'JSON. Press Escape, then Tab, to leave.',
      quickSuggestions: false,
      occurrencesHighlight: 'off',
    },
  });
  byId('format').addEventListener('click', () => indent(json));
  return json;
}

export function createCodeInput(): Input {
  const code = new Input({
    id: 'code',
    language: 'typescript',
    url: CODE_URL,
    maxSize: MAX_SIZE.code,
    options: {
      ariaLabel: 'Chain. Press Escape, then Tab, to leave.',
      folding: false,
      lineDecorationsWidth: 18,
      quickSuggestions: { other: true, strings: true, comments: false },
      suggest: { showWords: false },
      wordWrap: 'on',
      wrappingIndent: 'indent',
    },
  });
  // Monaco waits for a first letter, but a newcomer does not know the paths yet.
  code.editor.onDidChangeModelContent(({ changes: [change], isUndoing, isRedoing }) => {
    if (isUndoing || isRedoing || !/^(''|"")$/.test(change?.text ?? '')) return;
    setTimeout(() =>
      code.editor.trigger('playground', 'editor.action.triggerSuggest', { auto: true }),
    );
  });
  return code;
}
