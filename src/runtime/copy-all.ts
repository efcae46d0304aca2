import { type Container, isObject, isOwn, isPlain, writeKey } from '../support/objects.js';
import { respell } from './copy.js';
import { fail } from './failure.js';
import type { Place } from './place.js';
import { dataOf, isOpaque, keysOf, refuseIfHolding } from './records.js';
import type { Run, Shape, Skips, Style } from './run.js';
import { shallowCopy, shapeOf } from './shape.js';

/** A `*` that only copies. */
export interface Spread {
  readonly skips: Skips;
  /** The format of the keys. */
  readonly format?: Style['own'];
  /** The style of the values. */
  readonly style?: Style | undefined;
}

/** The copy, unless a key must be left out of it: it holds `undefined`, or its getter throws. */
function copyAtOnce(source: Container, shape: Shape, run: Run): Container | undefined {
  try {
    const result = shallowCopy(source, shape, run);
    for (const name in result) if (result[name] === undefined) return undefined;
    return result;
  } catch {
    return undefined;
  }
}

function copyEach(source: Container, { keys, names }: Shape, place: Place, run: Run): Container {
  const result: Container = {};
  for (const [index, match] of keys.entries()) {
    try {
      const value = source[match];
      if (value !== undefined) writeKey(result, names[index] as string, value);
    } catch (error) {
      fail(error, { up: place, match }, run.onError);
    }
  }
  return result;
}

/** A new result that holds the source's keys. */
export function copyAll(
  current: Container,
  { skips, format, style }: Spread,
  place: Place,
  run: Run,
  depth: number,
): Container {
  let source = current;
  let shape: Shape;
  try {
    if (isPlain(source)) shape = shapeOf(Object.keys(source), format, skips);
    else {
      source = dataOf(source);
      shape = shapeOf(isOpaque(source) ? [] : keysOf(source, run), format, skips);
    }
  } catch (error) {
    return fail(error, place, run.onError) ?? {};
  }
  const result = copyAtOnce(source, shape, run) ?? copyEach(source, shape, place, run);
  if (!style) return result;
  for (const name in result) {
    const value = result[name];
    if (!isObject(value) || !isOwn(result, name)) continue;
    try {
      result[name] = respell(value, style, run, depth);
    } catch (error) {
      delete result[name];
      fail(error, { up: place, match: shape.keys[shape.names.indexOf(name)] }, run.onError);
    }
  }
  return result;
}

/** What `*` gives for an opaque value: that value, unless other fields wrote something. */
export function passOpaque(
  value: Container,
  result: Container,
  omitted: readonly string[],
  place: Place,
  run: Run,
): Container {
  try {
    if (Object.keys(result).length) return result;
    refuseIfHolding(value, omitted);
    return value;
  } catch (error) {
    return fail(error, place, run.onError) ?? result;
  }
}
