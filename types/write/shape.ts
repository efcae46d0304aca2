import type { OmitIndexSignature, PickIndexSignature, Simplify } from 'type-fest';
import type { Child, Unless } from '../path/read.js';
import type { Spreadable } from '../support/instances.js';
import type {
  Containers,
  Defined,
  Having,
  IsPattern,
  Leaf,
  MayBeUndefined,
  Text,
} from '../support/values.js';

/**
 * One flat object in which a value that may be `undefined` has an optional key, and one that always
 * is has none. `any` and `unknown` cannot show whether they may be missing, so `Sure` says that for each key.
 *
 * @example
 * type Row = Shape<{ a: 1; b: 2 | undefined; c: undefined }, unknown>; //: { a: 1; b?: 2 }
 */
export type Shape<Values, Sure, Source = Values> = Tidy<Simplify<Values>, Sure, Source>;

type Tidy<Values, Sure, Source> = undefined extends Values[keyof Values]
  ? Outlined<
      {
        [Key in keyof Values as Values[Key] extends undefined
          ? AnyOnly<Key, Values[Key]> | IfAbsent<Key, Source>
          : Key]?: 0;
      } & {
        [Key in keyof Values as undefined extends Values[Key]
          ? IfSure<Key, Values[Key], Sure>
          : Key]: 0;
      },
      Values
    >
  : Values;

/** The keys of `Outline`, optional where they are there, with the defined part of each value. */
type Outlined<Outline, Values> = Outline extends unknown
  ? { [Key in keyof Outline]: Defined<Values[Key & keyof Values]> }
  : never;

type AnyOnly<Key, Value> = 0 extends 1 & Value ? Key : never;

/** A key such as `error?: never` is how the members of a union are told apart, so it stays. */
type IfAbsent<Key, Source> = Key extends keyof Source
  ? Source extends Having<Key>
    ? never
    : IsPattern<Key> extends true
      ? never
      : Key
  : never;

/** An index signature promises no key, so it need not be made optional. */
type IfSure<Key, Value, Sure> = unknown extends Value
  ? IfOpaque<Key, Value, Sure>
  : IsPattern<Key> extends true
    ? [Value] extends [undefined]
      ? never
      : Key
    : never;

type IfOpaque<Key, Value, Sure> = true extends
  | IsPattern<Key>
  | (Sure extends Record<Key & PropertyKey, infer Answer>
      ? Answer
      : 0 extends 1 & Value
        ? true
        : false)
  ? Key
  : never;

/** Whether an object is sure to have a value at a key. */
export type Has<Holder, Key extends string> = [Unless<Holder, Key>] extends [never]
  ? MayBeUndefined<Child<Holder, Key>> extends true
    ? false
    : true
  : false;

/** The keys of `Base` that `Built` does not replace, and those of `Built`. */
export type Over<Base, Built> = [keyof Base] extends [never]
  ? Built
  : [Text<keyof Base> & Text<keyof Built>] extends [never]
    ? number extends keyof Base | keyof Built
      ? Replaced<Base, Built>
      : Beside<Base & Built>
    : Replaced<Base, Built>;

type Beside<Both> = Both extends unknown ? { -readonly [Key in keyof Both]: Both[Key] } : never;

type Replaced<Base, Built> = Covered<
  Simplify<
    {
      -readonly [Key in keyof Base as Replaces<Built, Key> extends true ? never : Key]:
        | Base[Key]
        | (string extends keyof Built ? Built[keyof Built & string] : never);
    } & { [Key in keyof Built]: Required<Built>[Key] | Lingering<Base, Built, Key> }
  >
>;

/** An `undefined` that a copied object holds stays there if nothing is written over it. */
type Lingering<Base, Built, Key> = Key extends keyof Base
  ? Has<Built, Text<Key>> extends true
    ? never
    : Extract<Required<Base>[Key], undefined>
  : never;

type Replaces<Built, Key> = string extends keyof Built
  ? Text<Key> extends Text<keyof OmitIndexSignature<Built>>
    ? true
    : IsPattern<Key>
  : Text<Key> extends Text<keyof Built>
    ? true
    : false;

/** An index signature must admit the keys that stand beside it. */
type Covered<Built> = number extends keyof Built
  ? {
      [Key in keyof Built]: IsPattern<Key> extends true
        ?
            | Built[Key]
            | Built[number & keyof Built]
            | Required<OmitIndexSignature<Built>>[keyof OmitIndexSignature<Built>]
        : Built[Key];
    }
  : Built;

/** `Base` with the keys of `Value` spread into it. If that may be missing, so may they. */
export type Merge<Base, Value> = 0 extends 1 & Value
  ? MergeEach<Base, Record<string, Value>, never>
  : [Containers<Value>] extends [never]
    ? Base
    : MergeEach<
        Base,
        Spreadable<Containers<Value>>,
        [Extract<Value, Leaf>] extends [never] ? never : undefined
      >;

type MergeEach<Base, Value, Missing> = Base extends unknown
  ? Value extends unknown
    ? Over<
        Base,
        [Missing | (Text<keyof Base> & Text<keyof Value>)] extends [never]
          ? Shape<
              { -readonly [Key in keyof Value as Exclude<Key, symbol>]: Value[Key] },
              unknown,
              Value
            >
          : Shape<
              {
                -readonly [Key in keyof Required<Value> as Exclude<Key, symbol>]: [
                  Missing,
                  Has<Value, Text<Key>>,
                ] extends [never, true]
                  ? Value[Key]
                  : Defined<Value[Key]> | Child<Base, Text<Key>>;
              },
              {
                [Key in keyof Required<Value>]: [Missing, Has<Value, Text<Key>>] extends [
                  never,
                  true,
                ]
                  ? true
                  : Has<Base, Text<Key>>;
              },
              Value
            >
      >
    : never
  : never;

/**
 * An object in which a name that stands for many was written: it may have been any of the others.
 *
 * @example
 * type Either = Overwritten<{ [name: string]: 1; b: 1 }>; //: { [name: string]: 1; b: 1 }
 */
export type Overwritten<Built> = Built extends unknown
  ? {
      [Key in keyof Built]: IsPattern<Key> extends true
        ? Built[Key] | NamedValues<OmitIndexSignature<Built>, Key>
        : Built[Key] | PatternValues<PickIndexSignature<Built>, Key>;
    }
  : never;

type NamedValues<Named, Pattern> = Required<Named>[Extract<
  keyof Named,
  Pattern | (string extends Pattern ? number : never)
>];

type PatternValues<Patterns, Key> = Key extends keyof Patterns ? Patterns[Key] : never;
