import type { Dice } from './dice.js';
import { childOf, isArray, itemsOf, keysOf, leaf, type Shape } from './source.js';

export const quote = (keys: string[], prefix = '') =>
  JSON.stringify(prefix + keys.map((key) => key.replace('.', '\\.')).join('.'));

/** What callbacks return, and the shape of that. `coin()` lets each give all that its type says. */
export const RESULTS: [string, Shape][] = [
  ['(v) => String(typeof v)', [leaf('string', '')]],
  ['() => (coin() ? 1 : undefined)', [leaf('number', 1)]],
  ['(v) => [v].length', [leaf('number', 1)]],
  [
    '(v) => ({ was_set: !!v })',
    [{ kind: 'object', keys: new Map([['was_set', { shape: [leaf('', 0)], optional: false }]]) }],
  ],
];

/** A path that exists in a shape, and what it leads to. */
export function randomPath(dice: Dice, from: Shape, wildcards = 0.2) {
  const keys: string[] = [];
  let shape = from;
  do {
    keys.push(dice.chance(keys.length ? wildcards : 0) ? '*' : dice.pick(keysOf(shape)));
    shape = childOf(shape, keys.at(-1));
  } while (keysOf(shape).length && dice.chance(0.45));
  return { keys, shape };
}

/** A path for `.omit()`: as it is, by name through its arrays, or by `**`. */
export function omitPath(dice: Dice, from: Shape): string {
  const { keys } = randomPath(dice, from);
  const last = keys.at(-1);
  if (dice.chance(0.15) && !/^[\d*]$/.test(last)) return quote(['**', last]);
  const isRow = (index: number) => keys.slice(0, index).reduce(childOf, from).every(isArray);
  const byName = keys.filter((_, index) => index === keys.length - 1 || !isRow(index));
  return quote(dice.chance(0.4) && !/^[\d*]$/.test(last) ? byName : keys);
}

/** The open fields, one shape for each. Past `.fields()` and `.omit()`, they are only roughly known. */
export interface Open {
  shapes: Shape[];
  exact: boolean;
  text: string;
}

/** Writes up to three steps on the open fields. `nested` writes the argument of `.fields()`. */
export function valueSteps(dice: Dice, shapes: Shape[], nested?: (items: Shape) => string): Open {
  let open: Open = { shapes, exact: true, text: '' };
  for (let count = dice.below(4); count > 0; count--) {
    const { text = '', ...changes } = valueStep(dice, open, nested) ?? {};
    open = { ...open, ...changes, text: open.text + text };
  }
  return open;
}

function valueStep(dice: Dice, { shapes, exact }: Open, nested?: (items: Shape) => string) {
  const items = exact && shapes.every((shape) => itemsOf(shape).length) && itemsOf(shapes.flat());
  const replace = (step: string) => () => {
    const [callback, result] = dice.pick(RESULTS);
    return { text: `.${step}(${callback})`, shapes: shapes.map(() => result), exact: true };
  };
  const fields = () =>
    items && nested ? { text: `.fields(${nested(items)})`, exact: false } : undefined;
  return dice.pick([
    replace('map'),
    replace('mapPresent'),
    fields,
    fields,
    () => ({
      text: `.default(${dice.pick(['0', "'none'", 'null', '() => false'])})`,
      shapes: shapes.map((shape) => [...shape, leaf('string', '')]),
    }),
    () => (dice.chance(0.3) ? { text: '.required()' } : undefined),
    () =>
      shapes.every((shape) => shape.some(isArray))
        ? { text: `.filter(${dice.pick(['(e) => e != null', '() => coin()', 'Boolean'])})` }
        : undefined,
    () => (items ? { text: `.omit(${omitPath(dice, items)})`, exact: false } : undefined),
  ])();
}
