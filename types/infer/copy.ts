import type { IsInstance } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Having, IsList, Leaf } from '../support/values.js';

/** An object that a callback may pass on, and how it is then spelled. */
export type Settled<in out Seen, in out Final> = { seen: Seen; final: Final };

/**
 * A value with its own keys in one format, and all keys below in another.
 *
 * @example
 * type Rows = Restyle<{ made_at: Date }[], 'camelCase', 'camelCase'>; //: { madeAt: Date }[]
 */
export type Restyle<Value, Own, Below, Known = never> = Own | Below extends undefined
  ? Value
  : unknown extends Value
    ? Value
    : RestyleEach<Value, Own, Below, Known>;

type RestyleEach<Value, Own, Below, Known> = Value extends Leaf
  ? Value
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? Restyle<Value[number], Own, Below, Known>[]
      : { -readonly [Index in keyof Value]: Restyle<Value[Index], Own, Below, Known> }
    : IsInstance<Value> extends true
      ? Value
      : [FinalOf<Value, Known>] extends [never]
        ? {
            -readonly [Key in keyof Value as NameOf<Value, Key, Own>]: Restyle<
              Value[Key],
              Below,
              Below,
              Known
            >;
          }
        : FinalOf<Value, Known>;

/** The engine knows a settled object by its identity. The types have only its type to go by. */
type FinalOf<Value, Known> = Known extends { seen: infer Seen; final: infer Final }
  ? [Value, Seen, keyof Value, keyof Seen] extends [Seen, Value, keyof Seen, keyof Value]
    ? Final
    : never
  : never;

/**
 * The name of a copied key. It keeps its spelling where another key already has the new one.
 *
 * @example
 * type Loser = NameOf<{ user_id: 1; userId: 2 }, 'user_id', 'camelCase'>; //: 'user_id'
 */
export type NameOf<Holder, Key, Format, Skipped = never> = Key extends symbol
  ? never
  : FormatKey<Key, Format> extends infer Name extends PropertyKey
    ? Name extends keyof Holder
      ? Name extends Key | Skipped
        ? Name
        : Holder extends Having<Name>
          ? Key
          : Name
      : Name
    : never;
