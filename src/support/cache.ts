import type { TransformFormat } from '../../types/field.js';
import type { Entry } from '../engine/plan.js';
import type { Path } from './path.js';
import type { Shape } from './shape.js';

/** What has been worked out about one string: its spelling in each format, and more. */
interface Notes extends Partial<Record<TransformFormat, string>> {
  /** The path that it parses to, or what is wrong with it. */
  path?: Path | string;
  /** The objects seen with it as their last key. */
  shapes?: Shape[];
  /** The last simple field with it as the key: planned, and as names and values in turn. */
  entry?: Entry;
  written?: readonly unknown[];
}

/** Data can fill the cache, so it starts afresh at about this many bytes. */
const BUDGET = 4_000_000;

let cache: Map<string, Notes> = /* @__PURE__ */ new Map();
let spent = 0;

/** Counts a string that the cache now holds, and what comes with it. */
export const spend = (text: string): void => {
  spent += 200 + text.length * 9;
  if (spent > BUDGET) {
    spent = 0;
    cache = new Map();
  }
};

export const notesOn = (text: string): Notes => {
  let notes = cache.get(text);
  if (!notes) {
    notes = {};
    cache.set(text, notes);
    spend(text);
  }
  return notes;
};
