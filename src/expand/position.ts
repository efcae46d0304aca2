import { isObject } from '../support/objects.js';
import { type Key, writePath } from '../support/path.js';
import { follow, INEXACT, read, type Spot } from './data.js';
import type { Entry } from './entry.js';

/** The keys as they are read and written so far, and what they lead to. */
export interface Position {
  readonly spot: Spot;
  readonly from: readonly Key[];
  readonly to: readonly Key[];
}

/** Gives each index brackets where the source has an array, and takes them off where it has not. */
function asInSource(source: unknown, keys: readonly Key[]): Key[] {
  let container = source;
  return keys.map((key) => {
    const isIndex = Array.isArray(container) && /^(0|[1-9]\d{0,8})$/.test(`${key}`);
    const spelled = isIndex ? +key : isObject(container) ? `${key}` : key;
    container = read(container, [key]);
    return spelled;
  });
}

/** Moves on over the named keys that follow `level` wildcards. */
export function advance({ field, from, to }: Entry, level: number, at: Position): Position {
  const keys = from[level] as readonly Key[];
  const mirrors = (field.newKey ?? field.key) === field.key;
  const spelled = mirrors ? asInSource(at.spot.value, keys) : keys;
  return {
    spot: follow(at.spot, keys),
    from: [...at.from, ...spelled],
    to: [...at.to, ...(mirrors ? spelled : (to[level] as readonly Key[]))],
  };
}

/** An entry with no `newKey` makes arrays where the current object has them, whatever it says. */
export function checkArrays(
  { inScope }: Entry,
  current: Spot,
  from: readonly Key[],
  to: readonly Key[],
): void {
  if (!inScope && from.length && writePath(from) !== writePath(to)) return;
  const made = asInSource(current.value, to);
  if (made.some((key, index) => index && key !== to[index])) throw INEXACT;
}
