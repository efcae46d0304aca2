import type {
  DefaultStep,
  FieldsStep,
  FilterStep,
  MapperStep,
  MapStep,
  OmitStep,
} from '../chain/log.js';
import type { AnyArray, IsList, Leaf, Nothing, OrAll } from '../support/values.js';
import type { Enter } from './list.js';
import type { OmitFromEach } from './omit.js';
import type { FreshSetting } from './setting.js';

/** A field's value after its steps, as the next callback sees it. */
export type Run<Value, Steps, Root> = Steps extends readonly [infer First, ...infer Rest]
  ? Run<Apply<Value, First, Root>, Rest, Root>
  : Value;

export type Apply<Value, Step, Root> = Step extends MapStep
  ? Mapped<Value, Step['result'], Step['passes']>
  : Step extends DefaultStep
    ? Defaulted<Value, Step['value'], Step['use']>
    : Step extends FieldsStep
      ? Enter<Value, Step, FreshSetting<Root, Step['format'], false>>
      : Step extends FilterStep
        ? Filtered<Value, Step['kept']>
        : Step extends OmitStep
          ? OmitFromEach<Value, Step['paths']>
          : Step extends MapperStep
            ? EachMapped<Value, Step['result']>
            : Present<Value>;

/**
 * The result of a callback, and the values that go by it.
 *
 * @example
 * type Due = Mapped<string | null, Date, null | undefined>; //: Date | null
 */
type Mapped<Value, Result, Passes> = [Passes] extends [never]
  ? Result
  : unknown extends Value
    ? Result | Passes
    : Value extends Passes
      ? Value
      : Result;

/**
 * A built mapper takes each object, as a nested list does.
 *
 * @example
 * type Names = EachMapped<{ id: 1 }[] | null, string>; //: string[] | null
 */
type EachMapped<Value, Result> = 0 extends 1 & Value
  ? Value
  : Value extends Leaf
    ? Value
    : Value extends AnyArray
      ? IsList<Value> extends true
        ? MappedElement<Value[number], Result>[]
        : { -readonly [Index in keyof Value]: MappedElement<Value[Index], Result> }
      : Result;

type MappedElement<Value, Result> = 0 extends 1 & Value ? Result : EachMapped<Value, Result>;

/**
 * A default adds nothing to the type if the value cannot be missing, or if it fits the value.
 *
 * @example
 * type Tags = Defaulted<string[] | null, never[], false>; //: string[]
 */
export type Defaulted<Value, Default, Use> = 0 extends 1 & Value
  ? Value
  : [Value, Use] extends [Present<Value>, boolean]
    ? Value
    : Present<Value> | (0 extends 1 & Default ? never : Exclude<Default, Present<Value>>);

type Present<Value> = unknown extends Value
  ? NonNullable<Value>
  : Value extends null | Nothing
    ? never
    : Value;

/**
 * The arrays of a value, with the elements that a guard keeps.
 *
 * @example
 * type Ids = Filtered<(1 | null)[] | undefined, 1>; //: 1[] | undefined
 */
export type Filtered<Value, Kept> = 0 extends 1 & Value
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
