import type { TransformFormat } from '../../types/field.js';
import { Cache } from '../support/cache.js';
import { formatKey } from '../support/key-format.js';
import { type Container, writeKey } from '../support/objects.js';
import type { Run, Shape, Skips } from './run.js';

/** An object with more keys is a dictionary, and gets neither a sample nor code. */
const MAX_KEYS = 250;

const SHAPES_PER_KEY = 200;

/**
 * The keys in a format. Of two with one spelling, the one already spelled so gets it, or else the
 * later. The other stays as it is, and then has first claim on that name.
 */
function spellKeys(keys: readonly string[], format: TransformFormat | undefined): string[] {
  const names = keys.map((key) => formatKey(key, format));
  const owners = new Map<string, number>();
  const claim = (name: string, index: number): void => {
    const rival = owners.get(name) ?? -1;
    const loser = keys[rival] === name ? index : rival;
    if (loser !== index) owners.set(name, index);
    if (loser < 0) return;
    names[loser] = keys[loser] as string;
    claim(keys[loser] as string, loser);
  };
  if (format) names.forEach(claim);
  return names;
}

function createShape(ownKeys: string[], format: Shape['format'], skips: Shape['skips']): Shape {
  const isCopied = (key: string | undefined): boolean => !skips?.keys.includes(key as string);
  const rivals = ownKeys.filter((key) => isCopied(key) || skips?.staying.includes(key));
  const keys = rivals.filter(isCopied);
  const names = spellKeys(rivals, format).filter((_, index) => isCopied(rivals[index]));
  const sample =
    names.length > MAX_KEYS ? undefined : Object.fromEntries(names.map((name) => [name, name]));
  return { ownKeys, format, skips, keys, names, sample, uses: 0, copy: undefined };
}

/** Shapes by their last key. */
const shapes = /* @__PURE__ */ new Cache<Shape[]>(6e6);

/** API data repeats a few shapes, so one look-up for an object replaces one for each key. */
export function shapeOf(ownKeys: string[], format: Shape['format'], skips?: Skips): Shape {
  const count = ownKeys.length;
  const last = count ? (ownKeys[count - 1] as string) : '';
  const known = shapes.get(last) ?? [];
  for (let at = 0; at < known.length; at++) {
    const shape = known[at] as Shape;
    if (shape.ownKeys.length !== count || shape.format !== format || shape.skips !== skips)
      continue;
    let same = 0;
    while (same < count && shape.ownKeys[same] === ownKeys[same]) same++;
    if (same < count) continue;
    // Common shapes make their way to the front.
    known[at] = known[at >> 1] as Shape;
    known[at >> 1] = shape;
    return shape;
  }
  const shape = createShape(ownKeys, format, skips);
  if (shape.sample) {
    shapes.spend(1000 + count * 250 + ownKeys.join().length * 9);
    shapes.set(last, [...known.slice(0, SHAPES_PER_KEY), shape]);
  }
  return shape;
}

/** A new object with the source's values under the shape's names. */
export function shallowCopy(source: Container, shape: Shape, run: Pick<Run, 'learn'>): Container {
  if (shape.copy) return shape.copy(source);
  run.learn?.(shape);
  const { keys, names } = shape;
  const copy: Container = {};
  for (let index = 0; index < keys.length; index++) {
    writeKey(copy, names[index] as string, source[keys[index] as string]);
  }
  return copy;
}
