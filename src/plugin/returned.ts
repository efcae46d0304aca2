// What the text of an `.extend()` callback tells about the object that it returns.
import type { Known } from '../nodes/code.js';
import { resultOf, resultsOf } from './functions.js';
import { child, children, inner, nameIn, type Path, resolve } from './syntax.js';

type Keys = readonly string[];

/** More sets of keys than this cost more code than they save time. */
const MAX_KEY_SETS = 4;
/** Ends the search in a function that calls itself. */
const MAX_CALLS = 2;

/** As an object lists them: once each, and integers first. */
const inOrder = (names: Keys): Keys =>
  Object.keys(Object.fromEntries(names.map((name) => [name, true])));

function keySetsOfPart(part: Path, calls: number): Keys[] {
  if (part.isSpreadElement()) return keySetsOf(child(part, 'argument'), calls);
  const name = nameIn(part);
  return name === undefined ? [] : [[name]];
}

/** The keys that the value of an expression is likely to have. Generated code checks them. */
function keySetsOf(expression: Path, calls: number): Keys[] {
  const path = inner(expression);
  if (path.isObjectExpression()) {
    return children(path, 'properties').reduce<Keys[]>(
      (sets, part) =>
        keySetsOfPart(part, calls)
          .flatMap((more) => sets.map((keys) => inOrder([...keys, ...more])))
          .slice(0, MAX_KEY_SETS + 1),
      [[]],
    );
  }
  if (path.isConditionalExpression()) {
    return ['consequent', 'alternate'].flatMap((side) => keySetsOf(child(path, side), calls));
  }
  if (path.isLogicalExpression({ operator: '&&' })) {
    return [[], ...keySetsOf(child(path, 'right'), calls)];
  }
  const isFollowed = path.isCallExpression() && calls < MAX_CALLS;
  return isFollowed ? keySetsReturnedBy(resolve(child(path, 'callee')), calls + 1) : [];
}

const keySetsReturnedBy = (callback: Path, calls: number): Keys[] =>
  resultsOf(callback).flatMap((result) => keySetsOf(result, calls));

function likelyKeySets(callback: Path): Keys[] {
  const sets = new Map(keySetsReturnedBy(callback, 0).map((keys) => [JSON.stringify(keys), keys]));
  const named = [...sets.values()].filter((keys) => keys.length && !keys.includes('__proto__'));
  return named.length > MAX_KEY_SETS ? [] : named;
}

/** Whether a part of an object literal gives plain keys with plain values. */
const isPlainPart = (part: Path): boolean =>
  part.isSpreadElement() || (part.isObjectProperty() && nameIn(part) !== '__proto__');

export function returnedBy(expression: Path): Known {
  const callback = resolve(expression);
  const keySets = likelyKeySets(callback);
  const result = resultOf(callback);
  const literal = result && inner(result);
  const parts = literal?.isObjectExpression() ? children(literal, 'properties') : undefined;
  if (!parts?.every(isPlainPart)) return { keySets };
  const names = parts.flatMap((part) => nameIn(part) ?? []);
  const keys = names.length === parts.length ? inOrder(names) : undefined;
  return { returnsLiteral: true, keys, keySets };
}
