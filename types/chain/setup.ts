import type { HiddenAt } from '../infer/hidden.js';
import type { Locate } from '../infer/list.js';
import type { Bind, Segments, Split } from '../path/path.js';
import type { Members } from '../path/read.js';
import type { SchemaKind } from '../standard-schema.js';
import type { AnyArray, Items } from '../support/values.js';
import type { ValueOf } from '../write/place.js';
import type { Entry, Formatting, Source } from './log.js';
import type { At } from './records.js';

/** What a chain knows besides its fields. */
export interface Setup {
  kind: 'model' | 'reusable' | SchemaKind | 'nested';
  /** What the caller passes, and what is mapped. They differ only under a schema. */
  input: unknown;
  source: unknown;
  /** `undefined` for a chain that has none. */
  context: unknown;
  format: Formatting | undefined;
  dropNulls: boolean;
  start: Source | undefined;
  root: unknown;
  current: unknown;
  parent: unknown;
  /** The way from the root to `current`, with `null` for each element or match. */
  trail: Segments;
  /** The paths in `current` that an outer `.all().omit()` keeps from callbacks. */
  hidden: unknown;
  /** The same paths, as they lead from the root. */
  hiddenFromRoot: unknown;
}

export type StartSetup<Kind, Input, Model, Context> = {
  kind: Kind;
  input: Input;
  source: Model;
  context: Context;
  format: undefined;
  dropNulls: false;
  start: undefined;
  root: Items<Model>;
  current: Items<Model>;
  parent: undefined;
  trail: [];
  hidden: never;
  hiddenFromRoot: never;
};

/** A setup with some of its properties replaced. */
export type Changed<Old, New> = {
  [Name in keyof Setup]: Name extends keyof New ? New[Name] : Old[Name & keyof Old];
};

/** The setup of the `b` that a callback receives. */
export type NestedSetup<Context, Root, Current, Parent, Trail, Hidden, HiddenFromRoot> = {
  kind: 'nested';
  input: Current;
  source: Current;
  context: Context;
  format: undefined;
  dropNulls: false;
  start: undefined;
  root: Root;
  current: Current;
  parent: Parent;
  trail: Trail;
  hidden: Hidden;
  hiddenFromRoot: HiddenFromRoot;
};

/** The setup after a `.scope()` that comes before any field. */
export type Scoped<Old extends Setup, From extends Source> = Changed<
  Old,
  {
    start: From;
    current: Items<Locate<Old['current'], From, Old['root']>>;
    trail: Enclosing<Old, From, Locate<Old['current'], From, Old['root']>>;
    hidden: HiddenAt<Old['current'], From, Old['hidden']>;
  }
>;

/** A `path` or `scope`, split and bound. `Key` is that of a wildcard field, which encloses it. */
export type SourceOf<
  Within extends Setup,
  Path extends string,
  Key extends Segments,
> = Path extends '.'
  ? At<'current', []>
  : Path extends `.${infer Rest}`
    ? Bound<'current', Split<Rest>, Key>
    : Bound<
        IsAtRoot<Within> extends true ? 'current' : 'root',
        Split<Path>,
        [...Within['trail'], ...Key]
      >;

/** At the root, whatever narrows the current object narrows the root. */
export type IsAtRoot<Within extends Setup> = [
  Within['trail'],
  Within['root'],
  Within['current'],
] extends [[], Within['current'], Within['root']]
  ? true
  : false;

/** After a `.pick()`, each picked field has a trail of its own. */
type Bound<Base, Path extends Segments, Trail> = null extends Path[number]
  ? Trail extends unknown
    ? At<Base, Bind<Path, Trail>>
    : never
  : At<Base, Path>;

/** The trail to the objects that `.fields()` maps. After a callback, it leads nowhere. */
export type TrailOf<Within extends Setup, Field> = Field extends Entry
  ? Enclosing<
      Within,
      Field['from'] extends Source ? Field['from'] : At<'current', Field['key']>,
      [Field['steps'][number]['kind'] & ('map' | 'mapper')] extends [never]
        ? ValueOf<Within['current'], Within['current'], Field, Within['root']>
        : undefined,
      Field['from'] extends Source ? true : false
    >
  : [false];

/** The array that a path collects is not in the source, so its elements add nothing to the trail. */
type Enclosing<Within extends Setup, From extends Source, Value, Collects = true> = [
  ...(From['kind'] extends 'root' ? [] : Within['trail']),
  ...From['path'],
  ...Elements<[Collects, null] extends [true, From['path'][number]] ? Members<Value> : Value, []>,
];

/**
 * A `null` for each level of arrays.
 *
 * @example
 * type Grid = Elements<number[][], []>; //: [null, null]
 */
type Elements<Value, Found extends Segments> = unknown extends Value
  ? Found
  : [Extract<Value, AnyArray>] extends [never]
    ? Found
    : Found['length'] extends 4
      ? Found
      : Elements<Extract<Value, AnyArray>[number], [...Found, null]>;
