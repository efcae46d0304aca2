import type { EntriesFor, IfSingle } from './entries.js';
import type { OwnKey, SureKey, ValueOf } from './keys.js';
import type { CheckedPath, PathValue } from './path.js';

/** What an iteratee may return. The constraint makes the compiler keep literal types. */
export type KeyLike = PropertyKey | boolean | bigint | object | null | undefined;

/** Any key. The literals among its members make the compiler keep a path's keys literal. */
type PathKey = '' | 0 | (string & {}) | (number & {}) | symbol;

/** An iteratee that is no function: a path, `[path, value]`, an object to match, or nothing. */
export type Shorthand =
  | PropertyKey
  | readonly [PropertyKey | readonly [PathKey, ...PathKey[]], unknown]
  | object
  | null
  | undefined;

/** What a value can be matched against: any part of it, at any depth. */
type Pattern<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? readonly Pattern<Item>[]
    : Value extends Date | ((...args: never) => unknown)
      ? Value
      : Value extends object
        ? { readonly [Key in keyof Value]?: Pattern<Value[Key]> }
        : Value extends string
          ? string
          : Value extends number
            ? number
            : Value extends boolean
              ? boolean
              : Value;

type ObjectPattern<Value> = unknown extends Value
  ? object
  : Value extends string | readonly unknown[]
    ? { readonly length?: number }
    : Value extends object
      ? Pattern<Value>
      : never;

/** `By` if it fits the values, or else what would. */
export type CheckedShorthand<Value, By> = By extends null | undefined
  ? By
  : By extends PropertyKey
    ? CheckedPath<Value, By>
    : By extends readonly [infer Path, unknown]
      ? By & readonly [CheckedPath<Value, Path>, Pattern<PathValue<Value, Path>>]
      : By extends ((...args: never) => unknown) | readonly unknown[]
        ? never
        : ObjectPattern<Value>;

/** What a shorthand makes of a value. */
type Apply<Value, By> = By extends null | undefined
  ? Value
  : By extends PropertyKey
    ? PathValue<Value, By>
    : boolean;

type EntryFor<From, Held, Sure> = EntriesFor<From, Held, IfSingle<From, Sure>>;

/** For each key of `Source`, the entry that files its name or its value under a shorthand's key. */
export type ShorthandEntries<Source, By, Holds extends 'name' | 'value'> = [keyof Source] extends [
  never,
]
  ? EntryFor<Apply<ValueOf<Source>, By>, Holds extends 'name' ? string : unknown, false>
  : KeyEntries<Required<Source>, OwnKey<Source>, SureKey<Source>, By, Holds>;

type KeyEntries<Source, Key, Sure, By, Holds> = Key extends keyof Source & (string | number)
  ? EntryFor<
      Apply<Source[Key], By>,
      Holds extends 'name' ? `${Key}` : Source[Key],
      Key extends Sure ? true : false
    >
  : never;
