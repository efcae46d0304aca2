import type { Child, KeysOf } from '../path/read.js';
import type { AnyArray, Defined, IsList, IsUnion, OrAll, Text } from '../support/values.js';
import type { Write } from './place.js';
import type { Has, Over, Overwritten, Shape } from './shape.js';
import type { Always, IsSure, SettleKey } from './write.js';

/** The container after writes to its named keys. `Base` is `undefined` for a new one. */
export type Assemble<Base, Run extends readonly Write[], Known, Copied> = Base extends AnyArray
  ? IntoArray<Base, Build<Base, Run[number], Run, Known, Copied>>
  : Base extends undefined
    ? Fresh<Run[number]['to'][0], Build<Base, Run[number], Run, Known, Copied>>
    : Over<Base, Build<Base, Run[number], Run, Known, Copied>>;

/** A new container is an array if an index makes it. */
type Fresh<Key, Built> = Key extends number ? ToArray<Built, keyof Built & `${number}`, []> : Built;

/** The keys that were written. Writes that share a key reach it together, as a union. */
type Build<Base, Writes extends Write, Run, Known, Copied> =
  true extends HasPattern<Writes['to'][0]>
    ? Overwritten<Keyed<Base, Writes, Run, Known, Copied>>
    : Keyed<Base, Writes, Run, Known, Copied>;

type Keyed<Base, Writes extends Write, Run, Known, Copied> = Shape<
  [keyof Base, Known] extends [never, Always]
    ? {
        [Next in Writes as Next['name']]: IsLone<Next> extends true
          ? Next['value']
          : ValueAt<Base, Next, Run, Known, Copied>;
      }
    : { [Next in Writes as Next['name']]: ValueAt<Base, Next, Run, Known, Copied> },
  { [Next in Writes as Next['name']]: IsWritten<Base, Next, Known> }
>;

/** A lone write of a whole value into a new object needs no gaps. */
type IsLone<Own extends Write, All = Own> = Own extends { to: readonly [unknown] }
  ? [All] extends [Own]
    ? true
    : false
  : false;

/** Whether a name stands for many, as `string` does. Only then do its values matter to an empty object. */
type HasPattern<Keys> = { [name: string]: 0 } extends { [Key in Keys & string]?: 1 } ? false : true;

/** `Own` is the union of the writes that lead through the key. */
type ValueAt<Base, Own extends Write, Run, Known, Copied> =
  IsWritten<Base, Own, Known> extends true
    ? OrAll<Defined<Settled<Base, Own['name'], Own, Run, Known, Copied>>, undefined>
    : Settled<Base, Own['name'], Own, Run, Known, Copied> | undefined;

/** A lone write along named keys is spelled out, which is cheap and goes to any depth. */
type Settled<Base, Key extends string, Own extends Write, Run, Known, Copied> =
  Key extends KeysOf<Base>
    ? SettleKey<Child<Base, Key>, Key, Own, Run, Known, Copied>
    : [Own['to'][number], IsUnion<Own>] extends [string, false]
      ? Own['to'] extends readonly [unknown]
        ? Own['value']
        : Nest<Own['to'], Defined<Own['value']>>
      : SettleKey<undefined, Key, Own, Run, Known, false>;

/** The value inside an object for each key after the first. */
type Nest<Path, Value> = Path extends readonly [
  infer First,
  ...infer Between,
  infer Last extends string,
]
  ? [Value] extends [never]
    ? never
    : Nest<[First, ...Between], { [Key in Last]: Value }>
  : Value;

type IsWritten<Base, Own extends Write, Known> =
  IsSure<Own, Known> extends true ? true : Has<Base, Own['name']>;

/** An object whose keys are indices, as an array with holes. */
type ToArray<Built, Left, Done extends AnyArray> = [Left] extends [never]
  ? Done
  : Required<Done>['length'] extends 32
    ? (Built[keyof Built] | undefined)[]
    : ToArray<
        Built,
        Exclude<Left, `${Required<Done>['length']}`>,
        true extends (Left extends string ? Has<Built, Left> : never)
          ? [...Done, Child<Built, `${Required<Done>['length']}`>]
          : [
              ...Done,
              (
                | Defined<Child<Built, `${Required<Done>['length']}`>>
                | ([Left] extends [`${Required<Done>['length']}`] ? never : undefined)
              )?,
            ]
      >;

/** An array after writes to its indices. Any other key is not part of an array's type. */
export type IntoArray<Base extends AnyArray, Built, Keys = IndicesOf<keyof Built>> = [
  Keys,
] extends [never]
  ? Base
  : [IsList<Base>, Text<Keys>] extends [false, keyof Base]
    ? {
        -readonly [Index in keyof Base]: Index extends Text<Keys>
          ? Defined<Child<Built, Index>> | (Has<Built, Index> extends true ? never : Base[Index])
          : Base[Index];
      }
    : (Base[number] | Defined<Child<Built, Text<Keys>>> | (Keys extends '0' ? never : undefined))[];

type IndicesOf<Key> = Key extends number | `${number}`
  ? `${Key}`
  : string extends Key
    ? `${number}`
    : never;
