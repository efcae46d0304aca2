// Small questions about the syntax tree.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

export type Path = NodePath<t.Node>;
export type Call = NodePath<t.CallExpression>;

/** Says why a chain stays as it is, and where. */
export class Unreadable extends Error {
  constructor(
    readonly path: Path,
    reason: string,
  ) {
    super(reason);
  }
}

export function giveUp(path: Path, reason: string): never {
  throw new Unreadable(path, reason);
}

export const startOf = (path: Path): number => path.node.start as number;
export const endOf = (path: Path): number => path.node.end as number;

export const child = (path: Path, key: string): Path => path.get(key) as Path;
export const children = (path: Path, key: string): Path[] => path.get(key) as Path[];

/** Syntax that leaves the value of its `expression` as it is. */
const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

/** The expression inside any parentheses and type assertions. */
export const inner = (path: Path): Path =>
  WRAPPERS.has(path.type) ? inner(child(path, 'expression')) : path;

/** The expression with the parentheses and type assertions around it. */
export const outer = (path: Path): Path =>
  path.parentPath && WRAPPERS.has(path.parentPath.type) ? outer(path.parentPath) : path;

export const bindingOf = (path: Path): Binding | undefined =>
  path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;

export const isGlobal = (path: Path, name: string): boolean =>
  path.isIdentifier({ name }) && !bindingOf(path);

const isInType = (path: Path): boolean =>
  !!path.findParent((parent) => parent.isTSType() || parent.isTSInterfaceDeclaration());

/** The places that use a binding's value. An `export` in front of its declaration is one. */
export const usesOf = (binding: Binding): Path[] =>
  binding.referencePaths.filter((path) => !isInType(path));

/** Whether a name or member is assigned to or deleted here. */
export function isWritten(target: Path): boolean {
  const { parentPath: parent, key } = outer(target);
  if (!parent) return false;
  if (parent.isAssignmentExpression() || parent.isAssignmentPattern() || parent.isForXStatement()) {
    return key === 'left';
  }
  return (
    parent.isUpdateExpression() ||
    parent.isUnaryExpression({ operator: 'delete' }) ||
    parent.isArrayPattern() ||
    parent.isRestElement() ||
    (key === 'value' && !!parent.parentPath?.isObjectPattern())
  );
}

/** Babel takes `(name as Type) = value` for a read. */
export const isConstant = (binding: Binding): boolean =>
  !binding.constantViolations.length && !binding.referencePaths.some(isWritten);

/** What a name always stands for: the value of a constant, or a declared function. */
export function definitionOf(binding: Binding | undefined): Path | undefined {
  if (!binding || !isConstant(binding)) return undefined;
  const { path, kind } = binding;
  if (path.isFunctionDeclaration()) return path;
  // A `var` can be read before it has its value.
  if (!path.isVariableDeclarator() || (kind !== 'const' && kind !== 'let')) return undefined;
  return path.node.init && path.node.id.type === 'Identifier' ? child(path, 'init') : undefined;
}

/** What an expression leads to through constants. */
export function resolve(path: Path): Path {
  const seen = new Set<Path>();
  let found = inner(path);
  while (!seen.has(found)) {
    seen.add(found);
    found = inner(definitionOf(bindingOf(found)) ?? found);
  }
  return found;
}

/** The name after a dot, or the key of a property, where it is written out. */
export function nameIn(path: Path): string | undefined {
  const { key, property, computed } = path.node as Partial<t.ObjectProperty> &
    Pick<t.MemberExpression, 'property'>;
  const name = key ?? property;
  if (name?.type === 'StringLiteral' || name?.type === 'NumericLiteral') return `${name.value}`;
  return name?.type === 'Identifier' && !computed ? name.name : undefined;
}

/** For `receiver.name(…)`, the receiver and the name. */
export function methodCall(path: Path): { receiver: Path; name: string | undefined } | undefined {
  const callee = path.isCallExpression() ? inner(child(path, 'callee')) : undefined;
  if (!callee?.isMemberExpression()) return undefined;
  return { receiver: child(callee, 'object'), name: nameIn(callee) };
}

/** The call of a method on this expression, if that is what follows it. */
export function callOn(path: Path): Call | undefined {
  const receiver = outer(path);
  if (receiver.key !== 'object' || !receiver.parentPath?.isMemberExpression()) return undefined;
  const { key, parentPath } = outer(receiver.parentPath);
  return key === 'callee' && parentPath?.isCallExpression() ? parentPath : undefined;
}

/** The constant that is declared with this expression as its value. */
export function constantHolding(path: Path): Binding | undefined {
  const value = outer(path);
  const declarator = value.parentPath;
  if (!declarator?.isVariableDeclarator()) return undefined;
  const binding = bindingOf(child(declarator, 'id'));
  return definitionOf(binding)?.node === value.node ? binding : undefined;
}
