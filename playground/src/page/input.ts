import { editor, KeyCode, MarkerSeverity, Range, Uri } from 'monaco-editor/editor';
import { showSize, sizeOf } from '../limits.js';
import type { Problem } from '../problem.js';
import { byId, element } from './dom.js';
import { notify } from './notice.js';

const MAX_LISTED_PROBLEMS = 20;

const LOOK: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),
  fontSize: 13,
  hideCursorInOverviewRuler: true,
  lineHeight: 20,
  lineNumbersMinChars: 3,
  links: false,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 10, bottom: 10 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
  },
  stickyScroll: { enabled: false },
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
};

interface Setup {
  /** Of the editor's element. Its list of problems is `<id>-problems`. */
  id: string;
  language: string;
  url: string;
  maxSize: number;
  options: editor.IEditorOptions;
}

/** An editor, with its size limit and its list of problems. */
export class Input {
  readonly editor: editor.IStandaloneCodeEditor;
  readonly #model: editor.ITextModel;
  readonly #problems: HTMLElement;
  readonly #maxSize: number;

  constructor({ id, language, url, maxSize, options }: Setup) {
    this.#maxSize = maxSize;
    this.#problems = byId(`${id}-problems`);
    this.#model = editor.createModel('', language, Uri.parse(url));
    this.#model.updateOptions({
      tabSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.editor = editor.create(byId(id), { ...LOOK, ...options, model: this.#model });
    byId(id).addEventListener('paste', (event) => this.#guardPaste(event), { capture: true });
    this.#letTabLeave();
  }

  get text(): string {
    return this.#model.getValue();
  }

  /** As an edit, so that undo brings back what was there. */
  replace(text: string): void {
    if (!this.#model.getValueLength()) {
      this.#model.setValue(text);
      return;
    }
    this.#model.pushStackElement();
    this.#model.pushEditOperations(
      [],
      [{ range: this.#model.getFullModelRange(), text }],
      () => null,
    );
    this.#model.pushStackElement();
    this.editor.setPosition({ lineNumber: 1, column: 1 });
    this.editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
  }

  /** Text can also grow past the limit by typing or dropping. */
  sizeProblem(): Problem | undefined {
    const size = sizeOf(this.text);
    return size > this.#maxSize ? { message: `This is ${this.#excess(size)}.` } : undefined;
  }

  showProblems(problems: Problem[]): void {
    const markers = problems.flatMap(({ message, span }) =>
      span ? [{ ...this.#rangeOf(span), message, severity: MarkerSeverity.Error }] : [],
    );
    editor.setModelMarkers(this.#model, 'playground', markers);
    this.#problems.replaceChildren(
      ...problems.slice(0, MAX_LISTED_PROBLEMS).map((problem) => this.#listItem(problem)),
    );
  }

  #listItem({ message, span }: Problem): HTMLElement {
    if (!span) return element('li', '', element('p', '', message));
    const start = this.#rangeOf(span).getStartPosition();
    const place = element('b', '', `Line ${start.lineNumber}, column ${start.column}`);
    const button = element('button', '', place, ' ', message);
    button.addEventListener('click', () => {
      this.editor.setPosition(start);
      this.editor.revealPositionInCenter(start);
      this.editor.focus();
    });
    return element('li', '', button);
  }

  #rangeOf({ start, end }: { start: number; end: number }): Range {
    return Range.fromPositions(this.#model.getPositionAt(start), this.#model.getPositionAt(end));
  }

  #excess(size: number): string {
    return `${showSize(size)}, and the limit is ${showSize(this.#maxSize)}`;
  }

  /** Comes before Monaco sees the text, which would freeze the page if it were huge. */
  #guardPaste(event: ClipboardEvent): void {
    const selection = this.editor.getSelection();
    const replaced = selection ? this.#model.getValueInRange(selection) : '';
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const size = sizeOf(this.text) - sizeOf(replaced) + sizeOf(pasted);
    if (size <= this.#maxSize) return;
    event.preventDefault();
    event.stopPropagation();
    notify('warning', `Nothing was pasted: the text would be ${this.#excess(size)}.`);
  }

  /** Tab indents only for someone who is editing. It moves on for one who passes, or after Escape. */
  #letTabLeave(): void {
    const tabLeaves = (tabFocusMode: boolean): void => this.editor.updateOptions({ tabFocusMode });
    tabLeaves(true);
    this.editor.onDidBlurEditorText(() => tabLeaves(true));
    this.editor.onMouseDown(() => tabLeaves(false));
    this.editor.onKeyDown(({ keyCode }) => {
      if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift)
        tabLeaves(keyCode === KeyCode.Escape);
    });
  }
}
