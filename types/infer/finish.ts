import type { DefaultStep, Entry, FieldsStep, FilterStep, Log, OmitStep } from '../chain/log.js';
import type { ListWith } from '../chain/records.js';
import type { Read } from '../path/read.js';
import type { Spreadable } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, IsUnion, Items, Leaf, Objects } from '../support/values.js';
import type { Restyle, Settled } from './copy.js';
import type { Enter } from './list.js';
import type { OmitFromEach } from './omit.js';
import type { Setting, ValueSetting, With } from './setting.js';
import type { Apply, Defaulted, Filtered, Run } from './steps.js';

// A field's value as it is written: after its steps, and formatted. `Format` is that of the last
// nested chain that has one. `Marks` are the field's, with `'built'` once a built mapper made the value.

export type Finish<
  Value,
  Field extends Entry,
  Where extends Setting,
> = Field['steps'] extends readonly []
  ? Where['own' | 'below'] extends undefined
    ? Value
    : Styled<Value, Field['marks'], ValueSetting<Where, Field['marks'], undefined>>
  : FinishSteps<Value, Field['steps'], Field['marks'], undefined, Where>;

/** A copy of a value in the formats of its setting. A shallow one reaches only keys that a chain writes. */
export type Styled<Value, Marks, Where extends Setting> = Where['deep'] extends true
  ? Restyle<Listed<Value, Marks>, Where['own'], Where['below'], Where['settled']>
  : [Marks & ('merge' | 'built')] extends [never]
    ? Value
    : Restyle<Listed<Value, Marks>, Where['own'], undefined>;

type Listed<Value, Marks> = 'merge' extends Marks
  ? 0 extends 1 & Value
    ? Value
    : Spreadable<Value>
  : Value;

type FinishSteps<Value, Steps, Marks, Format, Where extends Setting> = Steps extends readonly [
  infer First extends Entry['steps'][number],
  ...infer Rest extends Entry['steps'],
]
  ? First extends FieldsStep
    ? FinishList<Value, First, Rest, Exclude<Marks, 'built'>, FormatAfter<First, Format>, Where>
    : FinishSteps<
        Apply<Value, First, Where['root']>,
        Rest,
        MarksAfter<First['kind'], Marks>,
        FormatAfter<First, Format>,
        Where
      >
  : Styled<Value, Marks, ValueSetting<Where, Marks, Format>>;

type MarksAfter<Kind, Marks> = Kind extends 'mapper'
  ? Marks | 'built'
  : Kind extends 'map'
    ? Exclude<Marks, 'built'>
    : Marks;

/** A nested chain's format holds for the steps after it, up to a callback, which makes its own keys. */
type FormatAfter<Step, Before> = Step extends FieldsStep
  ? Step['format'] extends undefined
    ? Before
    : Step['format']
  : Step extends { kind: 'map' | 'mapper' }
    ? undefined
    : Before;

/** The format that holds at the end of the steps. */
export type FormatOf<Steps, Format = undefined> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? FormatOf<Rest, FormatAfter<First, Format>>
  : Format;

/** A list formats as it writes, and so minds its `.keepKeys()`, unless a later step replaces its result. */
type FinishList<
  Value,
  Step extends FieldsStep,
  Rest extends Entry['steps'],
  Marks,
  Format,
  Where extends Setting,
> = [Rest[number]['kind'] & ('map' | 'mapper' | 'fields')] extends [never]
  ? AfterList<
      Enter<Value, Step, ValueSetting<Where, Marks, Format>>,
      Rest,
      Marks,
      ValueSetting<Where, Marks, Format>
    >
  : Replaced<
      Value,
      Step,
      Apply<Value, ListWith<Step, { format: Format }>, Where['root']>,
      Rest,
      Marks,
      Format,
      Where
    >;

/** The steps after a list were written for its keys as they were. Here they meet them formatted. */
type AfterList<Value, Steps, Marks, Where extends Setting> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? AfterList<ApplyFormatted<Value, First, Marks, Where>, Rest, Marks, Where>
  : Value;

type ApplyFormatted<Value, Step, Marks, Where extends Setting> = Step extends DefaultStep
  ? Defaulted<Value, Styled<Step['value'], Marks, Where>, Step['use']>
  : Step extends OmitStep
    ? OmitFromEach<Value, EitherWay<Step['paths'], Where['own' | 'below']>>
    : Step extends FilterStep
      ? Filtered<Value, KeptAs<Extract<Value, AnyArray>[number], Step['kept'], Where>>
      : Run<Value, [Step], unknown>;

/** Each segment as it was and as it is formatted, since some keys on the way may have been kept. */
type EitherWay<Path, Format> = {
  [Index in keyof Path]: Path[Index] | FormatKey<Path[Index], Format>;
};

/** What a guard keeps of formatted elements. If keys were kept, the plain values tell the members apart. */
type KeptAs<Element, Kept, Where extends Setting> = unknown extends Kept
  ? unknown
  : Restyle<Kept, Where['own'], Where['below']> extends infer Formatted
    ? [Formatted] extends [Element]
      ? Formatted
      : Agreeing<Element, Formatted>
    : never;

type Agreeing<Element, Kept> = Element extends Leaf
  ? Extract<Kept, Element>
  : [Objects<Kept>] extends [never]
    ? never
    : true extends MayBe<Element, Objects<Kept>>
      ? Element
      : never;

type MayBe<Element, Kept> = Kept extends unknown
  ? false extends {
      [Key in keyof Kept & keyof Element]: [Kept[Key], Kept[Key] & Element[Key]] extends [
        Leaf,
        never,
      ]
        ? false
        : true;
    }[keyof Kept & keyof Element]
    ? false
    : true
  : never;

/** Goes on with the list's result as it is `Seen`, and notes how the objects in it end up if passed on. */
type Replaced<
  Value,
  Step extends FieldsStep,
  Seen,
  Rest,
  Marks,
  Format,
  Where extends Setting,
> = FinishSteps<
  Seen,
  Rest,
  Marks,
  Format,
  Where['below'] extends undefined
    ? Where
    : With<
        Where,
        {
          settled:
            | Where['settled']
            | SettledItems<Items<Seen>, Value, Step, ValueSetting<Where, never, Format>, Format>
            | SettledBy<Items<Seen>, Step['log'], Where['below']>;
        }
      >
>;

type SettledItems<
  Item,
  Value,
  Step extends FieldsStep,
  Where extends Setting,
  Format,
> = Format extends undefined
  ? true extends IsUnion<Item>
    ? never
    : Settled<Item, Items<Enter<Value, Step, Where>>>
  : Kept<Item, undefined>;

/** The values in a list's result whose spelling is their own. */
type SettledBy<Item, Fields, Below> = Fields extends Log
  ? SettledField<Item, Fields[number], Below>
  : never;

type SettledField<Item, Field extends Entry, Below> = Field extends unknown
  ? 'merge' extends Field['marks']
    ? never
    : SettledValue<Items<Read<Item, Field['to']>>, Field, Below>
  : never;

type SettledValue<Value, Field extends Entry, Below> = 'keepDeep' extends Field['marks']
  ? Kept<Value, undefined>
  : FormatOf<Field['steps']> extends undefined
    ? 'keep' extends Field['marks']
      ? Kept<Value, Below>
      : SettledBy<Value, Extract<Field['steps'][number], FieldsStep>['log'], Below>
    : Kept<Value, undefined>;

type Kept<Value, Below> = Value extends unknown
  ? Settled<Value, Restyle<Value, undefined, Below>>
  : never;

/** What a field gives when its object is missing: its last step if that is a default, or an error. */
export type Fallback<Field extends Entry, Where extends Setting> = Field['steps'] extends readonly [
  ...AnyArray,
  infer Last extends DefaultStep,
]
  ? Styled<
      Last['value'],
      Field['marks'],
      ValueSetting<Where, Field['marks'], FormatOf<Field['steps']>>
    >
  : 'required' extends Field['steps'][number]['kind']
    ? never
    : undefined;
