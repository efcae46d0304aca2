import type { TransformFormat } from '../../types/field.js';
import { checkDepth } from '../support/depth.js';
import { type Container, isObject, isOwn, isPlain } from '../support/objects.js';
import { isData, keysOf } from './records.js';
import type { Copier, Run, Style } from './run.js';
import { shallowCopy, shapeOf } from './shape.js';

/**
 * Past this many copies, one that took little work is forgotten once it is done. Else the memory of
 * a million rows would outweigh the rows.
 */
const MANY_COPIES = 4096;
const LITTLE_WORK = 64;

function createCopier(run: Copier['run'], format?: TransformFormat, inner?: Copier): Copier {
  return { run, format, copies: new Map(), inner, work: 0 };
}

function createDeepCopier(run: Copier['run'], format?: TransformFormat): Copier {
  const copier = createCopier(run, format);
  copier.inner = copier;
  return copier;
}

function copyArray(array: unknown[], copier: Copier, depth: number): unknown[] {
  // An array that an object holds is counted with that object.
  checkDepth(depth - 1);
  const items = [...array];
  copier.copies.set(array, items);
  copier.work += items.length;
  copier.run.marks?.carry(array, items);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (isObject(item)) items[index] = copy(item, copier, Array.isArray(item) ? depth + 1 : depth);
  }
  return items;
}

function copyRecord(record: Container, keys: string[], copier: Copier, depth: number): unknown {
  checkDepth(depth);
  const { run, inner } = copier;
  if (run.marks?.get(record)) return run.marks.copy(record, copier, depth);
  const result = shallowCopy(record, shapeOf(keys, copier.format), run);
  copier.copies.set(record, result);
  copier.work += keys.length;
  // `for…in` reads fastest, whatever the shape.
  for (const name in result) {
    const item = result[name];
    if (inner && isObject(item) && isOwn(result, name)) {
      result[name] = copy(item, inner, depth + 1);
    }
  }
  return result;
}

export function copy(value: Container, copier: Copier, depth: number): unknown {
  const { copies, run, work } = copier;
  let result = copies.get(value);
  if (result) return result;
  if (Array.isArray(value)) result = copyArray(value, copier, depth);
  else if (isPlain(value)) result = copyRecord(value, Object.keys(value), copier, depth);
  else if (isData(value, run)) result = copyRecord(value, keysOf(value, run), copier, depth);
  else return value;
  if (copies.size > MANY_COPIES && copier.work - work < LITTLE_WORK) copies.delete(value);
  return result;
}

/** A copy of a value in a style. `depth` is that of the object that holds it. */
export function respell(value: Container, style: Style, run: Run, depth: number): unknown {
  // Most objects in a typed row are one of these two, and they need no copier.
  if (value instanceof Date) return value;
  if (Array.isArray(value) && !run.marks && !value.some(isObject)) return [...value];
  const { own, below } = style;
  const copiers = run.copiers ?? {};
  if (below) copiers[below] ??= createDeepCopier(run, below);
  const inner = below && copiers[below];
  // If the copy is cut short, its parts must not be handed to the next field.
  run.copiers = undefined;
  const result = copy(value, (own === below && inner) || createCopier(run, own, inner), depth + 1);
  run.copiers = copiers;
  return result;
}

/** A deep copy of plain objects and arrays. */
export function clone<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  if (Array.isArray(value) && !value.length) return [] as Value;
  return copy(value, createDeepCopier({ instances: false }), 1) as Value;
}

/** What a default gives: a function's result, or a copy that no other result shares. */
export const defaultOf = (given: unknown, run: Run): unknown =>
  typeof given === 'function' ? given(run.context) : clone(given);
