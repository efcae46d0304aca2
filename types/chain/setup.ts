import type { Untyped } from '../field.js';
import type { EmptyForm } from '../infer/empty.js';
import type { Locate, Named, Whole } from '../infer/list.js';
import type { Run } from '../infer/steps.js';
import type { AfterOmits, Trimmed } from '../infer/trim.js';
import type { Bind, Segments, Split } from '../path/path.js';
import type { Members } from '../path/read.js';
import type { SchemaKind } from '../standard-schema.js';
import type { AnyArray, Items, Text } from '../support/values.js';
import type { ValueOf } from '../write/place.js';
import type { Entry, Log, MapStep, SettingOf, Source } from './log.js';

/** What a chain knows besides its fields. */
export interface Setup {
  kind: 'model' | 'reusable' | SchemaKind | 'nested';
  /** What the caller passes, and what is mapped. They differ only under a schema. */
  input: unknown;
  source: unknown;
  /** `undefined` for a chain that has none. */
  context: unknown;
  format: unknown;
  start: Source | undefined;
  root: unknown;
  current: unknown;
  parent: unknown;
  /** The way from the root to `current`, with `null` for each element or match. */
  trail: Segments;
}

export type StartSetup<Kind, Input, Model, Context> = {
  kind: Kind;
  input: Input;
  source: Model;
  context: Context;
  format: undefined;
  start: undefined;
  root: Items<Model>;
  current: Items<Model>;
  parent: undefined;
  trail: [];
};

/** A setup with some of its properties replaced. */
export type Changed<Old, New> = {
  [Key in keyof Setup]: Key extends keyof New ? New[Key] : Old[Key & keyof Old];
};

/** The setup of the `b` that a callback receives. */
export type NestedSetup<Outer extends Setup, Root, Current, Parent, Trail> = {
  kind: 'nested';
  input: Current;
  source: Current;
  context: Outer['context'];
  format: undefined;
  start: undefined;
  root: Root;
  current: Current;
  parent: Parent;
  trail: Trail;
};

/** The setup after a `.scope()` that comes before any field. */
export type Scoped<Old extends Setup, From extends Source> = Changed<
  Old,
  {
    start: From;
    current: Items<Locate<Old['current'], From, Old['root']>>;
    trail: Enclosing<Old, From, Locate<Old['current'], From, Old['root']>>;
  }
>;

/** A `path` or `scope`, split and bound. `Key` is that of a wildcard field, which encloses it. */
export type SourceOf<
  Within extends Setup,
  Path extends string,
  Key extends Segments,
> = Path extends '.'
  ? ['current', []]
  : Path extends `.${infer Rest}`
    ? ['current', Bound<Split<Rest>, Key>]
    : [
        IsAtRoot<Within> extends true ? 'current' : 'root',
        Bound<Split<Path>, [...Within['trail'], ...Key]>,
      ];

/** At the root, whatever narrows the current object narrows the root. */
export type IsAtRoot<Within extends Setup> = [
  Within['trail'],
  Within['root'],
  Within['current'],
] extends [[], Within['current'], Within['root']]
  ? true
  : false;

type Bound<Path extends Segments, Trail> = null extends Path[number] ? Bind<Path, Trail> : Path;

/** The value of the open field, as the next step sees it. */
export type OpenValue<Within extends Setup, Done extends Log, Open> = Open extends Entry
  ? Open[0] extends readonly [null]
    ? Run<
        Members<Unnamed<Trimmed<Within['current'], Open>, Named<Done[number]>>>,
        AfterOmits<Open[4]>,
        Within['root']
      >
    : Run<
        ValueOf<Within['current'], Within['current'], Open, Within['root']>,
        Open[4],
        Within['root']
      >
  : never;

type Unnamed<Holder, Names> = unknown extends Holder
  ? Holder
  : { [Key in keyof Holder as Text<Key> extends Names ? never : Key]: Holder[Key] };

/** The trail to the objects that `.fields()` maps. After a callback, it leads nowhere. */
export type TrailOf<Within extends Setup, Open> = Open extends Entry
  ? Enclosing<
      Within,
      Open[2] extends Source ? Open[2] : ['current', Open[0]],
      [Extract<Open[4][number], MapStep>] extends [never]
        ? ValueOf<Within['current'], Within['current'], Open, Within['root']>
        : undefined,
      Open[2] extends Source ? true : false
    >
  : [false];

/** The array that a path collects is not in the source, so its elements add nothing to the trail. */
type Enclosing<Within extends Setup, From extends Source, Value, Collects = true> = [
  ...(From[0] extends 'root' ? [] : Within['trail']),
  ...From[1],
  ...Elements<[Collects, null] extends [true, From[1][number]] ? Members<Value> : Value, []>,
];

type Elements<Value, Found extends Segments> = unknown extends Value
  ? Found
  : [Extract<Value, AnyArray>] extends [never]
    ? Found
    : Found['length'] extends 4
      ? Found
      : Elements<Extract<Value, AnyArray>[number], [...Found, null]>;

type Top<Within extends Setup, Fields extends Log> = [
  'fields',
  Fields,
  undefined,
  Within['start'],
  undefined,
];

/** The output of a chain. After a typo it is anything, so that the typo is the only error. */
export type Result<Within extends Setup, Fields extends Log> = 'broken' extends Fields[number][3]
  ? Untyped
  : Whole<
      Within['source'],
      Top<Within, Fields>,
      SettingOf<Within['root'], Within['format'], Within['format'], false, false>
    >;

/** Its empty form. Only a chain over a value has a model to take keys from. */
export type EmptyResult<Within extends Setup, Fields extends Log> = EmptyForm<
  Within['source'] | (Within['kind'] extends 'model' ? never : undefined),
  Top<Within, Fields>,
  SettingOf<Within['root'], Within['format'], Within['format'], false, true>
>;
