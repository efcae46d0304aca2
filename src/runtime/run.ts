import type { IContext, ITransformOptions, TransformFormat } from '../../types/field.js';
import type { Container } from '../support/objects.js';
import type { Key } from '../support/path.js';

/** How to spell the keys of a value, and the keys at every level below those. */
export interface Style {
  readonly own?: TransformFormat | undefined;
  readonly below?: TransformFormat | undefined;
}

/** The keys of an object, and the name that each has in its copy. */
export interface Shape {
  readonly ownKeys: readonly string[];
  readonly format: TransformFormat | undefined;
  readonly skips: Skips | undefined;
  /** The keys that are copied, each with its name at the same index. */
  readonly keys: readonly string[];
  readonly names: readonly string[];
  /**
   * V8 turns an object that gets many computed keys into a slow dictionary, unless it knows the
   * layout from another object. This is that object.
   */
  readonly sample: object | undefined;
  /** How often generated code met it, and the shallow copy that was then generated for it. */
  uses: number;
  copy: ((source: Container) => Container) | undefined;
}

/** The keys that `*` passes over. */
export interface Skips {
  readonly keys: readonly string[];
  /** Those that a sibling writes under their own name, which no other key may take. */
  readonly staying: readonly string[];
}

/** One pass that copies plain objects and arrays, with their keys respelled. */
export interface Copier {
  readonly run: Pick<Run, 'instances' | 'marks' | 'learn'>;
  readonly format: TransformFormat | undefined;
  /** Copies already made, so that cycles stay cycles and shared objects cost once. */
  readonly copies: Map<object, unknown>;
  /** Copies the objects that an object holds. Without it they are shared. */
  inner: Copier | undefined;
  /** Counts the values copied so far. */
  work: number;
}

/** Notes on objects of the result, for the few lists whose fields build on each other's work. */
export interface Marks {
  get(value: unknown): Mark | undefined;
  set(value: object, mark: Mark): void;
  /** Gives a copy the mark of its original. */
  carry(original: unknown, copy: object): void;
  /** Copies a marked object as `copy` would, but leaves alone what the mark protects. */
  copy(value: Container, copier: Copier, depth: number): unknown;
}

export interface Mark {
  /** Its keys have their final spelling, in this style. */
  readonly spelling?: Spelling;
  /** Single keys that have their final spelling. With `true`, so has all below the key. */
  readonly finalKeys?: Map<Key, boolean>;
  /** For an array: the element of the source that each row was made from. */
  readonly rows?: readonly unknown[];
  /** The array that the rows were picked from, if that is known. */
  readonly pickedFrom?: readonly unknown[];
  /** The rows themselves, as they stood before a callback could sort them in place. */
  readonly order?: readonly unknown[];
}

export interface Spelling extends Style {
  /** It holds below the object's own keys too. Otherwise the enclosing format goes on there. */
  readonly deep: boolean;
  /** It holds for the object's values alone, and not for its own keys. */
  readonly keysAreOpen?: boolean;
}

export type OnError = NonNullable<ITransformOptions['onError']>;

/** What one call shares. */
export interface Run {
  readonly context: IContext;
  readonly onError: OnError;
  /** A class's getters count as keys, and an instance without methods as plain data. */
  readonly instances: boolean;
  /** Hears of each shape that is copied, and may generate code for it. */
  readonly learn?: ((shape: Shape) => void) | undefined;
  /** What has been formatted so far. */
  copiers?: Partial<Record<TransformFormat, Copier>> | undefined;
  marks?: Marks | undefined;
}
