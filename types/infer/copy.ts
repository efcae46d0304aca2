import type { Simplify } from 'type-fest';
import type { IsInstance } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Having, IsList, IsUnion, Leaf } from '../support/values.js';
import type { Deeper, Level, Reshaped } from './reshaped.js';

/** An object that a callback may pass on, and how it is then spelled. */
export type Settled<in out Seen, in out Final> = { seen: Seen; final: Final };

/**
 * A value with its own keys in one format, and all keys below in another.
 *
 * @example
 * type Rows = Restyle<{ made_at: Date }[], 'camelCase', 'camelCase'>; //: { madeAt: Date }[]
 */
export type Restyle<Value, Own, Below, Known = never, At extends Level = 0> =
  | Own
  | Below extends undefined
  ? Value
  : unknown extends Value
    ? Value
    : RestyleEach<Value, Own, Below, Known, At>;

type RestyleEach<Value, Own, Below, Known, At extends Level> = Value extends Leaf
  ? Value
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? Restyle<Value[number], Own, Below, Known, At>[]
      : { -readonly [Index in keyof Value]: Restyle<Value[Index], Own, Below, Known, At> }
    : IsInstance<Value> extends true
      ? Value
      : [FinalOf<Value, Known>] extends [never]
        ? At extends 'named'
          ? Reshaped<Value, { format: Below; except: Known }>
          : Respelled<Value, Own, Below, Known, Deeper<At>>
        : FinalOf<Value, Known>;

export type Respelled<Value, Own, Below, Known, Inner extends Level> = WithLosers<
  {
    -readonly [Key in keyof Value as NameOf<Value, Key, Own>]: Restyle<
      Value[Key],
      Below,
      Below,
      Known,
      Inner
    >;
  },
  {
    -readonly [Key in keyof Value as Key & Losers<Value, Own>]?: Restyle<
      Value[Key],
      Below,
      Below,
      Known,
      Inner
    >;
  },
  Losers<Value, Own>
>;

type WithLosers<Winners, Others, Keys> = [Keys] extends [never]
  ? Winners
  : Simplify<Winners & Others>;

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
export type NameOf<Holder, Key, Format, Moved = never> = Key extends symbol
  ? never
  : FormatKey<Key, Format> extends infer Name extends PropertyKey
    ? Name extends keyof Holder
      ? Name extends Key | Moved
        ? Name
        : Holder extends Having<Name>
          ? Key
          : Name
      : Name
    : never;

/**
 * The keys that may keep their spelling, where it takes the data to tell which of two gets a name.
 * The search is spared keys that are all in small letters, since those hardly ever meet.
 *
 * @example
 * type Either = Losers<{ user_id: 1; userID: 2; id: 3 }, 'camelCase'>; //: 'user_id' | 'userID'
 */
export type Losers<Holder, Format, Moved = never> = [Format] extends [undefined]
  ? never
  : keyof Holder & string extends Lowercase<keyof Holder & string>
    ? never
    : ValueOf<{
        [Key in keyof Holder as Key extends Moved
          ? never
          : NameOf<Holder, Key, Format, Moved>]-?: true extends IsUnion<Key>
          ? Changed<Key, Format>
          : never;
      }>;

type ValueOf<Holder> = Holder[keyof Holder];

type Changed<Key, Format> = Key extends string
  ? FormatKey<Key, Format> extends Key
    ? never
    : Key
  : never;
