// A list once it is checked: a snapshot with parsed paths, and slots for the user's functions and
// values. It says what was asked for. How a field runs also depends on the lists around it.
import type { FieldObject, TransformFormat } from '../../types/field.js';
import type { Slot } from '../nodes/code.js';
import type { Style } from '../runtime/run.js';
import type { Callback } from '../support/callback.js';
import type { Key, OmitPath, Path } from '../support/path.js';

/** An object of its own, so that a list can hold itself. */
export interface CheckedList {
  readonly items: readonly Item[];
}

export type Item = Entry | Cases | Extension;

/** Where a field's value comes from. */
export interface Reading {
  /** The path of the value, if that is not the key. */
  readonly locator?: Path | undefined;
  /** Where a wildcard key is matched, if not in the current object. */
  readonly within?: Path | undefined;
  /** Its list reads from the enclosing object when the key is missing. */
  readonly isGroup?: boolean | undefined;
}

export interface Entry extends Reading {
  readonly kind: 'entry';
  /** What it was made from, for `expandWildcardFields`. A plan must not read it: it may change. */
  readonly field: FieldObject;
  /** The key as it was written. */
  readonly key: string;
  readonly reads: Path;
  /** Missing unless the field is renamed. */
  readonly writes: Path | undefined;
  /** Paths to leave out of the container that the last wildcard runs over. */
  readonly trims: readonly OmitPath[];
  /** The field's own stage, and then those of its `pipe`. */
  readonly stages: readonly CheckedStage[];
  readonly merge: boolean;
  readonly inline: boolean;
  readonly keepKeys: boolean | 'deep';
  /** The format of the inline list that it was hoisted from. */
  readonly listFormat?: Style & { readonly shallow: boolean };
}

/** Its members run in this order. */
export interface CheckedStage {
  readonly required: boolean;
  readonly mapping: Slot | undefined;
  /** Set if the mapping is a chain's callback, which the slot then holds. */
  readonly callback: Callback | undefined;
  readonly filter: Slot | undefined;
  readonly mapper: Slot | undefined;
  readonly nested: Nested | undefined;
  /** Beside a nested list, these are for its `*`. */
  readonly omit: readonly OmitPath[] | undefined;
  readonly dropNulls: boolean;
  readonly default: Slot | undefined;
  readonly format: TransformFormat | undefined;
  readonly deepFormat: boolean | undefined;
}

export interface Nested {
  readonly list: CheckedList;
  readonly start: Path | undefined;
  readonly newRoot: boolean;
}

export interface Cases {
  readonly kind: 'cases';
  readonly field: FieldObject;
  readonly key: string;
  readonly keys: readonly Key[];
  readonly lists: ReadonlyMap<string, CheckedList>;
  readonly otherwise: CheckedList | undefined;
}

export interface Extension {
  readonly kind: 'extension';
  readonly field: FieldObject;
  readonly slot: Slot;
}

export const hasWildcard = ({ parts }: Path): boolean => parts.length > 1;

export const isAll = (item: Item): item is Entry & { key: '*' } =>
  item.kind === 'entry' && item.key === '*';

/** The first step does not look at the value, so none is read. */
export const isComputed = ({ stages: [first] }: Entry): boolean =>
  first?.callback?.takes === 'current' && first.default === undefined && !first.required;

/** Whether a function of the user's makes the stage's value. A `mapper` beside a list only checks. */
export const callsBack = ({ mapping, mapper, nested }: CheckedStage): boolean =>
  mapping !== undefined || (mapper !== undefined && !nested);

/** Whether a stage does anything to a value that is there. */
export const changesValue = (stage: CheckedStage): boolean =>
  callsBack(stage) ||
  stage.filter !== undefined ||
  !!(stage.nested ?? stage.omit) ||
  stage.dropNulls;

/** Whether a stage does nothing but, at most, set a format. */
export const isIdle = (stage: CheckedStage): boolean =>
  !changesValue(stage) && !stage.required && stage.default === undefined;
