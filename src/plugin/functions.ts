// What the text of a function tells about it.
import { child, children, inner, isGlobal, nameIn, type Path, resolve } from './syntax.js';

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

/** The expression that a function returns, where it has one `return`, outside any branch. */
export function resultOf(callback: Path): Path | undefined {
  if (!callback.isFunction() || callback.node.async || callback.node.generator) return undefined;
  const body = child(callback, 'body');
  if (!body.isBlockStatement()) return body;
  const returns: Path[] = [];
  body.traverse({
    Function: (nested) => nested.skip(),
    ReturnStatement: (statement) => void returns.push(statement),
  });
  const [only, another] = returns;
  if (only?.parent !== body.node || another) return undefined;
  const result = child(only, 'argument');
  return result.node ? result : undefined;
}

/** The keys of the object that a function returns, where it is a literal that names them all. */
export function keysReturnedBy(expression: Path): string[] | undefined {
  const result = resultOf(resolve(expression));
  const literal = result && inner(result);
  if (!literal?.isObjectExpression()) return undefined;
  const keys = children(literal, 'properties').map((property) =>
    property.isObjectProperty() ? nameIn(property) : undefined,
  );
  if (keys.includes(undefined)) return undefined;
  // An object puts its integer keys first.
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true])));
}
