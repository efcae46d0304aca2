import type { SetOptional } from 'type-fest';
import type { LiesIn } from '../path/check-path.js';
import type { AnyDepth, Below, Ended, Here, InElements, Perhaps } from '../path/omit-path.js';
import type { KeysOf } from '../path/read.js';
import type { IsInstance, IsRecord, Spreadable } from '../support/instances.js';
import type { AnyArray, Having, IsList, IsPattern, Leaf, Text } from '../support/values.js';
import type { Deeper, Level, Reshaped } from './reshaped.js';

/**
 * An object, or each element of an array, without the paths. `Paths` is a union of split paths.
 *
 * @example
 * type Rows = OmitFromEach<{ id: 1; me: { pin: 7 } }[], ['me', 'pin']>; //: { id: 1; me: {} }[]
 */
export type OmitFromEach<Value, Paths> = unknown extends Value
  ? Value
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? OmitFromEach<Value[number], Paths>[]
      : { -readonly [Index in keyof Value]: OmitFromEach<Value[Index], Paths> }
    : Without<Value, Paths, 0>;

/** What is left of the paths that lead through some of the keys that a pattern stands for. */
type BelowSome<Paths, Key> = Paths extends readonly [
  infer Head extends string | number,
  ...infer Rest,
]
  ? Text<Head> extends Text<Key>
    ? Rest
    : never
  : never;

type Heads<Paths> = Paths extends readonly [infer Head, ...AnyArray] ? Head : never;

type Without<Value, Paths, At extends Level> = [Paths] extends [never]
  ? Value
  : unknown extends Value
    ? Value
    : Value extends Leaf
      ? Value
      : Value extends AnyArray
        ? WithoutElements<Value, Paths, At>
        : InObject<Value, Paths, Extract<Paths, readonly [AnyDepth, ...AnyArray]>, At>;

/** An object that no path reaches keeps its type, name and all. `Deep` are the paths that start with `**`. */
type InObject<Value, Paths, Deep, At extends Level> =
  IsNamed<Value, Exclude<Paths, Deep>> extends true
    ? Trimmed<Value, Paths, Deeper<At>>
    : [Deep] extends [never]
      ? Value
      : IsInstance<Value> extends true
        ? InInstance<Value, Paths, Here<Deep>, At>
        : Searched<Value, Paths, At>;

type Searched<Value, Paths, At extends Level> = At extends 'named'
  ? Reshaped<Value, { omit: Paths }>
  : Trimmed<Value, Paths, Deeper<At>>;

type IsNamed<Value, Paths> = [
  Extract<Heads<Paths>, null> | Extract<Text<Heads<Paths>>, KeysOf<Spreadable<Value>>>,
] extends [never]
  ? false
  : true;

/** `**` makes a plain object of a record, and of another instance only if it finds the key there. */
type InInstance<Value, Paths, Sought, At extends Level> = true extends
  | IsRecord<Value>
  | IsSureIn<Spreadable<Value>, Sought>
  ? Searched<Value, Paths, At>
  : Value | (true extends LiesIn<Value, Sought> ? Searched<Value, Paths, At> : never);

type IsSureIn<Holder, Path> = Path extends readonly [infer Key extends string]
  ? Holder extends Having<Key>
    ? true
    : false
  : false;

export type Trimmed<Value, Paths, Inner extends Level> = Loosened<
  WithoutKeys<Spreadable<Value>, Paths, Inner>,
  Unsure<Here<Paths>>
>;

type Unsure<Paths> = Paths extends readonly [infer Head, ...Perhaps]
  ? Head extends null
    ? string
    : Text<Head>
  : never;

type Loosened<Value, Names> = [Names] extends [never]
  ? Value
  : SetOptional<Value, Among<keyof Value, Names> & keyof Value>;

type Among<Key, Names> = Key extends unknown
  ? [Text<Key>, IsPattern<Key>] extends [Names, false]
    ? Key
    : never
  : never;

type WithoutKeys<Value, Paths, Inner extends Level> = unknown extends Value
  ? never
  : {
      -readonly [Key in keyof Value as [] extends Below<Paths, Key> ? never : Exclude<Key, symbol>]:
        | Without<Value[Key], Below<Paths, Key>, Inner>
        | (IsPattern<Key> extends true
            ? Some<Value[Key], Paths, Key, Below<Paths, Key>, Inner>
            : never);
    };

/** The value of an index signature, at the keys that a path names. */
type Some<Value, Paths, Key, Always, At extends Level> = [
  Exclude<BelowSome<Here<Paths>, Key>, []>,
] extends [never]
  ? never
  : Without<Value, Exclude<BelowSome<Here<Paths>, Key>, []> | Always, At>;

/** An omitted index leaves a hole. */
type Holes<Paths> = Extract<BelowSome<Paths, number> | Below<Paths, number>, Ended>;

type WithoutElements<List extends AnyArray, Paths, At extends Level> =
  [] extends Below<Paths, number>
    ? []
    : [IsList<List>, Holes<Paths>] extends [false, never]
      ? { -readonly [Index in keyof List]: Without<List[Index], InElements<Paths, Index>, At> }
      : (
          | Without<List[number], InElements<Paths, number>, At>
          | Some<List[number], Paths, number, InElements<Paths, number>, At>
          | ([Holes<Paths>] extends [never] ? never : undefined)
        )[];
