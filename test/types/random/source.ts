import type { Dice } from './dice.js';

/** A random source type, as the members of a union. */
export type Shape = Member[];
export type Member =
  | { kind: 'leaf'; type: string; value: unknown }
  | { kind: 'object'; keys: Map<string, { shape: Shape; optional: boolean }> }
  | { kind: 'list' | 'record'; item: Shape }
  | { kind: 'tuple'; items: Shape[] };

/** Few, so that renames and formats collide. */
export const KEYS = ['id', 'a', 'b', 'c', 'user_name', 'userName', 'made_at', 'x.y', '7', 'X-Rate'];

export const leaf = (type: string, value: unknown): Member => ({ kind: 'leaf', type, value });
export const NULL = leaf('null', null);
export const UNDEFINED = leaf('undefined', undefined);
const LEAVES = [
  leaf('string', 'text'),
  leaf('number', 4),
  leaf('boolean', false),
  leaf("'on'", 'on'),
  leaf('Date', new Date(0)),
];

export function randomObject(dice: Dice, depth: number, tag?: string): Member {
  const keys = new Map(
    dice.times(2, 4, () => [
      dice.pick(KEYS),
      { shape: randomShape(dice, depth - 1), optional: dice.chance(0.25) },
    ]),
  );
  if (tag) keys.set('kind', { shape: [leaf(`'${tag}'`, tag)], optional: false });
  return { kind: 'object', keys };
}

export function randomShape(dice: Dice, depth: number): Shape {
  const inner = () => randomShape(dice, depth - 1);
  const object = () => [randomObject(dice, depth)];
  const makers = [
    () => [dice.pick(LEAVES)],
    object,
    object,
    () => [{ kind: 'list', item: inner() }],
    () => [{ kind: 'list', item: object() }],
    () => [{ kind: 'record', item: inner() }],
    () => [{ kind: 'tuple', items: [inner(), inner()] }],
    () => [randomObject(dice, depth, 'one'), randomObject(dice, depth, 'two')],
    () => [LEAVES[0], ...object()],
  ];
  const shape = (depth > 0 ? dice.pick(makers) : makers[0])();
  return dice.chance(0.2) ? [...shape, dice.pick([NULL, NULL, UNDEFINED])] : shape;
}

export function typeText(shape: Shape): string {
  const memberText = (member: Member) => {
    if (member.kind === 'leaf') return member.type;
    if (member.kind === 'tuple') return `[${member.items.map(typeText)}]`;
    if (member.kind === 'list') return `(${typeText(member.item)})[]`;
    if (member.kind === 'record') return `Record<string, ${typeText(member.item)}>`;
    const keys = [...member.keys].map(
      ([key, { shape, optional }]) => `'${key}'${optional ? '?' : ''}: ${typeText(shape)}`,
    );
    return `{ ${keys.join('; ')} }`;
  };
  return shape.map(memberText).join(' | ');
}

export function randomValue(dice: Dice, shape: Shape): unknown {
  const member = dice.pick(shape);
  const item = () => randomValue(dice, member.item);
  if (member.kind === 'leaf') return member.value;
  if (member.kind === 'tuple') return member.items.map((inner) => randomValue(dice, inner));
  if (member.kind === 'list') return dice.times(0, 3, item);
  if (member.kind === 'record') {
    return Object.fromEntries(dice.times(0, 3, () => [dice.pick(KEYS), item()]));
  }
  const present = [...member.keys].filter(([, { optional }]) => !optional || dice.chance(0.5));
  return Object.fromEntries(present.map(([key, { shape }]) => [key, randomValue(dice, shape)]));
}

/** A value as source code. */
export function valueText(value: unknown): string {
  if (value instanceof Date) return 'new Date(0)';
  if (Array.isArray(value)) {
    const list = `[${Array.from(value, valueText)}]`;
    const named = Object.entries(value).filter(([key]) => !/^\d+$/.test(key));
    // A dotted write can put a named key on an array, which no literal can spell.
    return named.length ? `(${list} as never)` : list;
  }
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  const keys = Object.entries(value).map(([key, item]) => `'${key}': ${valueText(item)}`);
  return `{ ${keys.join(', ')} }`;
}

/** What a key leads to. `*` leads to every match. */
export function childOf(shape: Shape, key: string): Shape {
  return shape.flatMap((member) => {
    if (member.kind === 'leaf') return [];
    if (member.kind === 'object') {
      return [...member.keys].flatMap(([name, { shape }]) =>
        [name, '*'].includes(key) ? shape : [],
      );
    }
    if (member.kind === 'tuple')
      return key === '*' ? member.items.flat() : (member.items[key] ?? []);
    return member.kind === 'record' || /^[\d*]$/.test(key) ? member.item : [];
  });
}

export function keysOf(shape: Shape): string[] {
  return shape.flatMap((member) => {
    if (member.kind === 'leaf') return [];
    if (member.kind === 'object') return [...member.keys.keys()];
    return member.kind === 'record' ? ['a', 'user_name'] : ['0', '1'];
  });
}

export const isArray = (member: Member) => member.kind === 'list' || member.kind === 'tuple';

/** The objects that a nested list is applied to. */
export function itemsOf(shape: Shape): Shape {
  return shape.flatMap((member) => {
    if (member.kind === 'leaf') return [];
    return isArray(member) ? itemsOf(childOf([member], '*')) : [member];
  });
}
