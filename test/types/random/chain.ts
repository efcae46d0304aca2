import type { Dice } from './dice.js';
import { childOf, isArray, itemsOf, KEYS, keysOf, leaf, type Shape } from './source.js';

const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];

const quote = (keys: string[], prefix = '') =>
  JSON.stringify(prefix + keys.map((key) => key.replace('.', '\\.')).join('.'));

/** What callbacks return, and the shape of that. */
const RESULTS: [string, Shape][] = [
  ['(v) => typeof v', [leaf('string', '')]],
  ['(v) => (v ? 1 : undefined)', [leaf('number', 1)]],
  ['(v) => [v].length', [leaf('number', 1)]],
  [
    '(v) => ({ was_set: !!v })',
    [{ kind: 'object', keys: new Map([['was_set', { shape: [leaf('', 0)], optional: false }]]) }],
  ],
];

/** Writes the steps of a random chain that compiles over `current`. */
export function randomSteps(dice: Dice, current: Shape, root: Shape, depth: number): string {
  const nested = (shape: Shape) => `(b) => b${randomSteps(dice, shape, root, depth - 1)}`;
  const name = () => dice.times(1, dice.chance(0.3) ? 2 : 1, () => dice.pick(KEYS));

  function path(from: Shape, wildcards = 0.2) {
    const keys: string[] = [];
    let shape = from;
    do {
      keys.push(dice.chance(keys.length ? wildcards : 0) ? '*' : dice.pick(keysOf(shape)));
      shape = childOf(shape, keys.at(-1));
    } while (keysOf(shape).length && dice.chance(0.45));
    return { keys, shape };
  }

  /** Steps on the open field. Past `.fields()` and `.omit()`, the shape is only roughly known. */
  function onValue(start: Shape, stars: number): string {
    let shape = start;
    let exact = true;
    let text = '';
    for (let count = dice.below(4); count > 0; count--) {
      const items = exact ? itemsOf(shape) : [];
      const step = dice.pick([
        'map',
        'mapPresent',
        'default',
        'filter',
        'fields',
        'fields',
        'omit',
      ]);
      if (step === 'map' || step === 'mapPresent') {
        const [callback, result] = dice.pick(RESULTS);
        text += `.${step}(${callback})`;
        [shape, exact] = [result, true];
      } else if (step === 'default') {
        const value = dice.pick(['0', "'none'", 'null', '() => false']);
        text += `.default(${value})`;
        shape = [...shape, leaf('string', '')];
      } else if (step === 'filter' && shape.some(isArray)) {
        text += `.filter(${dice.pick(['(e) => e != null', '(_, i) => i !== 0'])})`;
      } else if (step === 'fields' && items.length && depth > 0) {
        text += `.fields(${nested(items)})`;
        exact = false;
      } else if (step === 'omit' && items.length) {
        text += `.omit(${quote(path(items).keys)})`;
        exact = false;
      }
    }
    const containers = shape.filter((member) => member.kind !== 'leaf');
    if (containers.length && dice.chance(0.15))
      text += dice.pick(['.keepKeys()', ".keepKeys('deep')"]);
    const merges = shape.every(
      ({ kind, value }) => kind === 'object' || (kind === 'leaf' && value == null),
    );
    if (merges && containers.length && dice.chance(0.3)) return `${text}.merge()`;
    if (!dice.chance(0.3)) return text;
    const target = [
      ...name(),
      ...Array(stars).fill('*'),
      ...(stars && dice.chance(0.3) ? name() : []),
    ];
    return `${text}.rename(${quote(target)})`;
  }

  const field = () => {
    const { keys, shape } = path(current, 0.4);
    return `.field(${quote(keys)})${onValue(shape, keys.filter((key) => key === '*').length)}`;
  };
  const located = (open: (where: string) => string) => () => {
    const relative = dice.chance(0.5);
    const { keys, shape } = path(relative ? current : root);
    // Whether a `*` collects depends on where the list stands, so no step may rely on it.
    return open(quote(keys, relative ? '.' : '')) + (keys.includes('*') ? '' : onValue(shape, 0));
  };
  const tagged = (tag: string) =>
    current.filter((member) => childOf([member], 'kind')[0]?.value === tag);
  const openers = [
    field,
    field,
    field,
    () => `.pick(${dice.times(1, 3, () => quote(path(current, 0.4).keys))})`,
    located((where) => `.path(${quote(name())}, ${where})`),
    located((where) => `.field(${quote(path(current, 0).keys)}).scope(${where})`),
    () => `.compute(${quote(name())}, ${dice.pick(RESULTS)[0]})`,
    () => (depth > 0 ? `.group(${quote(name())}, ${nested(current)})` : field()),
    () =>
      dice.pick([
        () => '.all()',
        () => `.all().omit(${quote(path(current).keys)})`,
        () => `.all().mapPresent(${dice.pick(RESULTS)[0]})`,
        () => `.all().rename(${quote([...name(), '*'])})`,
      ])(),
  ];
  const [one, two] = [tagged('one'), tagged('two')];
  if (depth > 0 && one.length && two.length && one.length + two.length === current.length) {
    // In a case at the top the root is narrowed too, so it stands in for the root at any depth.
    const side = (shape: Shape) =>
      `(b) => b${randomSteps(dice, shape, root === current ? shape : root, 0)}`;
    openers.push(
      () => `.match('kind', { one: ${side(one)}, two: ${side(two)} })`,
      () => `.match('kind', { one: ${side(one)} }, ${side(two)})`,
    );
  }
  const steps = dice.times(1, 4, () => dice.pick(openers)());
  if (dice.chance(0.25)) steps.push(`.format('${dice.pick(FORMATS)}')`);
  return steps.join('');
}
