// What is known of a chain once its text has been read.
import type { Binding } from '@babel/traverse';
import type { Builder } from '../chain/chain.js';
import type * as internal from '../internal.js';
import type { Known } from '../nodes/code.js';
import type { Path } from './syntax.js';

/** An export of `fieldwright/internal`. */
export type Internal = keyof typeof internal;

/** What the real chain is given at build time in place of a callback or value of the user's. */
export type StandIn = unknown;

/** An argument that stays where it was written, and is evaluated in the app. */
export interface Argument {
  readonly kind: 'argument';
  readonly path: Path;
  /** What the step would have done with it, and the further arguments of that call. */
  readonly through?: readonly [Internal, ...string[]] | undefined;
  /** One for its value, or one for each element if `through` gives several things. */
  readonly standIns: readonly StandIn[];
}

/** The name of a reusable chain, or of a callback that describes one. */
export interface Reference {
  readonly kind: 'reference';
  readonly path: Path;
  readonly definition: Definition;
}

export type Part = Argument | Reference;

export interface Reading {
  /** The expression that was read. */
  readonly path: Path;
  readonly chain: Builder;
  /** What the expression still needs from the app, in the order of the text. */
  readonly parts: readonly Part[];
}

export interface Definition extends Reading {
  readonly binding: Binding;
  /** It is a function, and `path` is what it returns. */
  readonly isCallback: boolean;
}

/** A chain up to its `.build()` or `.value()`. */
export interface Site extends Reading {
  readonly end: 'build' | 'value';
}

const KNOWN = Symbol('known');

/** A function passes for a callback, a default and a model alike. It is never called. */
export const standIn = (known: Known = {}): (() => undefined) =>
  Object.assign(() => undefined, { [KNOWN]: known });

export const knownOf = (value: StandIn): Known => (value as { [KNOWN]?: Known })[KNOWN] ?? {};

/** A chain that the real steps refuse. */
export class WrongChain extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

export const referencesIn = ({ parts }: Reading): Reference[] =>
  parts.filter((part) => part.kind === 'reference');

/** Whether it holds anything that only the app can give. */
export const needsValues = ({ parts }: Reading): boolean =>
  parts.some((part) => part.kind === 'argument' || needsValues(part.definition));
