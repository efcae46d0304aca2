import type { Losers, NameOf } from '../infer/copy.js';
import type { NoSkips } from '../infer/order.js';
import type { Child, Members } from '../path/read.js';
import type { Spreadable } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type {
  AnyArray,
  Blank,
  Containers,
  Defined,
  Empty,
  IsList,
  Leaf,
  MayBeUndefined,
  Text,
} from '../support/values.js';
import type { IntoArray } from './assemble.js';
import type { EchoOfMatch, EchoOfRows } from './echo.js';
import type { Matches, ValueOf, Write, WriteOf, Written } from './place.js';
import type { Merge, Over, Shape } from './shape.js';
import type { Always, Settle } from './write.js';

/** The container that a run of wildcard writes fills: the same kind as its source, key by key. */
export type Spread<Base, Run extends readonly Write[], Sure, Copied> = {
  [Index in keyof Run]: Run[Index]['matches'];
} extends infer All extends readonly Matches[]
  ? 0 extends 1 & Run[0]['value']
    ? [All[0]['container'], Base] extends ['*', Blank]
      ? SpreadEach<Base, Record<string, Run[0]['value']>, All, Sure, Copied>
      : Run[0]['value']
    : [Containers<Run[0]['value']>] extends [never]
      ? Base
      : SpreadEach<Base, Spreadable<Containers<Run[0]['value']>>, All, Sure, Copied>
  : never;

type SpreadEach<
  Base,
  Container,
  All extends readonly Matches[],
  Sure,
  Copied,
> = Container extends AnyArray
  ? Base extends AnyArray | undefined
    ?
        | OverElements<Base, InShapeOf<Base, Container>, All, EchoOfRows<Copied>>
        | (Sure extends true ? never : Base)
    : Merge<
        Base,
        { [index: number]: Members<OverElements<undefined, Container, All, false>> | Members<Base> }
      >
  : Base extends AnyArray
    ? IntoArray<Base, Partial<OverKeys<undefined, Container, All, false>>>
    : [Sure, Copied extends HoldsEveryKey ? never : keyof Base] extends [true, never]
      ? Over<Base, OverKeys<Base, Container, All, Copied>>
      : Merge<
          Base,
          OverKeys<Base, Container, All, Copied> | (Sure extends true ? never : undefined)
        >;

type OverKeys<Base, Container, All extends readonly Matches[], Copied> = Shape<
  {
    -readonly [Key in keyof Container as Text<Key> extends All[0]['skip']['keys']
      ? never
      : NameOf<Container, Key, All[0]['format'], All[0]['skip']['moved']>]: Match<
      Container[Key],
      [keyof Base] extends [never]
        ? undefined
        : Earlier<Base, Text<FormatKey<Key, All[0]['format']>>, Copied>,
      All,
      Copied extends false ? false : EchoOfMatch<Copied, Key>
    >;
  } & LosingMatches<
    Container,
    All,
    Exclude<Losers<Container, All[0]['format'], All[0]['skip']['moved']>, All[0]['skip']['keys']>
  >,
  unknown
>;

type LosingMatches<Container, All extends readonly Matches[], Keys> = [Keys] extends [never]
  ? unknown
  : { [Key in Keys & keyof Container]: Match<Container[Key], undefined, All, false> | undefined };

/** A copy of the container holds every key that is matched in it. */
type HoldsEveryKey = { keys: 'same'; rowsOnly: false };

type Earlier<Base, Key extends string, Copied> = [Copied, string] extends [HoldsEveryKey, Key]
  ? Base[keyof Base & string]
  : Child<Base, Key>;

/** An earlier field may have filtered or sorted the rows of a tuple. */
type InShapeOf<Base, List extends AnyArray> = Base extends AnyArray
  ? [Base['length'], IsList<Base>] extends [List['length'], false]
    ? List
    : List[number][]
  : List;

type OverElements<Base, List extends AnyArray, All extends readonly Matches[], Copied> = [
  Base,
  Copied,
] extends [AnyArray, false]
  ? // Nothing says that two arrays are equally long.
    (
      | Element<List[number], (Base & AnyArray)[number] | undefined, All, false>
      | (Base & AnyArray)[number]
    )[]
  : IsList<List> extends true
    ? Element<List[number], Base extends AnyArray ? Base[number] : undefined, All, Copied>[]
    : {
        -readonly [Index in keyof List]: Element<
          List[Index],
          Index extends keyof Base ? Base[Index] : undefined,
          All,
          Copied
        >;
      };

/** An element keeps its place: as `{}` where the path goes on below an object, else as `null`. */
type Element<Item, Before, All extends readonly Matches[], Copied> = [
  All[0]['field']['key'],
  Before,
] extends [readonly [unknown, ...AnyArray], undefined]
  ? 0 extends 1 & Item
    ? Match<Item, Blank, All, false>
    :
        | Some<
            Containers<Item>,
            All[0]['field']['to'][0] extends number | `${number}` | null | undefined
              ? undefined
              : Blank,
            Empty<Blank>,
            All
          >
        | Some<Extract<Item, Leaf>, undefined, null, All>
  : Or<
      Match<Item, Before, All, Copied>,
      All[0]['field']['key'] extends readonly [] ? null : Item extends Leaf ? null : Empty<Blank>
    >;

type Some<Item, Before, Otherwise, All extends readonly Matches[]> = [Item] extends [never]
  ? never
  : Or<Match<Item, Before, All, false>, Otherwise>;

type Or<Value, Otherwise> = MayBeUndefined<Value> extends true ? Defined<Value> | Otherwise : Value;

/** The result for one match. The first branch is the common case, spelled out to keep it cheap. */
type Match<Item, Before, All extends readonly Matches[], Copied> = [IsWhole<All>, Before] extends [
  true,
  undefined,
]
  ? Written<
      ValueOf<Item, All[0]['current'], All[0]['field'], All[0]['where']['root']>,
      Item,
      All[0]['field'],
      All[0]['where']
    >
  : Settle<
      Before,
      {
        [Index in keyof All]: WriteOf<
          Item,
          All[Index]['current'],
          All[Index]['field'],
          All[Index]['where'],
          NoSkips
        >;
      },
      Always,
      Copied
    >;

/** Whether a single field writes each match as a whole. */
type IsWhole<All extends readonly Matches[]> = [
  All['length'],
  All[0]['field']['key'],
  All[0]['field']['to'],
] extends [1, readonly [], readonly []]
  ? true
  : false;
