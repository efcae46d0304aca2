import { editor } from 'monaco-editor/editor';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/typescript/register';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register';

const dark = matchMedia('(prefers-color-scheme: dark)');

/** Takes the colours from the style sheet, so that the editors match the outputs. */
function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // Monaco takes only the long form, and the minifier shortens `#ffffff`.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const tokens = {
    '': 'text',
    delimiter: 'text',
    comment: 'muted',
    keyword: 'keyword',
    'keyword.json': 'keyword',
    number: 'number',
    string: 'string',
    'string.key.json': 'text',
    'string.value.json': 'string',
    type: 'type',
  };
  editor.defineTheme('playground', {
    base: dark.matches ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      'editor.background': colour('panel'),
      'editor.foreground': colour('text'),
      'editor.lineHighlightBackground': colour('page'),
      'editorLineNumber.foreground': colour('faint'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorIndentGuide.background1': colour('line'),
      'editorWidget.background': colour('page'),
      'editorWidget.border': colour('line'),
      'editorError.foreground': colour('error'),
    },
  });
  editor.setTheme('playground');
}

export function setUpMonaco(): void {
  self.MonacoEnvironment = {
    getWorker(_, label) {
      const file = label === 'typescript' ? 'compiler.worker.js' : 'editor.worker.js';
      return new Worker(new URL(file, import.meta.url), { type: 'module' });
    },
  };
  // The page checks the JSON itself, so Monaco needs no worker for it.
  jsonDefaults.setModeConfiguration({ tokens: true });
  applyTheme();
  dark.addEventListener('change', applyTheme);
}
