import type { TransformFormat } from '../../types/field.js';
import { depthError, MAX_DEPTH } from './depth.js';
import { type Container, isObject, isPlain, writeKey } from './objects.js';
import { shapeOf } from './shape.js';

/** How to spell the keys of a value, and the keys at every level below those. */
export interface Style {
  readonly own: TransformFormat | undefined;
  readonly below: TransformFormat | undefined;
}

/** Copies already made, by format, so that cycles stay cycles and shared objects cost once. */
export interface Memory {
  copies: Record<string, Map<object, unknown>> | undefined;
}

/** Thrown past the limit. Whoever knows the place in the source turns it into the real error. */
export const DEPTH_EXCEEDED: unknown = /* @__PURE__ */ Symbol();

/** Without a bound, the memory of a million rows would outweigh the rows. */
const MAX_REMEMBERED = 65_536;

function copiesFor(memory: Memory, name: string): Map<object, unknown> {
  memory.copies ??= {};
  const known = memory.copies[name];
  if (known && known.size < MAX_REMEMBERED) return known;
  const copies = new Map<object, unknown>();
  memory.copies[name] = copies;
  return copies;
}

function copy(
  value: Container,
  format: TransformFormat | undefined,
  copies: Map<object, unknown>,
  below: TransformFormat | undefined,
  copiesBelow: Map<object, unknown> | undefined,
  depth: number,
): unknown {
  const isList = Array.isArray(value);
  if (!isList && !isPlain(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  // An array that an object holds is counted with that object.
  if (depth > MAX_DEPTH + +isList) throw DEPTH_EXCEEDED;
  if (isList) {
    const list: unknown[] = new Array(value.length);
    copies.set(value, list);
    for (let index = 0; index < list.length; index++) {
      const item: unknown = value[index];
      list[index] = isObject(item)
        ? copy(item, format, copies, below, copiesBelow, depth + +Array.isArray(item))
        : item;
    }
    return list;
  }
  const { keys, names } = shapeOf(Object.keys(value), format);
  const result: Container = {};
  copies.set(value, result);
  for (let index = 0; index < keys.length; index++) {
    const name = names[index];
    if (name === undefined) continue;
    let item = value[keys[index] as string];
    if (copiesBelow && isObject(item)) {
      item = copy(item, below, copiesBelow, below, copiesBelow, depth + 1);
    }
    writeKey(result, name, item);
  }
  return result;
}

/** Copies plain objects and arrays with their keys respelled. `depth` is that of the holder. */
export function restyle(value: unknown, style: Style, memory: Memory, depth: number): unknown {
  if (!isObject(value)) return value;
  const { own, below } = style;
  const copiesBelow = below && copiesFor(memory, below);
  const copies = (own === below && copiesBelow) || copiesFor(memory, `${own} ${below}`);
  return copy(value, own, copies, below, copiesBelow, depth + 1);
}

/** A deep copy of plain objects and arrays. */
export function clone<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  const copies = new Map<object, unknown>();
  try {
    return copy(value, undefined, copies, undefined, copies, 1) as Value;
  } catch (error) {
    throw error === DEPTH_EXCEEDED ? depthError() : error;
  }
}
