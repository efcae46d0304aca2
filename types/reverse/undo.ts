import type { DefaultStep, Entry, FieldsStep, MapStep } from '../chain/log.js';
import type { List, Mapping } from '../chain/records.js';
import type { Setting, ValueSetting } from '../infer/setting.js';
import type { Apply } from '../infer/steps.js';
import type { AnyArray, Items } from '../support/values.js';
import type { LinksOf, Reversed } from './reverse.js';
import type { Cannot, InverseFault, Respells, ReverseFault, Suspect } from './reverse-fault.js';

/** The steps that undo a field's, last first, and the faults found on the way. */
export interface Undone {
  steps: AnyArray;
  fault: string;
}

export type Undo<
  Value,
  Field extends Entry,
  Name extends string,
  Where extends Setting,
> = UndoSteps<Value, Field['steps'], { field: Field; name: Name; where: Where }, [], never>;

interface Subject {
  field: Entry;
  name: string;
  where: Setting;
}

type UndoSteps<
  Value,
  Steps,
  Of extends Subject,
  Back extends AnyArray,
  Fault,
> = Steps extends readonly [infer First, ...infer Rest]
  ? First extends FieldsStep
    ? UndoSteps<
        Working<Rest> extends [] ? undefined : Apply<Value, First, Of['where']['root']>,
        Rest,
        Of,
        [List<Reversed<NestedLinks<Value, First, Of>>>, ...Back],
        Fault | ReverseFault<NestedLinks<Value, First, Of>> | LateFault<First, Of>
      >
    : UndoSteps<
        Apply<Value, First, Of['where']['root']>,
        Rest,
        Of,
        First extends MapStep
          ? [Mapping<First['back'], never, First['passes'] | undefined>, ...Back]
          : Back,
        Fault | (First extends MapStep ? InverseFault<First, Rest, Of['name']> : never)
      >
  : {
      steps: Back;
      fault:
        | Fault
        | CopyFault<Value, Of, ValueSetting<Of['where'], Of['field']['marks'], undefined>>;
    };

type NestedLinks<Value, Step extends FieldsStep, Of extends Subject> = LinksOf<
  Items<Value>,
  Step,
  { to: []; from: []; root: undefined },
  ValueSetting<Of['where'], Of['field']['marks'], Step['format']>
>;

type LateFault<Step extends FieldsStep, Of extends Subject> =
  IsFormattedLate<Of['field'], Step, Of['where']> extends true
    ? Cannot<Of['name'], 'name its keys with .fields() last'>
    : never;

/** A shallow format leaves a copied value alone. */
type CopyFault<Value, Of extends Subject, Where extends Setting> = Where['deep'] extends false
  ? never
  : true extends Respells<Value, Where['own'], Where['below'], Suspect<Of['field']>, []>
    ? Cannot<
        Of['name'],
        'the format changes its keys: name them with .fields(), or call .keepKeys()'
      >
    : never;

/** The steps that make a new value. */
export type Working<Steps> = Steps extends readonly [infer First, ...infer Rest]
  ? [...(First extends MapStep | FieldsStep ? [First] : []), ...Working<Rest>]
  : [];

/** Keys that are formatted after further steps are no longer known by name. */
export type IsFormattedLate<
  Field extends Entry,
  Step extends FieldsStep,
  Where extends Setting,
> = Field['steps'] extends readonly [...AnyArray, Step] | readonly [...AnyArray, Step, DefaultStep]
  ? false
  : ValueSetting<Where, Field['marks'], Step['format']>['own' | 'below'] extends undefined
    ? false
    : true;
