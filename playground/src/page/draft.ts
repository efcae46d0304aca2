import { deserialise, type State, serialise } from './state.js';

const KEY = 'fieldwright-playground';

/** The tab's own draft comes first, so that two tabs do not swap texts on a reload. */
const STORES = ['sessionStorage', 'localStorage'] as const;

/** Tells whether any store took it. A browser may block a store, or find it full. */
export function saveDraft(state: State): boolean {
  const text = serialise(state);
  let saved = false;
  for (const store of STORES) {
    try {
      // Removed first, so that an older draft cannot stand in for one that did not fit.
      window[store].removeItem(KEY);
      window[store].setItem(KEY, text);
      saved = true;
    } catch {}
  }
  return saved;
}

export function loadDraft(): State | undefined {
  for (const store of STORES) {
    try {
      return deserialise(window[store].getItem(KEY) ?? '');
    } catch {}
  }
  return undefined;
}
