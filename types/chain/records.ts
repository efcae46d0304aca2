import type { Untyped } from '../field.js';
import type { Split } from '../path/path.js';
import type { Entry, FieldsStep, Log } from './log.js';
import type { Setup } from './setup.js';

// The records of a log, named after the calls that make them, since a hover shows these names:
// `.field('body').rename('text').default('')` is `Then<Renamed<Key<'body'>, 'text'>, Default<string, false>>`.
// They are aliases, not interfaces, so that a user's declaration file can spell them out.

/** A field that copies a path. */
export type Key<in out Path extends string> = {
  key: Split<Path>;
  to: Split<Path>;
  from: undefined;
  marks: never;
  steps: [];
  hides: never;
};

/** A new field, whose value comes from somewhere else than its name. */
export type Made<in out Name extends string, in out From> = {
  key: Split<Name>;
  to: Split<Name>;
  from: From;
  marks: never;
  steps: [];
  hides: never;
};

export type Renamed<in out Field extends Entry, in out Name extends string> = {
  key: Field['key'];
  to: Split<Name>;
  from: Field['from'];
  marks: Field['marks'];
  steps: Field['steps'];
  hides: Field['hides'];
};

export type Relocated<in out Field extends Entry, in out From> = {
  key: Field['key'];
  to: Field['to'];
  from: From;
  marks: Field['marks'];
  steps: Field['steps'];
  hides: Field['hides'];
};

export type Marked<in out Field extends Entry, in out Marks> = {
  key: Field['key'];
  to: Field['to'];
  from: Field['from'];
  marks: Marks;
  steps: Field['steps'];
  hides: Field['hides'];
};

/** A field with one more step on its value. */
export type Then<in out Field extends Entry, in out Step> = {
  key: Field['key'];
  to: Field['to'];
  from: Field['from'];
  marks: Field['marks'];
  steps: [...Field['steps'], Step];
  hides: Field['hides'];
};

export type WithSteps<in out Field extends Entry, in out Steps> = {
  key: Field['key'];
  to: Field['to'];
  from: Field['from'];
  marks: Field['marks'];
  steps: Steps;
  hides: Field['hides'];
};

/** `.all()` without some paths. */
export type Hiding<in out Field extends Entry, in out Paths> = {
  key: Field['key'];
  to: Field['to'];
  from: Field['from'];
  marks: Field['marks'];
  steps: Field['steps'];
  hides: Field['hides'] | Paths;
};

/** The keys that `.extend()` adds. It is a merge that no format touches. */
export type Extension<in out Value> = {
  key: [];
  to: [];
  from: { kind: 'extend' };
  marks: 'merge' | 'keepDeep';
  steps: [Mapping<Value, never, never>];
  hides: never;
};

export type Match<in out Path extends string, in out Cases, in out Otherwise> = {
  key: Split<Path>;
  to: [];
  from: { kind: 'cases'; cases: Cases; otherwise: Otherwise };
  marks: never;
  steps: [];
  hides: never;
};

/** A case that has options of its own, and so is merged in as a nested list. */
export type CaseWith<in out Step> = {
  key: [];
  to: [];
  from: { kind: 'current'; path: []; inline: true };
  marks: 'merge';
  steps: [Step];
  hides: never;
};

export type When<in out Tag, in out Fields> = { tag: Tag; log: Fields };

/** A field with a typo. It may hold anything under any name, so the typo sets off no further errors. */
export type Broken = {
  key: [string];
  to: [string];
  from: Computed;
  marks: 'broken';
  steps: [BrokenStep];
  hides: never;
};

export type BrokenStep = Mapping<Untyped, Untyped, never>;

export type At<in out Base, in out Path> = { kind: Base; path: Path };

export type Computed = { kind: 'compute' };

export type Mapping<in out Result, in out Back, in out Passes> = {
  kind: 'map';
  result: Result;
  back: Back;
  passes: Passes;
};

export type Built<in out Result> = { kind: 'mapper'; result: Result };

export type Default<in out Value, in out Use> = { kind: 'default'; value: Value; use: Use };

/** A default of `[]`, typed as the field. */
export type EmptyList<in out Value> = {
  kind: 'default';
  value: Value;
  use: false;
  isEmptyList: true;
};

export type Present = { kind: 'required' };

export type Filter<in out Kept> = { kind: 'filter'; kept: Kept };

export type Omitting<in out Paths> = { kind: 'omit'; paths: Paths };

/** A nested list with no options of its own. */
export type List<in out Fields> = {
  kind: 'fields';
  log: Fields;
  format: undefined;
  dropNulls: false;
  start: undefined;
  reuse: undefined;
  hidden: never;
  named: never;
};

/** A list with the options of its chain. */
export type ListIn<in out Own extends Setup, in out Fields extends Log, in out Reused> = {
  kind: 'fields';
  log: Fields;
  format: Own['format'];
  dropNulls: Own['dropNulls'];
  start: Own['start'];
  reuse: Reused;
  hidden: never;
  named: never;
};

/** A list with some of its properties replaced. */
export type ListWith<Step extends FieldsStep, Changes> = {
  [Name in keyof FieldsStep]: Name extends keyof Changes ? Changes[Name] : Step[Name];
};

export type Format<in out Name, in out Deep> = { name: Name; deep: Deep };
