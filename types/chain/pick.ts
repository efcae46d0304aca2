import type { NameFault, Opaque, PathFault } from '../path/check-path.js';
import type { Split } from '../path/path.js';
import type { IsUnion, Text } from '../support/values.js';
import type { Chain } from './chain.js';
import type { Closed, Copied } from './edit.js';
import type { Entry } from './log.js';
import type { At, Broken, Key, Made, Marked, Renamed } from './records.js';

// `.pick()` learns of its chain through `this`, so that the two sides of `admin ? all : some` have one
// signature. Where the compiler has to join two, it infers nothing for a rest parameter.

/** A path, or an object of names and paths. */
export type Picking = string | { readonly [name: string]: Picking };

export type CurrentOf<Self> = Self extends { '~chain': { setup: { current: infer Current } } }
  ? Current
  : never;

/** The inner condition keeps the compiler from inferring the picks from where the chain is passed. */
export type AfterPick<Self, Picks extends readonly Picking[]> =
  Self extends Chain<infer Within, infer Done, infer Open>
    ? Picked<Within['current'], Picks> extends infer Fields
      ? Chain<Within, Closed<Done, Open>, Fields>
      : never
    : never;

/** The type of an argument: itself if it has no fault, or else what could stand in its place. */
export type CheckedPick<Current, Given> = [PickFault<Current, Given, ''>] extends [never]
  ? Given
  : Expected<Current, Given, ''>;

/**
 * `never` if every name and path is right.
 *
 * @example
 * type Typo = PickFault<{ a: 1 }, { to: 'b' }, ''>; //: 'a'
 */
export type PickFault<Current, Given, Name extends string> = Given extends string
  ? PathFault<Current, Given> | (Name extends '' ? never : NameFault<Name, []>)
  : Picking extends Given
    ? never
    : { [Next in keyof Given]-?: PickFault<Current, Given[Next], Text<Next>> }[keyof Given];

/** The same object, in which each wrong pair holds its fault, so that the error is at that pair. */
type Expected<Current, Given, Name extends string> = [Given] extends [string]
  ? [PickFault<Current, Given, Name>] extends [never]
    ? Given
    : Opaque<PickFault<Current, Given, Name>>
  : [Given] extends [infer Pairs]
    ? { [Next in keyof Pairs]: Expected<Current, Pairs[Next], Text<Next>> }
    : never;

/** The open fields. Nothing says which paths a spread array holds. */
type Picked<Current, Picks extends readonly Picking[]> = number extends Picks['length']
  ? [Perhaps<FieldsOf<Current, Picks[number]>>]
  : Picks extends readonly []
    ? undefined
    : { -readonly [Index in keyof Picks]: FieldsOf<Current, Picks[Index]> };

type FieldsOf<Current, Given> = [Given] extends [string]
  ? Copied<Current, Given>
  : [PickFault<Current, Given, ''>] extends [never]
    ? Pairs<Given, '', IsUnion<Given>>
    : Broken;

/** A field for each pair, as a union. `Name` is the way down to them. */
type Pairs<Given, Name extends string, Unsure> = Given extends string
  ? true extends Unsure
    ? Perhaps<Pair<Name, Given>>
    : Pair<Name, Given>
  : {
      [Next in keyof Given]-?: Pairs<
        Given[Next],
        Name extends '' ? Text<Next> : `${Name}.${Text<Next>}`,
        Unsure | IsUnion<Given[Next]>
      >;
    }[keyof Given];

/** A pair moves a value, or with a `*` collects, as `.path()` does. */
type Pair<Name extends string, Path extends string> = Name extends ''
  ? Key<Path>
  : null extends Split<Path>[number]
    ? Made<Name, At<'current', Split<Path>>>
    : Renamed<Key<Path>, Name>;

type Perhaps<Field> = Field extends Entry ? Marked<Field, Field['marks'] | 'maybe'> : never;
