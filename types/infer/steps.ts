import type {
  DefaultStep,
  Entry,
  FieldsStep,
  FilterStep,
  MapStep,
  OmitStep,
  Setting,
  SettingOf,
} from '../chain/log.js';
import type { AnyArray, Data, Nothing, OrAll } from '../support/values.js';
import type { Restyle } from './copy.js';
import type { Enter } from './list.js';
import type { OmitFromEach } from './omit.js';

/** A field's value after its steps, as the next callback sees it. */
export type Run<Value, Steps, Root> = Steps extends readonly [infer First, ...infer Rest]
  ? Run<Apply<Value, First, Root>, Rest, Root>
  : Value;

export type Apply<Value, Step, Root> = Step extends MapStep
  ? Mapped<Value, Step[1], Step[3]>
  : Step extends DefaultStep
    ? Defaulted<Value, Step[1], Step[2]>
    : Step extends FilterStep
      ? Filtered<Value, Step[1]>
      : Step extends OmitStep
        ? OmitFromEach<Value, Step[1]>
        : Step extends FieldsStep
          ? Enter<Value, Step, SettingOf<Root, Step[2], Step[2], false, false>>
          : never;

type Mapped<Value, Result, Passes> = [Passes] extends [never]
  ? Result
  : unknown extends Value
    ? Result | Passes
    : Value extends Passes
      ? Value
      : Result;

/**
 * A default adds nothing to the type if the value cannot be missing, or if it fits the value: `[]`
 * leaves no `never[]`.
 */
type Defaulted<Value, Default, Use> = 0 extends 1 & Value
  ? Value
  : [Value, Use] extends [Present<Value>, boolean]
    ? Value
    : Present<Value> | (0 extends 1 & Default ? never : Exclude<Default, Present<Value>>);

type Present<Value> = unknown extends Value
  ? NonNullable<Value>
  : Value extends null | Nothing
    ? never
    : Value;

type Filtered<Value, Kept> = 0 extends 1 & Value
  ? unknown extends Kept
    ? Value
    : Kept[]
  : [Extract<Value, AnyArray>] extends [never]
    ? Value
    : Exclude<Value, AnyArray> | OrAll<KeptOf<Value, Kept>, never[]>;

/** An array that can keep nothing is covered by any other. */
type KeptOf<Value, Kept> = Value extends AnyArray
  ? [Narrowed<Value[number], Kept>] extends [never]
    ? never
    : Narrowed<Value[number], Kept>[]
  : never;

/** `Kept` was inferred for the elements of all matches, of which these are some. */
type Narrowed<Element, Kept> = [Kept] extends [Element]
  ? Kept
  : Element extends Kept
    ? Element
    : Extract<Kept, Element>;

/** The format of a value's own keys, given that of the chain in `.fields()`. */
export type OwnFormat<Marks, Format, Where extends Setting> = [
  Marks & ('keep' | 'keepDeep'),
] extends [never]
  ? Format extends undefined
    ? Where['merge' extends Marks ? 'own' : 'below']
    : Format
  : undefined;

export type FormatBelow<Marks, Format, Where extends Setting> = 'keepDeep' extends Marks
  ? undefined
  : Format extends undefined
    ? Where['below']
    : Format;

export type Styled<Value, Marks, Format, Where extends Setting> = Restyle<
  'merge' extends Marks ? (0 extends 1 & Value ? Value : Data<Value>) : Value,
  OwnFormat<Marks, Format, Where>,
  FormatBelow<Marks, Format, Where>
>;

/** A field's value as it is written: after its steps, and formatted. */
export type Finish<Value, Field extends Entry, Where extends Setting> = [
  Field[4],
  Where['own'] | Where['below'],
] extends [readonly [], undefined]
  ? Value
  : FinishSteps<Value, Field[4], Field[3], undefined, Where>;

/** A list whose result goes straight out formats as it writes, and so minds its `.keepKeys()`. */
type FinishSteps<Value, Steps, Marks, Format, Where extends Setting> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? First extends FieldsStep
    ? Rest extends [] | [DefaultStep]
      ? FinishList<Value, First, Rest, Marks, FormatAfter<First, Format>, Where>
      : FinishSteps<
          Apply<
            Value,
            ['fields', First[1], FormatAfter<First, Format>, First[3], First[4]],
            Where['root']
          >,
          Rest,
          Marks,
          FormatAfter<First, Format>,
          Where
        >
    : FinishSteps<Apply<Value, First, Where['root']>, Rest, Marks, Format, Where>
  : Styled<Value, Marks, Format, Where>;

type FormatAfter<Step extends FieldsStep, Before> = Step[2] extends undefined ? Before : Step[2];

type FinishList<
  Value,
  Step extends FieldsStep,
  Rest,
  Marks,
  Format,
  Where extends Setting,
> = Lastly<
  Enter<
    Value,
    Step,
    SettingOf<
      Where['root'],
      OwnFormat<Marks, Format, Where>,
      FormatBelow<Marks, Format, Where>,
      false,
      false
    >
  >,
  Rest,
  Marks,
  Format,
  Where
>;

type Lastly<Value, Rest, Marks, Format, Where extends Setting> = Rest extends [
  infer Last extends DefaultStep,
]
  ? Defaulted<Value, Styled<Last[1], Marks, Format, Where>, Last[2]>
  : Value;

/** What a field gives when its object is missing: its last step, if that is a default. */
export type Fallback<Field extends Entry, Where extends Setting> = Field[4] extends readonly [
  ...AnyArray,
  infer Last extends DefaultStep,
]
  ? Styled<Last[1], Field[3], FormatOf<Field[4]>, Where>
  : undefined;

/** The format of the last nested chain that has one. It holds for the steps after it too. */
export type FormatOf<Steps> = Steps extends readonly [...infer Before, infer Last]
  ? Last extends FieldsStep
    ? FormatAfter<Last, FormatOf<Before>>
    : FormatOf<Before>
  : undefined;
