import type { IContext, ITransformOptions, TransformFormat } from '../../types/field.js';
import type { Copier } from '../support/copy.js';
import { type Container, isObject } from '../support/objects.js';
import type { ShapeCode } from '../support/shape.js';
import { NEW_ROOT, type Place } from './place.js';
import type { Nesting } from './plan.js';

/** What one call shares. */
export interface Run {
  readonly options: Readonly<ITransformOptions>;
  readonly context: IContext;
  /** What has been formatted so far. */
  copiers?: Partial<Record<TransformFormat, Copier>> | undefined;
  /** Set by a generated mapper, which may generate code for the shapes of its data too. */
  readonly shapeCode?: ShapeCode;
  /** An error is on its way out, which the enclosing fields must not take for their own. */
  stopped?: boolean;
}

/** What a list takes from the one that encloses it. At the top, that is the run alone. */
export interface Outer {
  readonly run: Run;
  readonly depth: number;
  readonly current?: unknown;
  readonly parent?: unknown;
  readonly root?: unknown;
  readonly at?: Place;
}

/** One list at work on one object. */
export interface Frame extends Outer {
  /** The key that the wildcard of the enclosing field matched. */
  readonly key: string | undefined;
  result: Container | undefined;
  /** The containers in `result` that this frame made, and so may write into. */
  owned: Set<unknown> | undefined;
}

/** Starts a call. A context that is no object is ignored, since `rows.map(fn)` passes an index. */
export const begin = (options: Run['options'], given?: IContext): Outer => ({
  run: { options, context: isObject(given) ? given : (options.context ?? {}) },
  depth: 0,
});

/** The frame for a nested list. `arrays` counts the arrays within arrays on the way to it. */
export const createFrame = (
  { newRoot, keepsParent }: Nesting,
  outer: Outer,
  current: unknown,
  at: Place,
  key?: string,
  arrays = 0,
): Frame => ({
  run: outer.run,
  current,
  // A group stays at the enclosing object's place, and so keeps its parent.
  parent: newRoot ? undefined : keepsParent || at === outer.at ? outer.parent : outer.current,
  root: newRoot ? current : outer.root,
  at: newRoot ? { up: at, move: NEW_ROOT } : at,
  key,
  depth: outer.depth + arrays + 1,
  result: undefined,
  owned: undefined,
});
