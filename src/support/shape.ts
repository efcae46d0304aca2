import type { TransformFormat } from '../../types/field.js';
import { notesOn, spend } from './cache.js';
import type { Copier } from './copy.js';
import { formatKey } from './key-format.js';
import type { Container } from './objects.js';
import { type Key, type Segment, same, WILDCARD } from './path.js';

/** The name that each key of an object has in its copy. One that is left out has none. */
export type Names = readonly (Key | undefined)[];

/** Keys to leave out. A wildcard stands for all. */
export type Dropped = readonly (Segment | undefined)[];

export interface Shape {
  readonly ownKeys: readonly string[];
  readonly names: Names;
  readonly format: TransformFormat | undefined;
  readonly dropped: Dropped;
  /**
   * V8 turns an object that gets many computed keys into a slow dictionary, unless it knows the
   * layout from another object. This is that object.
   */
  readonly sample: object | false;
  /** How often a generated mapper met it, and the code made for it; `false` where none could be. */
  runs: number;
  build: ((values: readonly unknown[]) => Container) | false | undefined;
  deepCopy:
    | ((value: Container, copies: Copier['copies'], inner: Copier, depth: number) => Container)
    | false
    | undefined;
}

/** Counts a use of a shape, and gives code for it once it is hot. */
export interface ShapeCode {
  /** Makes an object from its values. */
  buildFor(shape: Shape): Shape['build'];
  /** Does the work of `copy` for one object. */
  deepCopyFor(shape: Shape): Shape['deepCopy'];
}

/** An object with more keys is a dictionary, and gets neither a sample nor code. */
export const MAX_SHAPE = 250;

const SHAPES_PER_KEY = 200;

/** API data repeats a few shapes, so one look-up for an object replaces one for each key. */
export const shapeOf = (
  ownKeys: readonly string[],
  format: TransformFormat | undefined,
  dropped: Dropped,
): Shape => {
  const notes = notesOn(ownKeys[ownKeys.length - 1] ?? '');
  notes.shapes ??= [];
  const { shapes } = notes;
  for (let at = 0; at < shapes.length; at++) {
    const known = shapes[at] as Shape;
    if (known.ownKeys.length !== ownKeys.length || known.format !== format) continue;
    let index = 0;
    while (index < ownKeys.length && known.ownKeys[index] === ownKeys[index]) index++;
    if (index === ownKeys.length && (known.dropped === dropped || same(known.dropped, dropped))) {
      // Common shapes make their way to the front.
      shapes[at] = shapes[at >> 1] as Shape;
      shapes[at >> 1] = known;
      return known;
    }
  }
  // Of two keys with one name, the one already spelled so wins, else the later.
  const winners = new Map<string, string>();
  const names = ownKeys
    .map((key) => {
      const name = formatKey(key, format);
      spend(key);
      if (!dropped.includes(key) && !dropped.includes(WILDCARD) && winners.get(name) !== name) {
        winners.set(name, key);
      }
      return name;
    })
    .map((name, index) => (winners.get(name) === ownKeys[index] ? name : undefined));
  const sample = names.length <= MAX_SHAPE && Object.fromEntries(winners);
  const shape = {
    ownKeys,
    names,
    format,
    dropped,
    sample,
    runs: 0,
    build: undefined,
    deepCopy: undefined,
  };
  if (shapes.push(shape) > SHAPES_PER_KEY) notes.shapes = [];
  return shape;
};
