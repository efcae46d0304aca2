import type { Segments } from '../path/path.js';
import type { AnyArray } from '../support/values.js';

// A chain's type is a log of its calls, as its value is a `Field[]`. The output is worked out from
// the log once, at the end. This file says what can be read from a log; `records.ts` writes it.

/** One field. */
export interface Entry {
  /** The path that it names, and the path that it writes. */
  key: Segments;
  to: Segments;
  from: From;
  marks: Mark;
  steps: readonly Step[];
  /** The paths that an `.omit()` straight after `.all()` names, as a union. */
  hides: unknown;
}

/** The fields in their order. The pairs of an object in `.pick()` have none, and share one place. */
export type Log = readonly Entry[];

/** Where a value comes from, if not from the field's key. */
type From = undefined | Source | FromCallback | FromCases;

/** A `path` or `scope`. */
export interface Source {
  kind: 'root' | 'current';
  path: Segments;
}

export interface FromCallback {
  kind: 'compute' | 'extend';
}

/** The lists of a `.match()`. */
export interface FromCases {
  kind: 'cases';
  cases: Case;
  otherwise: Log | undefined;
}

export interface Case {
  tag: string;
  log: Log;
}

/**
 * `'maybe'`: its path is one of several, so it may not be in the chain. `'broken'`: it has a typo.
 */
type Mark = 'merge' | 'keep' | 'keepDeep' | 'maybe' | 'broken';

type Step = MapStep | MapperStep | DefaultStep | RequiredStep | FilterStep | OmitStep | FieldsStep;

export interface MapStep {
  kind: 'map';
  result: unknown;
  /** What the inverse returns, or `never` without one. */
  back: unknown;
  /** The values that go by the callback. */
  passes: unknown;
}

/** A built mapper in `.fields()` or `.group()`. */
export interface MapperStep {
  kind: 'mapper';
  result: unknown;
}

export interface DefaultStep {
  kind: 'default';
  value: unknown;
  /** Whether it needs the context. The empty form, which always takes it, says so here. */
  use: boolean | 'always';
}

export interface RequiredStep {
  kind: 'required';
}

export interface FilterStep {
  kind: 'filter';
  kept: unknown;
}

export interface OmitStep {
  kind: 'omit';
  paths: unknown;
}

/** What a list is told by the one around it. */
export interface Outer {
  /** What an omit on `*` there names in each object. */
  hidden: unknown;
  /** The keys that its fields name, where both work on one object. */
  named: unknown;
}

export interface FieldsStep extends Outer {
  kind: 'fields';
  log: AnyArray;
  format: Formatting | undefined;
  dropNulls: boolean;
  start: Source | undefined;
  /** What a reusable chain says of its source. Each object that it maps is its root. */
  reuse: Reuse | undefined;
}

export interface Formatting {
  name: unknown;
  deep: boolean;
}

export interface Reuse {
  source: unknown;
  /** A schema makes the source, so nothing else of the object is left. */
  checked: boolean;
}
