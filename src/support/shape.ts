import type { TransformFormat } from '../../types/field.js';
import { notesOn, spend } from './cache.js';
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
  readonly sample: object;
  /** How often a generated mapper met it, and the code that makes a copy from the values. */
  runs: number;
  code: ((values: readonly unknown[]) => Container) | undefined;
}

/** Counts a use of the shape, and gives its code once it is hot. */
export type BuilderFor = (shape: Shape) => Shape['code'];

const SHAPES_PER_KEY = 200;

/** API data repeats a few shapes, so one look-up for an object replaces one for each key. */
export const shapeOf = (
  ownKeys: readonly string[],
  format: TransformFormat | undefined,
  dropped: Dropped,
): Shape => {
  const notes = notesOn(ownKeys[ownKeys.length - 1] ?? '');
  notes.shapes ??= [];
  for (const known of notes.shapes) {
    if (
      known.ownKeys.length === ownKeys.length &&
      known.format === format &&
      known.ownKeys.every((key, index) => key === ownKeys[index]) &&
      same(known.dropped, dropped)
    ) {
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
  const sample = Object.fromEntries(winners);
  const shape = { ownKeys, names, format, dropped, sample, runs: 0, code: undefined };
  if (notes.shapes.push(shape) > SHAPES_PER_KEY) notes.shapes = [];
  return shape;
};
