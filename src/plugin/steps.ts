// What each argument of each step is. What the steps mean is left to the real chain.
import { startsChain } from './imports.js';
import {
  bindingOf,
  children,
  inner,
  isConstant,
  methodCall,
  outer,
  type Path,
  resolve,
} from './syntax.js';

export type Role = 'data' | 'callback' | 'inverse' | 'filter' | 'default' | 'chain' | 'cases';

/** The roles of a step's first arguments. Any others are data. */
export const STEPS: ReadonlyMap<string, readonly Role[]> = new Map<string, Role[]>([
  ['all', []],
  ['compute', ['data', 'callback']],
  ['default', ['default']],
  ['dropNulls', []],
  ['extend', ['callback']],
  ['field', []],
  ['fields', ['chain']],
  ['filter', ['filter']],
  ['format', []],
  ['group', ['data', 'chain']],
  ['keepKeys', []],
  ['map', ['callback', 'inverse']],
  ['mapPresent', ['callback', 'inverse']],
  ['match', ['data', 'cases', 'chain']],
  ['merge', []],
  ['omit', []],
  ['path', []],
  ['pick', []],
  ['rename', []],
  ['required', []],
  ['reverse', []],
  ['satisfies', []],
  ['scope', []],
]);

/** The step that this expression calls, with the roles of its arguments. */
export function stepIn(path: Path) {
  const call = methodCall(path);
  const roles = STEPS.get(call?.name ?? '');
  return call?.name && roles ? { receiver: call.receiver, name: call.name, roles } : undefined;
}

/** Whether a function is written as the argument of a step that calls it with a chain. */
function describesChain(callback: Path, seen: Set<Path>): boolean {
  let given = outer(callback);
  if (given.key === 'value') given = outer(given.parentPath?.parentPath as Path);
  const call = given.parentPath as Path;
  const role = given.listKey === 'arguments' && stepIn(call)?.roles[given.key as number];
  return (role === 'chain' || role === 'cases') && isChain(call, seen);
}

/** Whether an expression is sure to give a chain of this package's. */
export function isChain(expression: Path, seen = new Set<Path>()): boolean {
  const path = resolve(expression);
  if (seen.has(path)) return false;
  seen.add(path);
  if (startsChain(path)) return true;
  const binding = bindingOf(path);
  if (binding?.kind === 'param' && isConstant(binding) && binding.path.key === 0) {
    return describesChain(binding.scope.path, seen);
  }
  const step = stepIn(path);
  return !!step && isChain(inner(step.receiver), seen);
}

/** Whether an expression is, or is part of, an argument that a step only reads. */
export function takesData(path: Path): boolean {
  const parent = path.parentPath as Path;
  const isPart = parent.isSpreadElement() || (parent.isObjectProperty() && path.key === 'value');
  if (isPart || parent.isObjectExpression() || parent.isArrayExpression()) {
    return takesData(outer(parent));
  }
  const readsAll = stepIn(parent)?.roles.length === 0;
  return readsAll && children(parent, 'arguments').includes(path) && isChain(parent);
}
