import type { DefaultStep, Entry, FieldsStep, FromCases, Log, OmitStep } from '../chain/log.js';
import type { Default, Omitting, WithSteps } from '../chain/records.js';
import type { AnyArray, Defined, Items, Leaf, Objects } from '../support/values.js';
import type { Finish, FormatOf, Styled } from './finish.js';
import type { Begin } from './list.js';
import type { OmitFromEach } from './omit.js';
import type { FreshSetting, Setting, ValueSetting, With } from './setting.js';
import type { Apply } from './steps.js';

/** A field in the empty form: its default or nested empty object, or else its type with `null`. */
export type EmptyValue<Value, Field extends Entry, Where extends Setting> = Field['from'] extends {
  kind: 'extend';
}
  ? undefined
  : Shown<
      Follow<
        Value,
        Field['steps'],
        Where['absent'] extends true ? Value | undefined : Value,
        null,
        Field,
        Where
      >,
      Value,
      Field,
      Where
    >;

/** The type for what `Follow` found. */
type Shown<Found, Value, Field extends Entry, Where extends Setting> = Found extends 'value'
  ? OrNull<Finish<Value, WithSteps<Field, Defaulting<Field['steps']>>, Where>>
  : Found extends 'list'
    ? Extract<Finish<Value, Field, Where>, AnyArray>
    : Found extends null
      ? Defined<Finish<Value, Field, Where>> | null
      : Field['steps'] extends readonly [...AnyArray, FieldsStep]
        ? Found
        : Styled<
            Found,
            Field['marks'],
            ValueSetting<Where, Field['marks'], FormatOf<Field['steps']>>
          >;

/** Here every default is taken, and nothing is required. */
type Defaulting<Steps extends Entry['steps']> = {
  [Index in keyof Steps]: Steps[Index] extends infer Step extends DefaultStep
    ? Default<Step['value'], 'always'>
    : Steps[Index] extends { kind: 'required' }
      ? Omitting<never>
      : Steps[Index];
};

type OrNull<Value> = Value extends undefined ? null : Value;

/**
 * Follows the steps as `getEmpty` does. `Seen` is what the model holds, and `Found` is the answer so
 * far: `null`, `'value'` for a default, `'list'` for `[]`, or a nested empty object.
 */
type Follow<
  Value,
  Steps,
  Seen,
  Found,
  Field extends Entry,
  Where extends Setting,
> = Steps extends readonly [infer First, ...infer Rest]
  ? Follow<
      Apply<Value, First, Where['root']>,
      Rest,
      SeenAfter<First, Seen>,
      First extends FieldsStep
        ? Nested<Value, Seen, First, Within<Rest, Field, Where>>
        : FoundAfter<First, Found>,
      Field,
      Where
    >
  : Found;

type SeenAfter<Step, Seen> = Step extends { kind: 'map' | 'mapper' }
  ? undefined
  : Step extends { kind: 'filter' }
    ? []
    : Step extends DefaultStep
      ? NonNullable<Seen> | Step['value']
      : Seen;

type FoundAfter<Step, Found> = Step extends { kind: 'map' | 'mapper' }
  ? null
  : Step extends DefaultStep
    ? 'value'
    : Step extends OmitStep
      ? OmitFromEach<Found, Step['paths']>
      : Found;

/** A list formats as it writes only if it is the last step. Else its result is formatted after. */
type Within<Rest, Field extends Entry, Where extends Setting> = Rest extends []
  ? ValueSetting<Where, Field['marks'], FormatOf<Field['steps']>>
  : ValueSetting<FreshSetting<Where['root'], undefined, true>, never, FormatOf<Field['steps']>>;

/** Only the model says that a field is a list, so without one it gives the nested empty object. */
type Nested<Value, Seen, Step extends FieldsStep, Where extends Setting> = 0 extends 1 & Value
  ? Value
  :
      | (Seen extends AnyArray ? 'list' : never)
      | ([Seen] extends [AnyArray]
          ? never
          : EmptyForm<Items<Value> | Extract<Seen, Leaf>, Step, Where>);

/** The empty form of one item of a model. */
export type EmptyForm<Model, Step extends FieldsStep, Where extends Setting> = Begin<
  Items<Model>,
  Step,
  With<Where, { absent: HoldsObject<Model> extends true ? false : true; empty: true }>
>;

/** Whether a model is sure to hold an object to take keys from. */
export type HoldsObject<Model> = [Model] extends [Objects<Model>] ? true : false;

/** Whether a default in the log, at any depth, asks for the context. */
export type NeedsContext<Fields> = Fields extends Log
  ? StepNeedsContext<Fields[number]['steps'][number]> | CaseNeedsContext<Fields[number]['from']>
  : never;

type StepNeedsContext<Step> = Step extends DefaultStep
  ? Step['use']
  : Step extends FieldsStep
    ? NeedsContext<Step['log']>
    : never;

type CaseNeedsContext<From> = From extends FromCases
  ? NeedsContext<From['cases']['log'] | From['otherwise']>
  : never;
