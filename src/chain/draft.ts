// What the steps of a chain add up to. A draft holds placeholders for the user's callbacks and
// values, so it is made once for all chains of one shape. A step is a function from draft to draft.
import type { Field, FieldObject, ITransformOptions, Stage } from '../../types/field.js';
import { refuse } from '../support/refuse.js';
import { closeField } from './stage.js';

/** The finished fields, last first. Chains that branch share them. */
type Closed = { readonly last: Field; readonly before: Closed } | undefined;

export interface Draft {
  /** What the stage has that applies this chain inside another, besides its fields. */
  readonly entrance: Stage;
  readonly options: ITransformOptions;
  readonly closed: Closed;
  /** The fields that the next step on a value applies to. */
  readonly open: readonly Field[];
  /** They come from `.pick()`, so no step can give them a name or a source. */
  readonly isPicked: boolean;
  /** How many placeholders it has. */
  readonly slots: number;
}

/** A chain never drops a field that its type promises, and sees an instance as its type does. */
export const CHAIN_OPTIONS: ITransformOptions = { onError: 'throw', instances: 'data' };

export const emptyDraft = (entrance: Stage, slots = 0): Draft => ({
  entrance,
  options: CHAIN_OPTIONS,
  closed: undefined,
  open: [],
  isPicked: false,
  slots,
});

const close = (closed: Closed, fields: readonly Field[]): Closed =>
  fields.reduce<Closed>((before, field) => ({ last: closeField(field), before }), closed);

export function fieldsOf({ closed, open }: Draft): Field[] {
  const fields: Field[] = [];
  for (let rest = close(closed, open); rest; rest = rest.before) fields.push(rest.last);
  return fields.reverse();
}

/** Adds fields, and leaves them open. */
export const begin = (draft: Draft, open: readonly Field[], isPicked = false): Draft => ({
  ...draft,
  closed: close(draft.closed, draft.open),
  open,
  isPicked,
});

/** Adds fields that no step can follow. */
export const append = (draft: Draft, fields: readonly Field[]): Draft =>
  begin(begin(draft, fields), []);

export const withOptions = (draft: Draft, options: ITransformOptions): Draft => ({
  ...draft,
  options: { ...draft.options, ...options },
});

/** Counts the placeholders that a step has used, from `draft.slots` on. */
export const withSlots = (draft: Draft, used: number): Draft => ({
  ...draft,
  slots: draft.slots + used,
});

type Edit = (field: FieldObject) => FieldObject;

const NO_FIELD = 'no field is open: call .field() first';

/** Changes the open field, or each picked one. */
export function editEach(draft: Draft, step: string, edit: Edit): Draft {
  if (!draft.open.length) refuse(step, NO_FIELD);
  const open = draft.open.map((field) => edit(typeof field === 'string' ? { key: field } : field));
  return { ...draft, open };
}

/** Changes the open field, which must not be a picked one. */
export const editOne = (draft: Draft, step: string, edit: Edit): Draft =>
  draft.isPicked ? refuse(step, NO_FIELD) : editEach(draft, step, edit);
