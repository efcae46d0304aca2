import type { TransformFormat } from '../../types/field.js';
import { formatKey } from './key-format.js';

/** The keys of an object, and what a format makes of them. */
export interface Shape {
  readonly keys: readonly string[];
  readonly format: TransformFormat | undefined;
  /** The new spelling of each key; `undefined` where another key takes that spelling. */
  readonly names: readonly (string | undefined)[];
}

/** A rough count of the bytes that all cached shapes may hold. */
const BUDGET = 2_000_000;
const SHAPES_PER_BUCKET = 16;

const shapes: Map<string | undefined, Shape[]> = /* @__PURE__ */ new Map();
let spent = 0;

function createShape(keys: readonly string[], format: TransformFormat | undefined): Shape {
  const names = keys.map((key) => formatKey(key, format));
  const winners = new Map<string, string | undefined>();
  names.forEach((name, index) => {
    if (winners.get(name) !== name) winners.set(name, keys[index]);
  });
  return {
    keys,
    format,
    names: names.map((name, index) => (winners.get(name) === keys[index] ? name : undefined)),
  };
}

/** API data repeats a few shapes, so one look-up for an object replaces one for each key. */
export function shapeOf(keys: readonly string[], format: TransformFormat | undefined): Shape {
  const last = keys[keys.length - 1];
  const bucket = shapes.get(last) ?? [];
  for (const known of bucket) {
    if (known.format !== format || known.keys.length !== keys.length) continue;
    let index = 0;
    while (index < keys.length && known.keys[index] === keys[index]) index++;
    if (index === keys.length) return known;
  }
  const shape = createShape(keys, format);
  const cost = keys.reduce((bytes, key) => bytes + 100 + key.length * 6, 300);
  spent += cost;
  if (spent > BUDGET) {
    shapes.clear();
    spent = 0;
  } else {
    shapes.set(last, [shape, ...bucket.slice(0, SHAPES_PER_BUCKET - 1)]);
  }
  return shape;
}
