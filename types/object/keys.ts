import type { IsAny, OmitIndexSignature, TypedArray } from 'type-fest';

/** What is walked by index. */
type List = readonly unknown[] | TypedArray;

/** The keys that a walk visits, as the type spells them: `'0' | '1'` for a pair. */
export type OwnKey<Source> = Source extends List
  ? number extends Source['length']
    ? number
    : Extract<keyof Source, `${number}`>
  : Source extends object
    ? Exclude<keyof Source, symbol>
    : never;

/** The visited keys as strings: `'a' | '1'` for `{ a: X; 1: Y }`. */
export type NameOf<Source> = Source extends object
  ? [keyof Source] extends [never]
    ? string
    : `${OwnKey<Source> & (string | number)}`
  : never;

/** The key that an iteratee gets: an index for a list, a name otherwise. */
export type KeyOf<Source> = Source extends List ? number : NameOf<Source>;

/** The value that an iteratee gets. A type that names no key, such as `object`, may hold any. */
export type ValueOf<Source> =
  IsAny<Source> extends true
    ? Source
    : Source extends List
      ? Source[number]
      : Source extends object
        ? [keyof Source] extends [never]
          ? unknown
          : Required<Source>[Exclude<keyof Source, symbol>]
        : never;

/** The visited keys that every value of the type has. */
export type SureKey<Source> = keyof {
  [Key in keyof OmitIndexSignature<Source> as Source extends Record<Key, unknown>
    ? Key
    : never]: unknown;
} &
  OwnKey<Source>;

/** An array-like by its declaration. `{ length: number }` alone would also pass for one. */
type Indexed<Collection> = number extends keyof Collection ? ArrayLike<unknown> : never;

/** `KeyOf` where array-likes count. The value of a `length` decides whether an object is one. */
export type CollectionKey<Collection> = Collection extends unknown
  ? Collection extends Indexed<Collection>
    ? number
    : NameOf<Collection> | (Collection extends { length: number } ? number : never)
  : never;

/** `ValueOf` where array-likes count. */
export type CollectionValue<Collection> =
  IsAny<Collection> extends true
    ? Collection
    : Collection extends unknown
      ? Collection extends Indexed<Collection>
        ? Collection[number & keyof Collection]
        : ValueOf<Collection> | (Collection extends { length: number } ? undefined : never)
      : never;

/** Whether a walk is certain to visit something. */
export type HasSureKey<Source> = Source extends object
  ? [SureKey<Source>] extends [never]
    ? false
    : true
  : false;

/** The keys of a type and their modifiers. Two of these intersect whatever the values were. */
export type Outline<Source> = { [Key in keyof Source]: unknown };
