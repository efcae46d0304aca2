import type { SetOptional } from 'type-fest';
import type { Split } from '../path/path.js';
import type { KeysOf } from '../path/read.js';
import type { AnyArray, IsList, IsPattern, IsUnion, Leaf, Text } from '../support/values.js';
import type { Spreadable } from './copy.js';

/** What is left of a path that may or may not be omitted, once it has reached its key. */
type Perhaps = [true];

/** The split paths of a call. One of a union, a spread array or all strings is only perhaps omitted. */
export type Omissions<Paths extends readonly string[]> = {
  [Index in keyof Paths]: string extends Paths[Index]
    ? [null, ...Perhaps]
    : true extends IsUnion<Paths[Index]> | IsList<Paths>
      ? [...Split<Paths[Index]>, ...Perhaps]
      : Split<Paths[Index]>;
}[number];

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
    : Without<Value, Paths>;

/** What is left of the paths that lead through a key; `[]` for one that ends there. */
type Below<Paths, Key> = Paths extends readonly [infer Head, ...infer Rest]
  ? Head extends null
    ? Rest
    : Text<Key> extends Text<Head>
      ? Rest
      : never
  : never;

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

type Without<Value, Paths> = [Paths] extends [never]
  ? Value
  : unknown extends Value
    ? Value
    : Value extends Leaf
      ? Value
      : Value extends AnyArray
        ? WithoutElements<Value, Paths>
        : [Extract<Heads<Paths>, null> | Extract<Text<Heads<Paths>>, KeysOf<Value>>] extends [never]
          ? Value
          : Loosened<WithoutKeys<Spreadable<Value>, Paths>, Unsure<Paths>>;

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

type WithoutKeys<Value, Paths> = unknown extends Value
  ? never
  : {
      -readonly [Key in keyof Value as [] extends Below<Paths, Key> ? never : Exclude<Key, symbol>]:
        | Without<Value[Key], Below<Paths, Key>>
        | (IsPattern<Key> extends true ? Some<Value[Key], Paths, Key> : never);
    };

/** The value of an index signature, at the keys that a path names. */
type Some<Value, Paths, Key> = [Exclude<BelowSome<Paths, Key>, []>] extends [never]
  ? never
  : Without<Value, Exclude<BelowSome<Paths, Key>, []> | Below<Paths, Key>>;

/** An omitted index leaves a hole. */
type Holes<Paths> = Extract<BelowSome<Paths, number> | Below<Paths, number>, [] | Perhaps>;

type WithoutElements<List extends AnyArray, Paths> =
  [] extends Below<Paths, number>
    ? []
    : [IsList<List>, Holes<Paths>] extends [false, never]
      ? { -readonly [Index in keyof List]: Without<List[Index], Below<Paths, Index>> }
      : (
          | Without<List[number], Below<Paths, number>>
          | Some<List[number], Paths, number>
          | ([Holes<Paths>] extends [never] ? never : undefined)
        )[];
