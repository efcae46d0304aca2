import type { Segments } from '../path/path.js';
import type { AnyArray } from '../support/values.js';

// A chain's type is a log of its calls, as its value is a `Field[]`. The output is worked out from
// the log once, at the end. The log is made of tuples, because the compiler would revisit every
// object type in it at each further call, and because a user's declaration file can spell tuples.

/** One field. */
export type Entry = readonly [
  key: Segments,
  to: Segments,
  from: From,
  marks: Mark,
  steps: readonly Step[],
];

export type Log = readonly Entry[];

/** Where a value comes from: its key, a path, a callback, or the lists of a `.match()`. */
type From =
  | undefined
  | Source
  | readonly ['computed']
  | readonly ['cases', cases: Case, otherwise: Log | undefined];

export type Source = readonly [base: 'root' | 'current', path: Segments];

export type Case = readonly [tag: string, log: Log];

/** `'maybe'`: its path is one of several, so it may not be in the chain. `'broken'`: it has a typo. */
type Mark = 'merge' | 'keep' | 'keepDeep' | 'maybe' | 'broken';

type Step = MapStep | DefaultStep | FilterStep | OmitStep | FieldsStep;

/** `passes` goes by the callback. `back` is what the inverse returns, or `never` without one. */
export type MapStep = readonly ['map', result: unknown, back: unknown, passes: unknown];
/** `use` is whether it needs the context. The empty form, which always takes it, says so there. */
export type DefaultStep = readonly ['default', value: unknown, use: boolean | 'always'];
export type FilterStep = readonly ['filter', kept: unknown];
export type OmitStep = readonly ['omit', paths: Segments];

/** `own` holds the source of a reusable chain, which is then the root. */
export type FieldsStep = readonly [
  'fields',
  log: AnyArray,
  format: unknown,
  start: Source | undefined,
  own: readonly [unknown] | undefined,
];

/** What a list is evaluated in. */
export interface Setting {
  root: unknown;
  /** The formats of the list's own keys, and of all keys below. */
  own: unknown;
  below: unknown;
  /** The object may be missing, and then only defaults are written. */
  absent: boolean;
  /** The empty form is asked for. */
  empty: boolean;
}

export interface SettingOf<
  out Root,
  out Own,
  out Below,
  out Absent extends boolean,
  out Empty extends boolean,
> {
  root: Root;
  own: Own;
  below: Below;
  absent: Absent;
  empty: Empty;
}
