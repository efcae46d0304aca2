import type {
  DefaultStep,
  Entry,
  FieldsStep,
  FilterStep,
  Log,
  MapStep,
  OmitStep,
  Setting,
  SettingOf,
} from '../chain/log.js';
import type { AnyArray, Defined, Items, Leaf, Objects } from '../support/values.js';
import type { Begin } from './list.js';
import type { OmitFromEach } from './omit.js';
import type { Apply, Finish, FormatBelow, FormatOf, OwnFormat, Styled } from './steps.js';

/** A field in the empty form: its default or nested empty object, or else its type with `null`. */
export type EmptyValue<Value, Field extends Entry, Where extends Setting> =
  Follow<
    Value,
    Field[4],
    Where['absent'] extends true ? Value | undefined : Value,
    null,
    Field,
    Where
  > extends infer Extra
    ? Extra extends 'value'
      ? OrNull<Finish<Value, [Field[0], Field[1], Field[2], Field[3], Defaulting<Field[4]>], Where>>
      : Extra extends 'list'
        ? Extract<Finish<Value, Field, Where>, AnyArray>
        : Extra extends null
          ? Defined<Finish<Value, Field, Where>> | null
          : Field[4] extends readonly [...AnyArray, FieldsStep]
            ? Extra
            : Styled<Extra, Field[3], FormatOf<Field[4]>, Where>
    : never;

type Defaulting<Steps extends Entry[4]> = {
  [Index in keyof Steps]: Steps[Index] extends infer Step extends DefaultStep
    ? ['default', Step[1], 'always']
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
      First extends MapStep
        ? undefined
        : First extends FilterStep
          ? []
          : First extends DefaultStep
            ? NonNullable<Seen> | First[1]
            : Seen,
      First extends MapStep
        ? null
        : First extends DefaultStep
          ? 'value'
          : First extends FieldsStep
            ? Nested<Value, Seen, First, Within<Rest, Field, Where>>
            : First extends OmitStep
              ? OmitFromEach<Found, First[1]>
              : Found,
      Field,
      Where
    >
  : Found;

/** A list formats as it writes only if it is the last step. Else its result is formatted after. */
type Within<Rest, Field extends Entry, Where extends Setting> = Rest extends []
  ? SettingOf<
      Where['root'],
      OwnFormat<Field[3], FormatOf<Field[4]>, Where>,
      FormatBelow<Field[3], FormatOf<Field[4]>, Where>,
      false,
      true
    >
  : SettingOf<Where['root'], FormatOf<Field[4]>, FormatOf<Field[4]>, false, true>;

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
  SettingOf<
    Where['root'],
    Where['own'],
    Where['below'],
    HoldsObject<Model> extends true ? false : true,
    true
  >
>;

/** Whether a model is sure to hold an object to take keys from. */
export type HoldsObject<Model> = [Model] extends [Objects<Model>] ? true : false;

/** Whether a default in the log, at any depth, asks for the context. */
export type NeedsContext<Fields> = Fields extends Log
  ? StepNeedsContext<Fields[number][4][number]> | CaseNeedsContext<Fields[number][2]>
  : never;

type StepNeedsContext<Step> = Step extends DefaultStep
  ? Step[2]
  : Step extends FieldsStep
    ? NeedsContext<Step[1]>
    : never;

type CaseNeedsContext<From> = From extends readonly [
  'cases',
  readonly [string, infer Case],
  infer Otherwise,
]
  ? NeedsContext<Case | Otherwise>
  : never;
