import type { Key } from '../support/path.js';

/** The root of paths is here from now on. */
export const NEW_ROOT = true;
/** Back to the root. */
export const TO_ROOT = false;
/** A mapping, or the default in its place, replaced the value, so what lies below is no longer the source. */
export const REPLACED = undefined;

/**
 * The way that led to a value, last move first. A lone key was matched by a wildcard or is the
 * index of an element; named keys come in an array. Only errors and `*` in a path read it.
 */
export type Place =
  | { readonly up: Place; readonly move?: Key | readonly Key[] | boolean | typeof REPLACED }
  | undefined;

type Trail = (Key | typeof REPLACED)[];

/** The path from the model to a place. `onMatch` hears of each match, with the path to it. */
export const trace = (place: Place, onMatch?: (trail: Trail, key: Key) => void): Trail => {
  const moves = [];
  for (let at = place; at; at = at.up) moves.push(at.move);
  const trail: Trail = [];
  let root = 0;
  for (const move of moves.reverse()) {
    if (move === NEW_ROOT) root = trail.length;
    else if (move === TO_ROOT) trail.length = root;
    else if (typeof move === 'object') trail.push(...move);
    else {
      if (move !== REPLACED) onMatch?.(trail, move);
      trail.push(move);
    }
  }
  return trail;
};
