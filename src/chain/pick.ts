import type { Field } from '../../types/field.js';
import type { ShapeNode } from '../run/shape-tree.js';
import { MAX_DEPTH, TOO_DEEP } from '../support/depth.js';
import { type Container, isObject, isPlain } from '../support/objects.js';
import { parsePath } from '../support/parse-path.js';
import { describe, refuse } from '../support/refuse.js';
import { begin, type Draft } from './draft.js';
import { checkName } from './field-steps.js';

const OPEN = Symbol('{');
const CLOSE = Symbol('}');

const isNames = (item: unknown): item is Container =>
  isObject(item) && !Array.isArray(item) && isPlain(item);

/** Follows the edges for one argument of `.pick()`. */
export function followPicked<Known>(
  from: ShapeNode<Known>,
  item: unknown,
  depth = 1,
): ShapeNode<Known> {
  if (typeof item === 'string' || !isNames(item)) return from.follow(item);
  if (depth > MAX_DEPTH) refuse('.pick()', `its names are ${TOO_DEEP}`);
  let node = from.follow(OPEN);
  for (const name of Object.keys(item))
    node = followPicked(node.follow(name), item[name], depth + 1);
  return node.follow(CLOSE);
}

function pairOf(name: string, path: unknown): Field {
  const where = `.pick() at ${name}`;
  if (typeof path !== 'string')
    refuse(where, `expected a path or an object of paths, got ${describe(path)}`);
  checkName(name, '.pick()');
  if (parsePath(path, where).parts.length > 1) return { key: name, path: `.${path}` };
  return name === path ? path : { key: path, newKey: name };
}

const pairsOf = (names: Container, prefix: string): Field[] =>
  Object.entries(names).flatMap(([name, path]) =>
    isNames(path) ? pairsOf(path, `${prefix}${name}.`) : pairOf(prefix + name, path),
  );

export function pick(draft: Draft, items: readonly unknown[]): Draft {
  const fields = items.flatMap((item) => {
    if (isNames(item)) return pairsOf(item, '');
    parsePath(item, '.pick()');
    return item as string;
  });
  return begin(draft, fields, true);
}
