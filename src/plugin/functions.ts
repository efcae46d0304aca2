// What the text of a function tells about it.
import { child, children, isGlobal, type Path, resolve } from './syntax.js';

/** These take one argument, and are often passed by name. */
const CONVERSIONS = ['String', 'Number', 'Boolean'];

const isConversion = (path: Path): boolean => CONVERSIONS.some((name) => isGlobal(path, name));

/** Whether it is sure to be a function, and none of the object helpers. */
export function isFunction(expression: Path): boolean {
  const path = resolve(expression);
  return path.isFunction() || isConversion(path);
}

/** Whether a function uses what each call gives it besides its parameters. */
export function looksAtCall(callback: Path): boolean {
  if (callback.isArrowFunctionExpression()) return false;
  let looks = false;
  callback.traverse({
    enter(path) {
      looks ||= path.isThisExpression() || path.isSuper() || path.isMetaProperty();
      looks ||= isGlobal(path, 'arguments');
    },
  });
  return looks;
}

export function takesOneArgument(expression: Path): boolean {
  const path = resolve(expression);
  if (!path.isFunction()) return isConversion(path);
  const [first, second] = children(path, 'params');
  return !second && !first?.isRestElement() && !looksAtCall(path);
}

/** The expressions that a function returns. A bare `return` gives a path with no node. */
export function resultsOf(callback: Path): Path[] {
  if (!callback.isFunction() || callback.node.async || callback.node.generator) return [];
  const body = child(callback, 'body');
  if (!body.isBlockStatement()) return [body];
  const results: Path[] = [];
  body.traverse({
    Function: (nested) => nested.skip(),
    ReturnStatement: (statement) => void results.push(child(statement, 'argument')),
  });
  return results;
}

/** The expression that a function always returns: it has one `return`, outside any branch. */
export function resultOf(callback: Path): Path | undefined {
  const [only, another] = resultsOf(callback);
  if (!only?.node || another) return undefined;
  const holder = only.key === 'body' ? only : only.parentPath?.parentPath;
  return holder?.parent === callback.node ? only : undefined;
}
