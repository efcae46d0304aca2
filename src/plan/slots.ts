// A plan holds numbers in place of the user's functions and values, so that all lists of one
// shape can share it. A template is a list that has placeholders there already.
import type { Slot } from '../nodes/code.js';

/** A registered symbol, since a chain may come from the package's other build. */
const SLOT: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.slot');

/** A function, so that it passes wherever a callback or a default does. It is never called. */
export type Placeholder = (() => undefined) & { [SLOT]?: Slot };

export function placeholder(slot: Slot): Placeholder {
  const standIn: Placeholder = () => undefined;
  standIn[SLOT] = slot;
  return standIn;
}

/** The slot that a value stands for, if it is a placeholder. */
export const slotBehind = (value: unknown): Slot | undefined =>
  typeof value === 'function' ? (value as Placeholder)[SLOT] : undefined;

/** Gives a slot to each value of a list. Its placeholders have taken the first `reserved`. */
export class Slots {
  readonly values: unknown[] = [];

  constructor(private readonly reserved = 0) {}

  of(value: unknown): Slot | undefined {
    if (value === undefined) return undefined;
    return slotBehind(value) ?? this.reserved + this.values.push(value) - 1;
  }
}
