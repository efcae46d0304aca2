import type { TransformFormat } from '../../types/field.js';
import { depthError, MAX_DEPTH, MAX_GENERATED_DEPTH } from './depth.js';
import { type Container, isObject, isPlain, writeKey } from './objects.js';
import { type ShapeCode, shapeOf } from './shape.js';

/** How to spell the keys of a value, and the keys at every level below those. */
export interface Style {
  readonly own: TransformFormat | undefined;
  readonly below: TransformFormat | undefined;
}

/** One pass that copies plain objects and arrays, with their keys respelled. */
export interface Copier {
  readonly format: TransformFormat | undefined;
  /** Copies already made, so that cycles stay cycles and shared objects cost once. */
  readonly copies: Map<object, unknown>;
  /** Copies the objects that an object holds. Without it they are shared. */
  inner: Copier | undefined;
}

/**
 * Past this many copies, one that took little work is forgotten once it is done. Else the memory of
 * a million rows would outweigh the rows.
 */
const MANY_COPIES = 4096;
const LITTLE_WORK = 64;

const NONE: readonly string[] = [];

/** Counts the values copied so far. Only differences matter. */
let work = 0;

/** A copier for every level. */
export const createCopier = (format?: TransformFormat): Copier => {
  const copier: Copier = { format, copies: new Map(), inner: undefined };
  copier.inner = copier;
  return copier;
};

export const copy = (
  value: Container,
  copier: Copier,
  depth: number,
  shapeCode?: ShapeCode,
): unknown => {
  const { copies, inner } = copier;
  const isList = Array.isArray(value);
  const known = isList || isPlain(value) ? copies.get(value) : value;
  if (known) return known;
  // An array that an object holds is counted with that object.
  if (depth > MAX_DEPTH + +isList) throw depthError();
  const shape = isList ? undefined : shapeOf(Object.keys(value), copier.format, NONE);
  const before = work;
  work += ((shape?.names ?? value) as unknown[]).length;
  const code = shape && inner && depth < MAX_GENERATED_DEPTH && shapeCode?.deepCopyFor(shape);
  let result: Container;
  if (code) result = code(value, copies, inner, depth + 1);
  else {
    const items: unknown[] = shape
      ? shape.ownKeys.map((key, index) => (shape.names[index] === undefined ? null : value[key]))
      : [...(value as unknown as unknown[])];
    result = (isList ? items : {}) as Container;
    copies.set(value, result);
    for (let index = 0; index < items.length; index++) {
      let item = items[index];
      const name = shape ? shape.names[index] : index;
      if (name === undefined) continue;
      if (isObject(item)) {
        if (isList) item = copy(item, copier, depth + +Array.isArray(item), shapeCode);
        else if (inner) item = copy(item, inner, depth + 1, shapeCode);
      }
      writeKey(result, name, item);
    }
  }
  if (copies.size > MANY_COPIES && work - before < LITTLE_WORK) copies.delete(value);
  return result;
};

/** A deep copy of plain objects and arrays. */
export const clone = <Value>(value: Value): Value =>
  isObject(value) ? (copy(value, createCopier(), 1) as Value) : value;
