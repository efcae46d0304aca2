import type { IsInstance } from '../support/instances.js';
import type { AnyArray, IsList, IsPattern, Leaf } from '../support/values.js';
import type { Deeper, Level, Reshaped } from './reshaped.js';

/**
 * A value in which no key holds `null`. Such a key is optional, and elements keep their places.
 *
 * @example
 * type Row = WithoutNulls<{ a: 1 | null; b: (2 | null)[]; c: null }>; //: { a?: 1; b: (2 | null)[] }
 */
export type WithoutNulls<Value, At extends Level = 0> = unknown extends Value
  ? Value
  : Value extends Leaf
    ? Value
    : Value extends AnyArray
      ? IsList<Value> extends true
        ? WithoutNulls<Value[number], At>[]
        : { -readonly [Index in keyof Value]: WithoutNulls<Value[Index], At> }
      : IsInstance<Value> extends true
        ? Value
        : At extends 'named'
          ? Reshaped<Value, { dropNulls: true }>
          : KeysWithoutNulls<Value, Deeper<At>>;

export type KeysWithoutNulls<Value, Inner extends Level> = Refilled<Outline<Value>, Value, Inner>;

/** The keys that are left, in their order, optional where they may hold `null`. */
type Outline<Value> = {
  -readonly [Key in keyof Value as IsAlwaysNull<Value[Key]> extends true ? never : Key]?: 0;
} & {
  -readonly [Key in keyof Value as MayBeDropped<Key, Value[Key]> extends true ? never : Key]: 0;
};

type Refilled<Keys, Value, Inner extends Level> = Keys extends unknown
  ? { [Key in keyof Keys]: WithoutNulls<NotNull<Required<Value>[Key & keyof Value]>, Inner> }
  : never;

type NotNull<Value> = Value extends null ? never : Value;

type IsAlwaysNull<Value> = unknown extends Value
  ? false
  : [null, Value] extends [Value, null | undefined]
    ? true
    : false;

/** `any` is taken at its word, and an index signature promises no key. */
type MayBeDropped<Key, Value> = null extends Value
  ? 0 extends 1 & Value
    ? false
    : IsPattern<Key> extends true
      ? IsAlwaysNull<Value>
      : true
  : false;
