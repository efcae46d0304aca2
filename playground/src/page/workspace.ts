import { MAX_LINK_LENGTH } from '../limits.js';
import { copy } from './clipboard.js';
import { loadDraft, saveDraft } from './draft.js';
import type { Input } from './input.js';
import { exampleFragment, readFragment, sharedFragment } from './link.js';
import { Menu } from './menu.js';
import { clearNotice, notify } from './notice.js';
import type { State } from './state.js';

const SAVE_PAUSE_MS = 500;
/** Chat and mail programs start to cut links at about this length. */
const SAFE_LINK_LENGTH = 8000;

const setFragment = (fragment: string): void =>
  history.replaceState(null, '', location.pathname + location.search + fragment);

/** Decides what is in the editors: an example, a shared link, or the user's own draft. */
export class Workspace {
  readonly #menu = new Menu((state) => this.#openChosen(state));
  /** Only an edit replaces it, so looking at an example or a link loses nothing. */
  #draft = loadDraft();
  #isOpening = false;
  #isSaved = true;
  #saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly json: Input,
    readonly code: Input,
  ) {
    if (this.#draft) this.#menu.showDraft(this.#draft);
    for (const { editor } of [json, code]) editor.onDidChangeModelContent(() => this.#noteEdit());
    addEventListener('hashchange', () => this.openAddress());
    addEventListener('pagehide', () => this.#save());
    addEventListener('beforeunload', (event) => {
      if (!this.#save()) event.preventDefault();
    });
  }

  get #state(): State {
    return { json: this.json.text, code: this.code.text };
  }

  async openAddress(): Promise<void> {
    clearNotice();
    const linked = location.hash ? await readFragment(location.hash) : undefined;
    if (typeof linked === 'string') notify('warning', linked);
    this.#open(typeof linked === 'object' ? linked : (this.#draft ?? EXAMPLES[0]));
  }

  async share(): Promise<void> {
    const state = this.#state;
    const example = EXAMPLES.find(({ json, code }) => json === state.json && code === state.code);
    const fragment = example ? exampleFragment(example.id) : await sharedFragment(state);
    if (fragment.length > MAX_LINK_LENGTH || this.json.sizeProblem() || this.code.sizeProblem()) {
      notify(
        'warning',
        'This is too much for a link. Keep a few items of the JSON, and share again.',
      );
      return;
    }
    setFragment(fragment);
    const done = (await copy(location.href)) ? 'Link copied.' : 'The link is in the address bar.';
    if (fragment.length <= SAFE_LINK_LENGTH)
      notify('done', `${done} It holds your JSON and your chain.`);
    else
      notify(
        'warning',
        `${done} It has ${location.href.length.toLocaleString('en')} characters, and some apps cut links that long.`,
      );
  }

  #openChosen(state: State): void {
    const example = EXAMPLES.find((each) => each === state);
    clearNotice();
    setFragment(example ? exampleFragment(example.id) : '');
    this.#open(state);
  }

  #open(state: State): void {
    this.#isOpening = true;
    this.json.replace(state.json);
    this.code.replace(state.code);
    this.#isOpening = false;
    this.#menu.show(state);
  }

  #noteEdit(): void {
    if (this.#isOpening) return;
    this.#draft = this.#state;
    this.#isSaved = false;
    this.#menu.showDraft(this.#draft);
    // A reload must now bring back the draft, and not what the link held.
    if (location.hash) setFragment('');
    clearTimeout(this.#saveTimer);
    this.#saveTimer = setTimeout(() => this.#save(), SAVE_PAUSE_MS);
  }

  #save(): boolean {
    this.#isSaved ||= !!this.#draft && saveDraft(this.#draft);
    return this.#isSaved;
  }
}
