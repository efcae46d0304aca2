import type { Primitive } from 'type-fest';
import type { Untyped } from '../field.js';
import type { Checked } from '../path/check-path.js';
import type { SchemaKind } from '../standard-schema.js';
import type { AnyArray, Blank, Empty, Items, OrAll } from '../support/values.js';
import type { Chain } from './chain.js';
import type { EachOpen, Logged, NestedStep, WithStep } from './edit.js';
import type { Entry, Log } from './log.js';
import type { Blame, ContextFault, NestedFault, NoField, Refused, Returnable } from './misfit.js';
import type { HiddenBy, HiddenFromRoot, HiddenInside, OpenValue } from './open.js';
import type { Default, EmptyList, Filter, Mapping, Then } from './records.js';
import type { IsAtRoot, NestedSetup, Setup, TrailOf } from './setup.js';

// The signatures of the steps that take a callback, and what each callback is given.

/** The second argument of a callback. */
export type Info<Within extends Setup> = Within extends unknown
  ? {
      /** The object that the chain is being applied to. */
      current: Within['current'];
      /** The object that encloses `current`. */
      parent: Within['parent'];
      root: Within['root'];
      /** The field's key, or the key that a `*` matched. */
      key: string;
      context: ContextOf<Within>;
    }
  : never;

type ContextOf<Within extends Setup> = [Within['context']] extends [undefined]
  ? Empty<Blank>
  : Within['context'];

/** The value that a callback is given. With no field open it is anything, to keep to one error. */
export type SeenValue<Within extends Setup, Done extends Log, Open> = [Open] extends [undefined]
  ? Untyped
  : OpenValue<Within, Done, Open>;

export type ReplaceCall<Within extends Setup, Done extends Log, Open, Before, Passes> = <
  Value extends Returnable<Open>,
  Back extends Before = never,
>(
  callback: Blame<NoField<Open, [Passes] extends [never] ? 'map' : 'mapPresent'>> &
    ((value: [Passes] extends [never] ? Before : NonNullable<Before>, info: Info<Within>) => Value),
  inverse?: (value: NoInfer<Exclude<Value, Passes | undefined>>) => Back,
) => Chain<Within, Done, WithStep<Open, Mapping<Value, Back, Passes>>>;

/** Any value will do. Where a literal is among the types that are expected, none is widened. */
type KeepsLiterals =
  | ''
  | 0
  | 0n
  | boolean
  | NonNullable<unknown>
  | null
  | undefined
  | KeepsLiterals[]
  | { [key: string]: KeepsLiterals };

/** What the callback of `.extend()` may return. */
export type Extending = { [key: string]: KeepsLiterals } | object | null | undefined | false;

/** `Made` only keeps a literal that a function returns from being widened. */
export type DefaultCall<Within extends Setup, Done extends Log, Open, Before> = <
  Given extends Literal<Before>,
  Made extends Literal<Before>,
>(
  value: Checked<
    Given | ((context: ContextOf<Within>) => Made),
    NoField<Open, 'default'> | ContextFault<Given, ContextOf<Within>>
  >,
) => Chain<Within, Done, WithDefault<Within, Done, Open, Given>>;

/** Any default will do. The value's own type is named so that a literal is read as one of it. */
type Literal<Value> = (unknown extends Value ? never : Value) | Primitive | object;

type WithDefault<Within extends Setup, Done extends Log, Open, Given> = Open extends Entry
  ? Then<Open, DefaultOf<Given, OpenValue<Within, Done, Open>>>
  : { [Index in keyof Open]: WithDefault<Within, Done, Open[Index], Given> };

type DefaultOf<Given, Before> = [Given] extends [(...args: infer Parameters) => infer Value]
  ? 0 extends 1 & Given
    ? Default<Given, false>
    : Default<Widened<Value, Before>, Parameters extends [] ? false : true>
  : [Given] extends [readonly never[]]
    ? EmptyList<Widened<Given, Before>>
    : Default<Widened<Given, Before>, false>;

/**
 * A default that fits the field is typed as the field, also where it stands alone.
 *
 * @example
 * type Body = Widened<'', string | null>; //: string
 */
type Widened<Given, Before> = unknown extends Before | Given
  ? Given
  : Given extends unknown
    ? OrAll<Accepting<Before, Given>, Given>
    : never;

type Accepting<Member, Given> = Member extends unknown
  ? [Given] extends [Member]
    ? Member
    : never
  : never;

export interface FilterCall<
  in out Within extends Setup,
  in out Done extends Log,
  in out Open,
  in out Element,
> {
  /**
   * Keeps the array elements that pass, narrowed by the type guard.
   *
   * @example
   * map({ ids: [1, null] }).field('ids').filter((id) => id !== null).value(); // => { ids: [1] }
   */
  <Kept extends Element>(
    test: (element: Element, index: number, array: readonly Element[]) => element is Kept,
  ): Chain<Within, Done, WithStep<Open, Filter<Kept>>>;
  /**
   * Keeps the array elements that pass. `Boolean` takes `null` and its like out of their type.
   *
   * @example
   * map({ sizes: [1, 5] }).field('sizes').filter((n) => n > 1).value(); // => { sizes: [5] }
   */
  <Test extends (element: Element, index: number, array: readonly Element[]) => unknown>(
    test: Test,
  ): Chain<Within, Done, WithStep<Open, Filter<KeptBy<Test, Element>>>>;
}

type KeptBy<Test, Element> = 0 extends 1 & (Test | Element)
  ? unknown
  : Test extends BooleanConstructor
    ? unknown extends Element
      ? NonNullable<unknown>
      : Exclude<Element, null | undefined | false | '' | 0 | 0n>
    : unknown;

export type ElementOf<Value> = 0 extends 1 & Value ? Value : Extract<Value, AnyArray>[number];

/** What `.fields()` and `.group()` take: a callback for `Start`, a chain or a built mapper. */
export type Nested<Start extends Logged, Given> = Checked<
  Given | ((b: Start) => unknown),
  NestedFault<Start['~chain']['setup'], Given>
>;

/** `Fault` says why the value is not known to hold objects. Then only a schema can take it. */
export type FieldsCall<Within extends Setup, Done extends Log, Open, Value, Fault> = <
  Given extends object,
>(
  describe: IsElementMapper<Given, OpenValue<Within, Done, Open>, Within['context']> extends true
    ? object
    : [Fault] extends [never]
      ? Nested<Inward<Within, Done, Open, Items<Value>>, Given>
      : IfSchema<Open, Given> | Refused<Fault>,
) => Chain<Within, Done, WithStep<Open, NestedStep<Given>>>;

/** Whether a mapper takes just the elements of a list. This much can be told while their type is generic. */
type IsElementMapper<Given, Value, Context> = Given extends () => unknown
  ? false
  : [Value] extends [readonly (infer Element)[] | null | undefined]
    ? Given extends (source: Element, context: Context) => unknown
      ? true
      : false
    : false;

type IfSchema<Open, Given> = [Open, Given] extends [
  object,
  { '~chain': { setup: { kind: SchemaKind } } },
]
  ? Given
  : never;

/** The condition drops the alias, whose variance the compiler would otherwise work out. */
type Started<Own extends Setup> = Own extends unknown ? Chain<Own, [], undefined> : never;

/** The `b` for `.fields()`. */
type Inward<Within extends Setup, Done extends Log, Open, Current> = Started<
  NestedSetup<
    Within['context'],
    Within['root'],
    Current,
    Within['current'],
    Extract<TrailOf<Within, EachOpen<Open>>, Setup['trail']>,
    HiddenInside<Within, Done, Open>,
    HiddenFromRoot<Within, Done>
  >
>;

/** The `b` for a group or a case, which maps the same object. */
export type Beside<Within extends Setup, Done extends Log, Current> = Started<
  NestedSetup<
    Within['context'],
    IsAtRoot<Within> extends true ? Current : Within['root'],
    Current,
    Within['parent'],
    Within['trail'],
    HiddenBy<Within, Done>,
    HiddenFromRoot<Within, Done>
  >
>;
