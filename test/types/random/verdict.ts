import ts from 'typescript';
import { leaf, type Member, type Shape } from './source.js';

// Holds an inferred type against real results, both ways: each result must fit the type, and each
// part of the type must show in some result.

/** An inferred type as a shape. A leaf's `type` is its text, with `boolean` for either literal. */
export function shapeOf(checker: ts.TypeChecker, type: ts.Type): Shape {
  const inner = (part: ts.Type) => shapeOf(checker, part);
  if (type.isUnion()) return type.types.flatMap(inner);
  if (type.flags & ts.TypeFlags.Never) return [];
  if (!(type.flags & ts.TypeFlags.Object) || type.symbol?.name === 'Date') {
    return [leaf(checker.typeToString(type), undefined)];
  }
  if (type.getCallSignatures().length) return [leaf('function', undefined)];
  if (checker.isArrayType(type)) {
    return [{ kind: 'list', item: inner(checker.getTypeArguments(type)[0]) }];
  }
  if (checker.isTupleType(type)) {
    return [{ kind: 'tuple', items: checker.getTypeArguments(type).map(inner) }];
  }
  const keys = type.getProperties().map((key) => {
    const optional = !!(key.flags & ts.SymbolFlags.Optional);
    return [key.name, { shape: inner(checker.getTypeOfSymbol(key)), optional }];
  });
  const indexed = checker.getIndexInfosOfType(type);
  const rest = indexed.length ? indexed.flatMap((info) => inner(info.type)) : undefined;
  return [{ kind: 'object', keys: new Map(keys), rest }];
}

const isObject = (value: unknown) =>
  typeof value === 'object' && value !== null && !(value instanceof Date);
const isPlain = (value: object) => Object.getPrototypeOf(value) === Object.prototype;

export const fits = (value: unknown, shape: Shape): boolean =>
  shape.some((member) => fitsMember(value, member));

/** Unlike the compiler, it lets a plain object have no key that the type does not show. */
function fitsMember(value: unknown, member: Member): boolean {
  if (member.kind === 'leaf') {
    const name = value instanceof Date ? 'Date' : typeof value;
    return member.type === name || member.type === (JSON.stringify(value) ?? 'undefined');
  }
  if (!isObject(value) || Array.isArray(value) !== (member.kind !== 'object')) return false;
  if (member.kind === 'list') return [...value].every((item) => fits(item, member.item));
  if (member.kind === 'tuple') {
    const { items } = member;
    return value.length <= items.length && items.every((item, index) => fits(value[index], item));
  }
  const others = Object.keys(value).filter((key) => !member.keys.has(key));
  return (
    [...member.keys].every(([key, { shape, optional }]) =>
      key in value ? fits(value[key], shape) : optional,
    ) &&
    (!isPlain(value) || others.every((key) => fits(value[key], member.rest ?? [])))
  );
}

/** A line for each union member and optional key of a shape that none of the values shows. */
export function unseen(shape: Shape, values: unknown[], path: string): string[] {
  return shape.flatMap((member) => {
    const own = values.filter((value) => fitsMember(value, member));
    if (own.length) return unseenInside(member, own, path);
    const isHalfOfBoolean =
      ['true', 'false'].includes(member.type) && values.some((value) => typeof value === 'boolean');
    return isHalfOfBoolean ? [] : [`${path} is never this ${member.type ?? member.kind}`];
  });
}

function unseenInside(member: Member, values: object[], path: string): string[] {
  if (member.kind === 'leaf') return [];
  if (member.kind === 'list')
    return unseen(
      member.item,
      values.flatMap((list) => [...list]),
      `${path}.*`,
    );
  if (member.kind === 'tuple') {
    return member.items.flatMap((item, index) =>
      unseen(
        item,
        values.map((list) => list[index]),
        `${path}.${index}`,
      ),
    );
  }
  const named = [...member.keys].flatMap(([key, { shape, optional }]) => {
    const alwaysThere = optional && values.every((value) => key in value);
    const found = unseen(
      shape,
      values.map((value) => value[key]),
      `${path}.${key}`,
    );
    return alwaysThere ? [`${path}.${key} is never missing`] : found;
  });
  // An index signature must admit the named keys too.
  return [...named, ...unseen(member.rest ?? [], values.flatMap(Object.values), `${path}.*`)];
}
