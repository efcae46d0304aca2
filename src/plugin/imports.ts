// Tells which names come from `fieldwright`, and removes the imports that nothing uses any more.
import type { Binding } from '@babel/traverse';
import type MagicString from 'magic-string';
import {
  bindingOf,
  child,
  children,
  endOf,
  inner,
  isConstant,
  isGlobal,
  nameIn,
  type Path,
  startOf,
  usesOf,
} from './syntax.js';

const PACKAGE = 'fieldwright';

/** A use of the package, or of one of its exports. */
export interface Imported {
  /** The export, or `'*'` for the package. */
  readonly name: string;
  readonly by: 'import' | 'import()' | 'require';
}

const namesPackage = (path: Path | undefined): boolean =>
  !!path?.isStringLiteral({ value: PACKAGE });

const loadsPackage = (path: Path): boolean =>
  path.isCallExpression() && namesPackage(children(path, 'arguments')[0]);

const requiresPackage = (path: Path): boolean =>
  loadsPackage(path) && isGlobal(child(path, 'callee'), 'require');

function awaitsPackage(path: Path): boolean {
  const promise = path.isAwaitExpression() && inner(child(path, 'argument'));
  return promise && loadsPackage(promise) && child(promise, 'callee').isImport();
}

const memberOf = (holder: Imported | undefined, name: string | undefined): Imported | undefined =>
  holder?.name === '*' && name ? { ...holder, name } : undefined;

function importedAs(binding: Binding, seen: Path[]): Imported | undefined {
  const { path, identifier } = binding;
  if (!isConstant(binding) || seen.includes(path)) return undefined;
  if (path.parentPath?.isImportDeclaration()) {
    if (!namesPackage(child(path.parentPath, 'source'))) return undefined;
    if (path.isImportNamespaceSpecifier()) return { name: '*', by: 'import' };
    if (!path.isImportSpecifier()) return undefined;
    const { imported } = path.node;
    return { name: 'name' in imported ? imported.name : imported.value, by: 'import' };
  }
  if (!path.isVariableDeclarator() || !path.node.init) return undefined;
  const value = importedBy(child(path, 'init'), [...seen, path]);
  const id = child(path, 'id');
  if (!id.isObjectPattern()) return id.isIdentifier() ? value : undefined;
  const property = children(id, 'properties').find(
    ({ node }) => node.type === 'ObjectProperty' && node.value === identifier,
  );
  return memberOf(value, property && nameIn(property));
}

/** What an expression is of the package's, if anything. */
export function importedBy(expression: Path, seen: Path[] = []): Imported | undefined {
  const path = inner(expression);
  if (requiresPackage(path)) return { name: '*', by: 'require' };
  if (awaitsPackage(path)) return { name: '*', by: 'import()' };
  if (path.isMemberExpression()) {
    return memberOf(importedBy(child(path, 'object'), seen), nameIn(path));
  }
  if (path.isSequenceExpression()) {
    // Compilers write `(0, fieldwright.map)(…)`.
    const [zero, value, more] = children(path, 'expressions');
    return zero?.isNumericLiteral() && value && !more ? importedBy(value, seen) : undefined;
  }
  const binding = bindingOf(path);
  return binding && importedAs(binding, seen);
}

/** The export that this expression calls, if it is a call of one. */
export const exportCalledBy = (path: Path): Imported | undefined =>
  path.isCallExpression() ? importedBy(child(path, 'callee')) : undefined;

export const startsChain = (path: Path): boolean =>
  ['map', 'fromSchema'].includes(exportCalledBy(path)?.name ?? '');

type IsGone = (use: Path) => boolean;

function isSpent(declared: Path, isGone: IsGone): boolean {
  return Object.keys(declared.getBindingIdentifiers()).every((name) => {
    const binding = declared.scope.getBinding(name);
    return binding && usesOf(binding).every(isGone);
  });
}

function dropImport(declaration: Path, isGone: IsGone, text: MagicString): void {
  const specifiers = children(declaration, 'specifiers');
  if (specifiers.length && specifiers.every((specifier) => isSpent(specifier, isGone))) {
    // The semicolon keeps the statements on either side apart.
    text.update(startOf(declaration), endOf(declaration), ';');
  }
}

/**
 * A bundler would drop an unused import by itself, but a dev server loads it, and `require` always
 * brings the whole package.
 */
export function dropImports(program: Path, isGone: IsGone, text: MagicString): void {
  for (const statement of children(program, 'body')) {
    if (statement.isImportDeclaration() && namesPackage(child(statement, 'source'))) {
      dropImport(statement, isGone, text);
    }
    if (!statement.isVariableDeclaration()) continue;
    for (const declarator of children(statement, 'declarations')) {
      const value = child(declarator, 'init');
      if (requiresPackage(value) && isSpent(declarator, isGone)) {
        text.update(startOf(value), endOf(value), '{}');
      }
    }
  }
}
