import type { Spreadable } from '../support/instances.js';
import type { AnyArray, Containers, Defined, IsUnion, Leaf, Text } from '../support/values.js';
import type { Assemble } from './assemble.js';
import type { Write } from './place.js';
import type { Merge } from './shape.js';
import type { Spread } from './wildcard.js';

// `Base` is what earlier writes left at a place. `Known` lists the situations in which that place
// is looked at, each as a box with the gaps that are then filled. `Copied` says that `Base` is the
// source's own value, so that it tells whether the source has an object there.

/** The one situation in which nothing is known. */
export type Always = [never];

/** The situations in which one of the writes happened. */
type Whenever<Writes extends Write> = Writes extends unknown ? [Writes['gaps']] : never;

/** The same situations, with one more gap filled. */
type Knowing<Known, Gap> = Known extends [infer Filled] ? [Filled | Gap] : never;

/** Whether at least one of the writes happens in each of the situations. */
export type IsSure<Writes extends Write, Known> = [Writes['gaps']] extends [never]
  ? true
  : false extends (
        Known extends [infer Filled]
          ? true extends Happens<Writes, Filled>
            ? true
            : false
          : never
      )
    ? false
    : true;

type Happens<Writes extends Write, Filled> = Writes extends unknown
  ? [Writes['gaps']] extends [Filled]
    ? true
    : false
  : never;

/** The value at a place after these writes, in order. */
export type Settle<
  Base,
  Writes extends readonly Write[],
  Known,
  Copied,
> = Writes[number]['to'] extends readonly [string | number, ...AnyArray]
  ? Flush<Base, Writes, Known, Copied>
  : InRuns<Base, Writes, Known, Copied, []>;

/** Writes of one run can be taken together: those to named keys, or over one container. */
type RunOf<Next extends Write> = Next extends unknown
  ? Next['to'] extends readonly [string | number, ...AnyArray]
    ? 'keys'
    : Next['matches'] extends { container: infer Name extends string }
      ? Name extends '*'
        ? 'alone'
        : `over ${Name}`
      : 'alone'
  : never;

type InRuns<Base, Writes, Known, Copied, Run extends readonly Write[]> = Writes extends readonly [
  infer Next extends Write,
  ...infer Rest,
]
  ? Run extends readonly [infer First extends Write, ...AnyArray]
    ? RunOf<Next> extends Exclude<RunOf<First>, 'alone'>
      ? InRuns<Base, Rest, Known, Copied, [...Run, Next]>
      : InRuns<
          Flush<Base, Run, Known, Copied>,
          Rest,
          Known,
          IsCopy<Base, First, Run['length'], Known>,
          [Next]
        >
    : InRuns<Base, Rest, Known, Copied, [Next]>
  : Flush<Base, Run, Known, Copied>;

type IsCopy<Base, First extends Write, Count, Known> = [Count, First['kind'], First['to']] extends [
  1,
  'copy',
  readonly [] | readonly [null],
]
  ? [Base] extends [undefined]
    ? true
    : [keyof Base] extends [never]
      ? IsSure<First, Known>
      : false
  : false;

type Flush<Base, Run extends readonly Write[], Known, Copied> = Run extends readonly []
  ? Base extends Leaf
    ? Base
    : { [Key in keyof Base]: Base[Key] }
  : Run[0]['to'] extends readonly []
    ? Run[0]['kind'] extends 'merge'
      ? Merge<Base, Run[0]['value'] | (IsSure<Run[0], Known> extends true ? never : undefined)>
      : Defined<Run[0]['value']> | (IsSure<Run[0], Known> extends true ? never : Base)
    : unknown extends Base
      ? Base
      : Below<
          Base,
          Run,
          Known,
          Copied,
          Copied extends true ? `${NonNullable<Run[number]['names'][0]>}.` : never
        >;

/** Writes into the container that is there, or into a new one. `Here` is the gap for the source's. */
type Below<Base, Run extends readonly Write[], Known, Copied, Here> = Base extends Leaf
  ? [Reaching<Run[number], Here>] extends [never]
    ? Base
    :
        | Into<undefined, Run, Whenever<Run[number]>, false>
        | (IsSure<Run[number], Known> extends true ? never : Base)
  : Into<Spreadable<Base>, Run, Knowing<Known, Here>, Copied> | Untouched<Base, Run, Known>;

/** An instance becomes a plain object only if a write happens. */
type Untouched<Base, Run extends readonly Write[], Known> =
  Spreadable<Base> extends Base ? never : IsSure<Run[number], Known> extends true ? never : Base;

/** What the writes can bring to a place where the source has no object. */
type Reaching<Writes extends Write, Here> = Writes extends unknown
  ? [Extract<Writes['gaps'], Here>] extends [never]
    ? Writes['matches'] extends undefined
      ? Defined<Writes['value']>
      : Containers<Writes['value']>
    : never
  : never;

type Into<Base, Run extends readonly Write[], Known, Copied> = Run[0]['to'] extends readonly [null]
  ? Spread<Base, Run, IsSure<Run[0], Known>, Run[0]['names'] extends [] ? false : Copied>
  : Assemble<Base, Run, Known, Copied>;

/** The value of one key after the writes that lead through it. `Own` is those, and `Run` has their order. */
export type SettleKey<Before, Key, Own extends Write, Run, Known, Copied> = Settle<
  Before,
  IsUnion<Own> extends true ? Through<Run, Key, []> : [Inside<Own>],
  | Whenever<Own>
  | ([Before] extends [undefined]
      ? never
      : Knowing<Known, Copied extends true ? NonNullable<Own['names'][1]> : never>),
  Copied
>;

type Through<Run, Key, Found extends Write[]> = Run extends readonly [
  infer Next extends Write,
  ...infer Rest,
]
  ? Through<Rest, Key, [At<Next, Key>] extends [never] ? Found : [...Found, At<Next, Key>]>
  : Found;

type At<Next extends Write, Key> = Next extends unknown
  ? Key extends Text<Next['to'][0]>
    ? Inside<Next>
    : never
  : never;

/** A write as seen from one level further down. */
interface Inside<in out Outer extends Write> {
  to: Outer['to'] extends readonly [unknown, ...infer Rest extends Write['to']] ? Rest : [];
  value: Outer['value'];
  gaps: Outer['gaps'];
  names: Outer['names'] extends readonly [unknown, ...infer Rest extends string[]] ? Rest : [];
  kind: Outer['kind'];
  matches: Outer['matches'];
}
