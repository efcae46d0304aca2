import { byId } from './dom.js';
import type { State } from './state.js';

/** Lists the examples, and every draft and link of this visit, so that none replaces another. */
export class Menu {
  readonly #select = byId<HTMLSelectElement>('examples');
  /** In the order of the options. */
  readonly #states: State[] = [];
  readonly #draftPositions = new Set<number>();

  constructor(onChoose: (state: State) => void) {
    for (const example of EXAMPLES) this.#add(example.title, example);
    this.#select.addEventListener('change', () =>
      onChoose(this.#states[this.#select.selectedIndex] ?? EXAMPLES[0]),
    );
  }

  /** A state that the menu does not know came by a link. */
  show(state: State): void {
    const position = this.#states.indexOf(state);
    this.#select.selectedIndex = position < 0 ? this.#add('Shared link', state) : position;
  }

  /** Updates the open draft. An edit of anything else starts a new one. */
  showDraft(draft: State): void {
    const drafts = this.#draftPositions;
    if (!drafts.has(this.#select.selectedIndex)) {
      const title = drafts.size ? `Your draft ${drafts.size + 1}` : 'Your draft';
      this.#select.selectedIndex = this.#add(title, draft);
      drafts.add(this.#select.selectedIndex);
    }
    this.#states[this.#select.selectedIndex] = draft;
  }

  #add(title: string, state: State): number {
    this.#select.append(new Option(title));
    return this.#states.push(state) - 1;
  }
}
