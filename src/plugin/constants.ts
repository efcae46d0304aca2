// Works out the value of an expression from its text alone.
import type { Binding, NodePath } from '@babel/traverse';
import type { TSEnumDeclaration } from '@babel/types';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { takesData } from './steps.js';
import {
  bindingOf,
  callOn,
  child,
  children,
  definitionOf,
  giveUp,
  inner,
  isGlobal,
  isWritten,
  methodCall,
  nameIn,
  outer,
  type Path,
  Unreadable,
  usesOf,
} from './syntax.js';

const unknown = (path: Path): never => giveUp(path, 'an argument is not known at build time');

/** The methods of an array that neither change it nor hand it to a callback. */
const READING_METHODS = new Set(['includes', 'indexOf', 'join', 'slice', 'concat', 'at']);

const isFlat = (value: object): boolean => !Object.values(value).some(isObject);

/** Whether this use of an object or array can neither change it nor let it escape. */
function onlyReads(use: Path, value: Container): boolean {
  const path = outer(use);
  const parent = path.parentPath as Path;
  if (parent.isMemberExpression() && path.key === 'object') {
    const name = nameIn(parent);
    if (isWritten(parent)) return false;
    if (callOn(use)) return isFlat(value) && READING_METHODS.has(name ?? '');
    if (name === undefined) return isFlat(value);
    return !isObject(value[name]) || onlyReads(parent, value[name]);
  }
  if (parent.isSpreadElement() || (parent.isForOfStatement() && path.key === 'right')) {
    if (isFlat(value)) return true;
  }
  return takesData(path);
}

function frozenIn(path: Path): Path | undefined {
  const call = methodCall(path);
  const freezes = call?.name === 'freeze' && isGlobal(inner(call.receiver), 'Object');
  return freezes ? children(path, 'arguments')[0] : undefined;
}

/** The value of a member, where it is written out. */
function enumMember({ node }: NodePath<TSEnumDeclaration>, key: string): unknown {
  const member = node.members.find(({ id }) => ('name' in id ? id.name : id.value) === key);
  const given = member?.initializer;
  return given?.type === 'StringLiteral' || given?.type === 'NumericLiteral'
    ? given.value
    : undefined;
}

class Evaluation {
  private readonly open = new Set<Binding>();

  value(expression: Path): unknown {
    const path = inner(expression);
    if (path.isStringLiteral() || path.isNumericLiteral() || path.isBooleanLiteral()) {
      return path.node.value;
    }
    if (path.isUnaryExpression({ operator: '-' })) {
      const size = this.value(child(path, 'argument'));
      return typeof size === 'number' ? -size : unknown(path);
    }
    if (path.isNullLiteral()) return null;
    if (isGlobal(path, 'undefined')) return undefined;
    if (path.isIdentifier()) return this.constant(path);
    if (path.isTemplateLiteral()) {
      const texts = children(path, 'expressions').map((part) => this.text(part));
      return path.node.quasis.map(({ value }, at) => value.cooked + (texts[at] ?? '')).join('');
    }
    if (path.isBinaryExpression({ operator: '+' })) return this.sum(path);
    if (path.isArrayExpression()) return this.list(children(path, 'elements'), path);
    if (path.isObjectExpression()) return this.object(path);
    if (path.isMemberExpression()) return this.member(path);
    return this.value(frozenIn(path) ?? unknown(path));
  }

  /** The elements of an array or the arguments of a call. */
  list(items: readonly Path[], holder: Path): unknown[] {
    return items.flatMap((item) => {
      if (!item.node) return unknown(holder);
      if (!item.isSpreadElement()) return [this.value(item)];
      const spread = this.value(child(item, 'argument'));
      return Array.isArray(spread) ? spread : unknown(item);
    });
  }

  key(property: Path): string {
    const key = nameIn(property) ?? this.text(child(property, 'key'));
    // Written so, it sets the prototype.
    return key === '__proto__' && !(property.node as { computed?: boolean }).computed
      ? unknown(property)
      : key;
  }

  private text(path: Path): string {
    const value = this.value(path);
    return isObject(value) ? unknown(path) : `${value}`;
  }

  private sum(path: Path): string {
    const sides = [child(path, 'left'), child(path, 'right')].map((side) => this.value(side));
    const isText = sides.some((side) => typeof side === 'string') && !sides.some(isObject);
    return isText ? `${sides[0]}${sides[1]}` : unknown(path);
  }

  private object(path: Path): Container {
    const object: Container = {};
    for (const property of children(path, 'properties')) {
      if (property.isObjectProperty()) {
        writeKey(object, this.key(property), this.value(child(property, 'value')));
        continue;
      }
      const spread = property.isSpreadElement() && this.value(child(property, 'argument'));
      if (!isObject(spread)) return unknown(property);
      for (const [key, value] of Object.entries(spread)) writeKey(object, key, value);
    }
    return object;
  }

  private member(path: Path): unknown {
    const key = nameIn(path) ?? this.text(child(path, 'property'));
    const declaration = bindingOf(inner(child(path, 'object')))?.path;
    if (declaration?.isTSEnumDeclaration()) return enumMember(declaration, key) ?? unknown(path);
    const holder = this.value(child(path, 'object'));
    return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : unknown(path);
  }

  /** What cannot be read of a constant is reported where the chain uses it. */
  private defined(binding: Binding, definition: Path, use: Path): unknown {
    this.open.add(binding);
    try {
      return this.value(definition);
    } catch (error) {
      throw error instanceof Unreadable ? new Unreadable(use, error.message) : error;
    } finally {
      this.open.delete(binding);
    }
  }

  private constant(path: Path): unknown {
    const binding = bindingOf(path);
    const definition = definitionOf(binding);
    if (!binding || !definition || this.open.has(binding)) return unknown(path);
    const value = this.defined(binding, definition, path);
    if (!isObject(value) || (frozenIn(inner(definition)) && isFlat(value))) return value;
    if (usesOf(binding).every((use) => onlyReads(use, value))) return value;
    return giveUp(path, `other code could change ${binding.identifier.name}: freeze it`);
  }
}

export const dataOf = (path: Path): unknown => new Evaluation().value(path);

export const argumentsOf = (call: Path): unknown[] =>
  new Evaluation().list(children(call, 'arguments'), call);

export const keyOf = (property: Path): string => new Evaluation().key(property);

/** The value of an expression, if it can be known. */
export function tryDataOf(path: Path): { value: unknown } | undefined {
  try {
    return { value: dataOf(path) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
