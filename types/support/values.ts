import type { Primitive } from 'type-fest';

export type AnyArray = readonly unknown[];

/** An object that is sure to have a key. A dictionary would pass for a `Record` of that key. */
export type Having<Key extends PropertyKey> = { [Name in Key]: unknown };

/** No value: what a callback gives that returns nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: to the engine the two are the same
export type Nothing = undefined | void;

/** What the engine never looks into. */
// biome-ignore lint/complexity/noBannedTypes: classes count as well as functions
export type Leaf = Primitive | Nothing | Function;

/** An object with no keys. */
export type Blank = Record<never, never>;

/** The value without `undefined`, which is never written. */
export type Defined<Value> = Value extends Nothing ? never : Value;

/** Whether a value may be `undefined`. `any` is taken at its word. */
export type MayBeUndefined<Value> = undefined extends Value
  ? 0 extends 1 & Value
    ? false
    : true
  : false;

/** The members of a union that are objects or arrays. */
export type Containers<Value> = Value extends Leaf ? never : Value;

/** The members of a union that are objects, and no arrays. */
export type Objects<Value> = Value extends Leaf | AnyArray ? never : Value;

/**
 * The objects that a list is applied to, out of arrays of any depth. The count ends the search in
 * a type that is an array of itself.
 *
 * @example
 * type Rows = Items<({ id: 1 } | null)[][] | string>; //: { id: 1 }
 */
export type Items<Value, Depth extends AnyArray = []> = 0 extends 1 & Value
  ? Value
  : Value extends AnyArray
    ? Depth['length'] extends 8
      ? never
      : Items<Value[number], [...Depth, 0]>
    : Containers<Value>;

/** Whether an array type is a list of one element type, and no tuple. */
export type IsList<List extends AnyArray> = number extends List['length']
  ? List extends readonly [unknown, ...AnyArray] | readonly [...AnyArray, unknown]
    ? false
    : true
  : false;

export type IsFunction<Value> = 0 extends 1 & Value
  ? false
  : [Value] extends [never]
    ? false
    : [Value] extends [(...args: never) => unknown]
      ? true
      : false;

/** Whether a key stands for many, as in an index signature. */
export type IsPattern<Key> = Blank extends Record<Key & PropertyKey, 0> ? true : false;

/** The keys of an object as the engine sees them: all text. */
export type Text<Key> = Key extends string | number ? `${Key}` : never;

/** Whether a type is a union. type-fest's costs ten times as much, and this runs at every step. */
export type IsUnion<Member, All = Member> = Member extends unknown
  ? [All] extends [Member]
    ? false
    : true
  : never;

/** `Some`, unless that is empty. */
export type OrAll<Some, All> = [Some] extends [never] ? All : Some;

/** `{}` under no name, for hovers. */
export type Empty<Keys> = Keys extends unknown ? { [Key in keyof Keys]: never } : never;
