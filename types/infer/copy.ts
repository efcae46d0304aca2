import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Data, Having, IsList, IsMethod, Leaf } from '../support/values.js';

/**
 * A value with its own keys in one format, and all keys below in another.
 *
 * @example
 * type Rows = Restyle<{ made_at: Date }[], 'camelCase', 'camelCase'>; //: { madeAt: Date }[]
 */
export type Restyle<Value, Own, Below> = Own | Below extends undefined
  ? Value
  : unknown extends Value
    ? Value
    : RestyleEach<Value, Own, Below>;

type RestyleEach<Value, Own, Below> = Value extends Leaf
  ? Value
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? Restyle<Value[number], Own, Below>[]
      : { -readonly [Index in keyof Value]: Restyle<Value[Index], Own, Below> }
    : IsInstance<Value> extends true
      ? Value
      : {
          -readonly [Key in keyof Value as NameOf<Value, Key, Own>]: Restyle<
            Value[Key],
            Below,
            Below
          >;
        };

/** The name of a copied key; `never` where a key that is already spelled so takes its place. */
export type NameOf<Holder, Key, Format, Skipped = never> = Key extends symbol
  ? never
  : FormatKey<Key, Format> extends infer Name extends PropertyKey
    ? Name extends keyof Holder
      ? Name extends Key | Skipped
        ? Name
        : Holder extends Having<Name>
          ? never
          : Name
      : Name
    : never;

/**
 * Whether a type describes a class instance, which a format leaves whole. Only methods and private
 * members give a class away. `Readonly` and Vue's `ref` make it look like a literal's type, and
 * then only a method that plain data hardly has does.
 */
export type IsInstance<Value> =
  Value extends Record<string, unknown>
    ? Value extends { toJSON(): unknown } | { [Symbol.toStringTag]: string } | RegExp
      ? true
      : false
    : true extends { [Key in keyof Value]-?: IsMethod<Value[Key]> }[keyof Value]
      ? true
      : [Value, 'stack'] extends [Error, keyof Value]
        ? true
        : Pick<Value, keyof Value> extends Value
          ? false
          : true;

/** What is left of an object once it is copied key by key. */
export type Spreadable<Value> = Value extends AnyArray
  ? Value
  : IsInstance<Value> extends true
    ? Data<Value>
    : Value;
