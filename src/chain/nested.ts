// One chain inside another.
import type { Stage } from '../../types/field.js';
import { placeholder } from '../plan/slots.js';
import { type Draft, emptyDraft, fieldsOf } from './draft.js';
import { fill } from './fill.js';

/** Stands for a built function where a chain may be. Its one slot holds that function. */
export const BUILT: Draft = /* @__PURE__ */ emptyDraft(
  { mapper: /* @__PURE__ */ placeholder(0) },
  1,
);

export type Describe<Chain> = (start: Chain) => Chain;

/** The message of a step's own refusal starts with the call. */
const REFUSAL = /^\.?\w+\(\)/;

/** No type tells a plain function from a built one, so a callback may have expected data. */
export function describedBy<Chain>(callback: Describe<Chain>, start: Chain, step: string): Chain {
  try {
    return callback(start);
  } catch (error) {
    if (!(error instanceof TypeError) || REFUSAL.test(error.message)) throw error;
    const advice = 'A plain function of the value belongs in .mapPresent()';
    const message = `${step}: the callback gets a chain, and threw: ${error.message}. ${advice}`;
    throw new TypeError(message, { cause: error });
  }
}

/** The stage that applies a chain inside another, whose own placeholders end at `firstSlot`. */
export function stageOf(inner: Draft, firstSlot: number): Stage {
  const { format, deepFormat, dropNulls, scope } = inner.options;
  const stage: Stage = inner === BUILT ? {} : { fields: fieldsOf(inner) };
  if (format) stage.format = format;
  if (deepFormat === false) stage.deepFormat = false;
  if (dropNulls) stage.dropNulls = true;
  if (scope) stage.start = scope;
  Object.assign(stage, inner.entrance);
  return firstSlot && inner.slots ? fill(stage, (slot) => placeholder(firstSlot + slot)) : stage;
}

/** The draft with its values in place of its placeholders. */
export function withValues(draft: Draft, values: readonly unknown[]): Draft {
  const filled = fill({ ...draft.entrance, fields: fieldsOf(draft) }, (slot) => values[slot]);
  const { fields = [], ...entrance } = filled;
  return { ...draft, entrance, closed: undefined, open: fields, slots: 0 };
}
