import type { Dice } from './dice.js';

/** A random source type, as the members of a union. */
export type Shape = Member[];
export type Member =
  | { kind: 'leaf'; type: string; value: unknown }
  | {
      kind: 'object';
      keys: Map<string, { shape: Shape; optional: boolean }>;
      made?: Making;
      rest?: Shape;
    }
  | { kind: 'list' | 'record'; item: Shape }
  | { kind: 'tuple'; items: Shape[] };

/** What makes an object an instance: only getters, a method too, or a `toJSON()` over internals. */
export type Making = 'getters' | 'methods' | 'record';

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
    () => [{ ...object()[0], made: dice.pick(['getters', 'methods', 'record']) }],
  ];
  const shape = (depth > 0 ? dice.pick(makers) : makers[0])();
  return dice.chance(0.2) ? [...shape, dice.pick([NULL, NULL, UNDEFINED])] : shape;
}

/** The type as source code. The classes that it names are added to `classes`. */
export function typeText(shape: Shape, classes: string[]): string {
  const text = (inner: Shape) => typeText(inner, classes);
  const memberText = (member: Member) => {
    if (member.kind === 'leaf') return member.type;
    if (member.kind === 'tuple') return `[${member.items.map(text)}]`;
    if (member.kind === 'list') return `(${text(member.item)})[]`;
    if (member.kind === 'record') return `Record<string, ${text(member.item)}>`;
    const keys = [...member.keys].map(
      ([key, { shape, optional }]) => `'${key}'${optional ? '?' : ''}: ${text(shape)}`,
    );
    if (!member.made) return `{ ${keys.join('; ')} }`;
    const more = {
      getters: [],
      methods: ['save(): void'],
      record: [`_doc: 0; toJSON(): { ${keys.join('; ')} }`],
    };
    classes.push(
      `declare class C${classes.length} { ${[...keys, ...more[member.made]].join('; ')} }`,
    );
    return `C${classes.length - 1}`;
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
  const data = Object.fromEntries(
    present.map(([key, { shape }]) => [key, randomValue(dice, shape)]),
  );
  return member.made ? instanceOf(data, member.made) : data;
}

/** An instance whose class offers the data through getters. */
function instanceOf(data: object, made: Making): object {
  class Instance {}
  for (const [key, value] of Object.entries(data)) {
    Object.defineProperty(Instance.prototype, key, { get: () => value });
  }
  if (made === 'methods') Instance.prototype.save = () => {};
  if (made !== 'record') return new Instance();
  Instance.prototype.toJSON = () => ({ ...data });
  return Object.assign(new Instance(), { _doc: 0 });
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
