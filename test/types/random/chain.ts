import type { Dice } from './dice.js';
import { childOf, isArray, itemsOf, KEYS, type Shape } from './source.js';
import { omitPath, quote, RESULTS, randomPath, valueSteps } from './value-steps.js';

const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];

const EXTENSIONS = [
  "() => ({ is_new: 'yes', more_of: { in_it: [1].length } })",
  '() => (coin() ? { is_new: 1 } : null)',
  "() => (coin() ? { is_new: 'a', n: coin() ? 1 : undefined } : { is_new: 'b' })",
];

/** The list that is being written. */
export interface Site {
  dice: Dice;
  current: Shape;
  root: Shape;
  /** How many more lists may be nested in it. */
  depth: number;
  /** Its fields may collide by chance, under any name. Else only `overlap` makes them meet. */
  isWild: boolean;
}

function newName({ dice, isWild }: Site): string[] {
  const key = () => (isWild ? dice.pick(KEYS) : `to_n${dice.below(1e6)}`);
  return dice.times(1, dice.chance(0.3) ? 2 : 1, key);
}

function nested(site: Site, current: Shape): string {
  if (site.dice.chance(0.1)) return 'toTag';
  return `(b) => b${randomSteps({ ...site, current, depth: site.depth - 1 })}`;
}

const stepsOn = (site: Site, shapes: Shape[]) =>
  valueSteps(site.dice, shapes, site.depth > 0 ? (items) => nested(site, items) : undefined);

/** Steps on one open field, which has `stars` wildcards. */
function onValue(site: Site, start: Shape, stars: number): string {
  const { dice } = site;
  const {
    text,
    shapes: [shape],
  } = stepsOn(site, [start]);
  const holdsObject = shape.some((member) => member.kind !== 'leaf');
  const kept =
    holdsObject && dice.chance(0.15) ? dice.pick(['.keepKeys()', ".keepKeys('deep')"]) : '';
  const merges = shape.every(
    ({ kind, value }) => kind === 'object' || (kind === 'leaf' && value == null),
  );
  if (merges && holdsObject && site.isWild && dice.chance(0.3)) return `${text}${kept}.merge()`;
  if (!dice.chance(0.3)) return text + kept;
  const after = stars && dice.chance(0.3) ? newName(site) : [];
  return `${text}${kept}.rename(${quote([...newName(site), ...Array(stars).fill('*'), ...after])})`;
}

function field(site: Site): string {
  const { keys, shape } = randomPath(site.dice, site.current, 0.4);
  return `.field(${quote(keys)})${onValue(site, shape, keys.filter((key) => key === '*').length)}`;
}

/** A field, and a later one that writes into its value. */
function overlap(site: Site): string {
  const { dice, current } = site;
  const outer = randomPath(dice, current, 0);
  const items = itemsOf(outer.shape);
  if (!items.length) return field(site);
  const isList = outer.shape.some(isArray);
  const [key] = randomPath(dice, items).keys;
  const first = dice.pick([
    '',
    `.omit(${quote([key])})`,
    `.fields((b) => b.pick(${quote([key])}))`,
    '.keepKeys()',
    isList ? '.filter(() => coin())' : '.default(null)',
  ]);
  const rows = [];
  for (let shape = outer.shape; shape.some(isArray); shape = childOf(shape.filter(isArray), '*')) {
    rows.push('*');
  }
  const inner = quote([...outer.keys, ...rows, randomPath(dice, items).keys[0]]);
  if (!rows.reduce(childOf, outer.shape).some((member) => items.includes(member)))
    return field(site);
  return `.field(${quote(outer.keys)})${first}.field(${inner})${dice.pick(['', `.mapPresent(${RESULTS[0][0]})`])}`;
}

function pick(site: Site): string {
  const { dice, current } = site;
  const paths = dice.times(1, 3, () => randomPath(dice, current, 0.4));
  const given = paths.map(({ keys }) => {
    if (dice.chance(0.6)) return quote(keys);
    return newName(site).reduce((inner, name) => `{ ${quote([name])}: ${inner} }`, quote(keys));
  });
  const collects = paths.some(({ keys }) => keys.includes('*'));
  return `.pick(${given})${
    collects
      ? ''
      : stepsOn(
          site,
          paths.map(({ shape }) => shape),
        ).text
  }`;
}

const located = (open: (site: Site, where: string) => string) => (site: Site) => {
  const relative = site.dice.chance(0.5);
  const { keys, shape } = randomPath(site.dice, relative ? site.current : site.root);
  // Whether a `*` collects depends on where the list stands, so no step may rely on it.
  const steps = keys.includes('*') ? '' : onValue(site, shape, 0);
  return open(site, quote(keys, relative ? '.' : '')) + steps;
};

function all(site: Site): string {
  const { dice, current } = site;
  return `.all()${dice.pick([
    () => '',
    () => `.omit(${omitPath(dice, current)})`,
    () => `.omit(${omitPath(dice, current)})`,
    () => `.mapPresent(${dice.pick(RESULTS)[0]})`,
    () => `.rename(${quote([...newName(site), '*'])})`,
  ])()}`;
}

function match(site: Site): string {
  const { dice, current, root, depth } = site;
  const [one, two] = ['one', 'two'].map((tag) =>
    current.filter((member) => childOf([member], 'kind')[0]?.value === tag),
  );
  if (!depth || !one.length || !two.length || one.length + two.length < current.length) {
    return field(site);
  }
  // In a case at the top the root is narrowed too, so it stands in for the root at any depth.
  const [first, second] = [one, two].map(
    (shape) =>
      `(b) => b${randomSteps({ ...site, current: shape, root: root === current ? shape : root, depth: 0 })}`,
  );
  return dice.chance(0.5)
    ? `.match('kind', { one: ${first}, two: ${second} })`
    : `.match('kind', { one: ${first} }, ${second})`;
}

const OPENERS: ((site: Site) => string)[] = [
  field,
  field,
  overlap,
  pick,
  all,
  match,
  located((site, where) => `.path(${quote(newName(site))}, ${where})`),
  located(
    ({ dice, current }, where) =>
      `.field(${quote(randomPath(dice, current, 0).keys)}).scope(${where})`,
  ),
  (site) => `.compute(${quote(newName(site))}, ${site.dice.pick(RESULTS)[0]})`,
  (site) => `.extend(${site.dice.pick(EXTENSIONS)})`,
  (site) =>
    site.depth ? `.group(${quote(newName(site))}, ${nested(site, site.current)})` : field(site),
];

/** Writes the steps of a random chain that compiles over the site's object. */
export function randomSteps(site: Site): string {
  const { dice, isWild } = site;
  const steps = dice.times(1, isWild ? 4 : 2, () => dice.pick(OPENERS)(site));
  if (dice.chance(0.25)) {
    steps.push(`.format('${dice.pick(FORMATS)}'${dice.chance(0.3) ? ', { deep: false }' : ''})`);
  }
  if (dice.chance(0.1)) steps.push('.dropNulls()');
  return steps.join('');
}
