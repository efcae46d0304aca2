import type { FieldObject } from '../../types/field.js';
import type { Key } from '../support/path.js';
import type { Position } from './position.js';
import type { Site, Use } from './site.js';

/** A named entry, as one site needs it. */
export interface Draft {
  readonly from: readonly Key[];
  readonly to: readonly Key[];
  readonly use: Use;
  /** The key that the last wildcard matched. */
  readonly match?: Key | undefined;
  /** What to do in place of the entry's work, for a container or a place in an array. */
  readonly filler?: Partial<FieldObject>;
  /** More paths to leave out of the value; `undefined` when it is no object, so any will do. */
  omit?: string[] | undefined;
}

const emptyObject = (): object => ({});
const emptyPlace = (): null => null;

/** The plainest entry that writes an empty container, or `null`. `next` is where the key goes on. */
export function draftFiller(
  site: Site,
  { spot, from, to }: Position,
  wanted: object | null,
  next: Position,
): Draft {
  const { value } = spot;
  const draft = { from, to, use: { site, holder: spot } };
  if (wanted && Array.isArray(wanted) === Array.isArray(value)) {
    return { ...draft, filler: { fields: [] } };
  }
  if (value == null) return { ...draft, filler: { default: wanted } };
  if (next.spot.value == null) return { ...draft, from: next.from, filler: { default: wanted } };
  return { ...draft, filler: { mapping: wanted ? emptyObject : emptyPlace } };
}
