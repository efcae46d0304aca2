import type { Entry } from '../chain/log.js';
import type { Spreadable } from '../support/instances.js';
import type { AnyArray, Containers, Defined, IsUnion, Leaf, Text } from '../support/values.js';
import type { Assemble } from './assemble.js';
import type { Echo, EchoAt, EchoOf, EchoOfKey } from './echo.js';
import type { Matches, Write } from './place.js';
import type { Merge } from './shape.js';
import type { Spread } from './wildcard.js';

// `Base` is what earlier writes left at a place. `Known` lists the situations in which that place
// is looked at, each as a box with the gaps that are then filled. `Copied` is the echo of `Base`.

/** The one situation in which nothing is known. */
export type Always = [never];

/** The situations in which one of the writes happened. */
type Whenever<Writes extends Write> = Writes extends unknown
  ? [Defined<Writes['value']>] extends [never]
    ? never
    : [Writes['gaps']]
  : never;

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
  ? [Writes['gaps']] extends [Filled | Implied<Filled>]
    ? true
    : false
  : never;

/** An object at a place is a value there. */
type Implied<Gap> = Gap extends `${infer Place}.` ? Place : never;

/** The value at a place after these writes, in order. */
export type Settle<
  Base,
  Writes extends readonly Write[],
  Known,
  Copied,
> = Writes[number]['to'] extends readonly [string | number, ...AnyArray]
  ? Flush<Base, Writes, Known, Copied>
  : Writes extends readonly [unknown, ...AnyArray, { to: readonly [] }]
    ? Flush<Settle<Base, AllButLast<Writes>, Known, Copied>, Last<Writes>, Known, false>
    : InRuns<Base, Writes, Known, Copied, []>;

// A merge at the end, as `.extend()` mostly is, spares the search for runs. A constraint on these
// would have the compiler work out every property of every write.
type AllButLast<Writes extends readonly Write[]> = Writes extends readonly [
  ...infer Before,
  unknown,
]
  ? { [Index in keyof Before]: Writes[Index & keyof Writes] }
  : [];

type Last<Writes extends readonly Write[]> = Writes extends readonly [unknown, ...infer Rest]
  ? [Writes[Rest['length']]]
  : [];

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
          EchoAfter<Base, First, Run['length'], Known>,
          [Next]
        >
    : InRuns<Base, Rest, Known, Copied, [Next]>
  : Flush<Base, Run, Known, Copied>;

/** The echo of what a run of `Count` writes leaves, if nothing else can be there. */
type EchoAfter<Base, First extends Write, Count, Known> = [Base] extends [undefined]
  ? EchoOfWrite<First, Count>
  : [keyof Base, IsSure<First, Known>] extends [never, true]
    ? EchoOfWrite<First, Count>
    : false;

/** In the empty form only a plain copy has one, since nothing else there comes from the source. */
type EchoOfWrite<First extends Write, Count> =
  true extends IsUnion<First>
    ? false
    : First['to'] extends readonly [null]
      ? EchoOfMatches<First['field'], NonNullable<First['matches']>, Count>
      : First['to'] extends readonly []
        ? [First['where']['empty'], First['field']['steps']] extends
            | [false, unknown]
            | [true, readonly []]
          ? EchoOf<First['field'], ''>
          : false
        : false;

type EchoOfMatches<
  Field extends Entry,
  Each extends Matches,
  Count,
> = 'maybe' extends Field['marks']
  ? false
  : [Count, Each['field']] extends [
        1,
        { key: readonly []; to: readonly []; from: undefined; steps: readonly [] },
      ]
    ? EchoAt<Each['place'], 'same', Field['hides']>
    : EchoAt<Each['place'], 'other', never>;

type Flush<Base, Run extends readonly Write[], Known, Copied> = Run extends readonly []
  ? Base extends Leaf
    ? Base
    : { [Key in keyof Base]: Base[Key] }
  : Run[0]['to'] extends readonly []
    ? 'merge' extends Run[0]['field']['marks']
      ? Merge<Base, Run[0]['value'] | (IsSure<Run[0], Known> extends true ? never : undefined)>
      : Defined<Run[0]['value']> | (IsSure<Run[0], Known> extends true ? never : Base)
    : unknown extends Base
      ? Base
      : Below<
          Base,
          Run,
          Known,
          Copied,
          Copied extends Echo & { rowsOnly: false } ? `${Copied['place']}.` : never
        >;

/** Writes into the container that is there, or into a new one. `Here` is the gap for the source's. */
type Below<Base, Run extends readonly Write[], Known, Copied, Here> = Base extends Leaf
  ? [Reaching<Run[number], Here>] extends [never]
    ? Base
    :
        | Into<undefined, Run, Whenever<Run[number]>, false>
        | (IsSure<Run[number], Known> extends true ? never : Base)
  :
      | Into<Spreadable<Base>, Run, Knowing<Known, Here>, Copied>
      | Untouched<Base, Run, Knowing<Known, Here>>;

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
  ? Spread<
      Base,
      Run,
      IsSure<Run[0], Known>,
      Copied extends { place: NonNullable<Run[0]['matches']>['place'] } ? Copied : false
    >
  : Assemble<Base, Run, Known, Copied>;

/** The value of one key after the writes that lead through it. `Own` is those, and `Run` has their order. */
export type SettleKey<Before, Key, Own extends Write, Run, Known, Copied> = Settle<
  Before,
  IsUnion<Own> extends true ? Through<Run, Key, []> : [Inside<Own>],
  | Whenever<Own>
  | ([Before] extends [undefined]
      ? never
      : Knowing<
          Known,
          Copied extends { keys: 'same' } ? PlaceOf<EchoOfKey<Copied, Own['typed'][0]>> : never
        >),
  Copied extends false
    ? false
    : IsUnion<Own['typed'][0]> extends true
      ? false
      : EchoOfKey<Copied, Own['typed'][0]>
>;

type PlaceOf<Copied> = Copied extends Echo ? Copied['place'] : never;

type Through<Run, Key, Found extends Write[]> = Run extends readonly [
  infer Next extends Write,
  ...infer Rest,
]
  ? Through<Rest, Key, [At<Next, Key>] extends [never] ? Found : [...Found, At<Next, Key>]>
  : Found;

type At<Next extends Write, Key> = Next extends unknown
  ? Key extends Next['name']
    ? Inside<Next>
    : never
  : never;

/** A write as seen from one level further down. */
interface Inside<in out Outer extends Write> {
  to: Outer['to'] extends readonly [unknown, ...infer Rest extends Write['to']] ? Rest : [];
  name: Text<Outer['to'][1]>;
  value: Outer['value'];
  gaps: Outer['gaps'];
  typed: Outer['typed'] extends readonly [unknown, ...infer Rest extends Write['to']] ? Rest : [];
  field: Outer['field'];
  where: Outer['where'];
  matches: Outer['matches'];
}
