import type { Untyped } from '../field.js';
import type { HiddenIn } from '../infer/hidden.js';
import type { PathFault, SourceFault } from '../path/check-path.js';
import type { SchemaKind } from '../standard-schema.js';
import type { AnyArray } from '../support/values.js';
import type { Entry, Log, Source } from './log.js';
import type { HiddenFromRoot } from './open.js';
import type {
  Broken,
  BrokenStep,
  Built,
  Hiding,
  Key,
  List,
  ListIn,
  Made,
  Marked,
  Omitting,
  Relocated,
  Renamed,
  Then,
} from './records.js';
import type { Changed, Scoped, Setup, SourceOf } from './setup.js';

// How each step of a chain changes the log. `Open` is what the next step works on: one entry, the
// entries of a `.pick()` as a tuple, or `undefined`. A union of entries is one of several fields.

/** What the types need to know of any chain. */
export interface Logged {
  readonly '~chain': { setup: Setup; log: Log };
}

/** The log with the open fields, if there are any. */
export type Closed<Done extends Log, Open> = [Open] extends [Entry]
  ? [...Done, Open]
  : Open extends Log
    ? [...Done, ...Open]
    : Done;

/** The open fields, as a union. */
export type EachOpen<Open> = Open extends AnyArray ? Open[number] : Open;

/** A field whose name is one of `All`, and so may not be in the chain. */
type OneOf<Field extends Entry, Name, All> = [All] extends [Name]
  ? Field
  : Marked<Field, Field['marks'] | 'maybe'>;

/** A field that copies a path. A union of paths gives one for each. */
export type Copied<Current, Path extends string, All = Path> = [PathFault<Current, Path>] extends [
  never,
]
  ? Path extends unknown
    ? OneOf<Key<Path>, Path, All>
    : never
  : Broken;

/** A new field. */
export type Opened<
  Name extends string,
  From extends Entry['from'],
  All = Name,
> = Name extends unknown ? OneOf<Made<Name, From>, Name, All> : never;

export type RenamedTo<Open, Name extends string, All = Name> = Open extends Entry
  ? Name extends unknown
    ? OneOf<Renamed<Open, Name>, Name, All>
    : never
  : Open;

export type WithMark<Open, Added, Removed = never> = Open extends Entry
  ? Marked<Open, Exclude<Open['marks'], Removed> | Added>
  : { [Index in keyof Open]: WithMark<Open[Index], Added, Removed> };

export type WithStep<Open, Next> = Open extends Entry
  ? Then<Open, Next>
  : { [Index in keyof Open]: WithStep<Open[Index], Next> };

/** An `.all()` that no step has used yet. An omit works on its object, and not on each value. */
export interface UnusedAll {
  key: readonly [null];
  steps: readonly [];
}

export type WithOmit<Open, Paths> = Open extends Entry
  ? Open extends UnusedAll
    ? Hiding<Open, Paths>
    : Then<Open, Omitting<Paths>>
  : { [Index in keyof Open]: WithOmit<Open[Index], Paths> };

/** The chain that a callback returns or that was passed, or else what a built mapper returns. */
export type ChainOf<Given> = Given extends (...args: never) => infer Inner ? Inner : Given;

/** The step that applies what was given to `.fields()` or `.group()`. */
export type NestedStep<Given, Inner = ChainOf<Given>> = 0 extends 1 & Inner
  ? Built<Inner>
  : [Inner] extends [Logged]
    ? ListStep<Inner>
    : Built<Inner>;

/** The step that applies a nested chain. */
export type ListStep<Inner extends Logged> =
  'broken' extends Inner['~chain']['log'][number]['marks']
    ? BrokenStep
    : StepOf<Inner['~chain']['setup'], Inner['~chain']['log']>;

type StepOf<Own extends Setup, Fields extends Log> = Own extends PlainNested
  ? List<Fields>
  : ListIn<Own, Fields, ReuseOf<Own>>;

interface PlainNested {
  kind: 'nested';
  format: undefined;
  dropNulls: false;
  start: undefined;
}

type ReuseOf<Own extends Setup> = Own['kind'] extends 'nested'
  ? undefined
  : { source: Own['root']; checked: Own['kind'] extends SchemaKind ? true : false };

/** The open field, read from a `path` or `scope`. */
export type ReadFrom<Within extends Setup, Done extends Log, Open, Path extends string> = [
  SourceFault<Within['root'], Within['current'], Path>,
] extends [never]
  ? Open extends Entry
    ? 'broken' extends Open['marks']
      ? Open
      : MovedTo<
          Open,
          SourceOf<Within, Path, null extends Open['key'][number] ? Open['key'] : []>,
          Within['root'],
          HiddenFromRoot<Within, Done>
        >
    : Open
  : Broken;

/** A list knows what is hidden in its own object. What is read from the root is noted here. */
type MovedTo<Field extends Entry, From, Root, Hidden> = From extends {
  kind: 'root';
  path: infer Path;
}
  ? [HiddenIn<Root, Path, Hidden>] extends [never]
    ? Relocated<Field, From>
    : WithStep<Relocated<Field, From>, Omitting<HiddenIn<Root, Path, Hidden>>>
  : Relocated<Field, From>;

export type ScopedTo<Within extends Setup, Path extends string> = [
  SourceFault<Within['root'], Within['current'], Path>,
] extends [never]
  ? Scoped<Within, Extract<SourceOf<Within, Path, []>, Source>>
  : Changed<Within, { source: Untyped; current: Untyped }>;
