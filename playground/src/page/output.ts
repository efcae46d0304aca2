import { copy } from './clipboard.js';
import { byId, element } from './dom.js';
import { highlight } from './highlight.js';
import { notify } from './notice.js';

/** More than this would slow down typing. */
const MAX_LINES = 1000;
const MAX_CHARACTERS = 50_000;

const startOf = (text: string): string =>
  text.slice(0, MAX_CHARACTERS).split('\n', MAX_LINES).join('\n');

/** One of the four read-only views. */
export class Output {
  readonly #view: HTMLElement;
  #text = '';

  constructor(id: string) {
    this.#view = byId(id);
  }

  get isVisible(): boolean {
    return !this.#view.hidden;
  }

  show(text: string): void {
    const shown = startOf(text);
    this.#fill(text, element('pre', '', highlight(shown)));
    if (shown !== text)
      this.#view.append(element('p', 'note', 'Only the start is shown. Copy gives all of it.'));
  }

  showError(message: string): void {
    this.#fill(message, element('p', 'failure', startOf(message)));
  }

  showNote(note: string): void {
    this.#fill('', element('p', 'note', note));
  }

  /** While a text cannot be read, the last output stays for reference. */
  markStale(): void {
    if (!this.#text) this.showNote('Waiting for valid JSON and a chain.');
    else this.#view.classList.add('stale');
  }

  async copy(): Promise<void> {
    if (!this.#text) notify('done', 'There is nothing to copy yet.');
    else if (await copy(this.#text)) notify('done', 'Copied.');
    else notify('warning', 'The browser did not allow copying. Select the text instead.');
  }

  #fill(text: string, content: HTMLElement): void {
    this.#text = text;
    this.#view.classList.remove('stale');
    this.#view.replaceChildren(content);
  }
}
