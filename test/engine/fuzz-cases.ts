import fc from 'fast-check';

/** Quick and seeded, unless FUZZ_RUNS asks for a long run. FUZZ_SEED picks the seed. */
export const runs = (quick: number) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? quick),
  seed: Number(process.env.FUZZ_SEED ?? 20),
});

export const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];

export function deepFreeze(value) {
  const seen = new Set([value]);
  for (const item of seen) {
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    Object.freeze(item);
    for (const key of Object.keys(item)) seen.add(item[key]);
  }
  return value;
}

/** A value as plain arrays, so that comparing minds the order of keys and takes any key for data. */
export function outline(value, sorted = false) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return ['array', ...Array.from(value, (item) => outline(item, sorted))];
  const keys = sorted ? Object.keys(value).sort() : Object.keys(value);
  return [{}.toString.call(value), ...keys.map((key) => [key, outline(value[key], sorted)])];
}

// Lists and data draw on the same few keys, so that most paths lead somewhere.
const often = (weight, arbitrary) => ({ weight, arbitrary });
const rarely = (arbitrary, odds) =>
  fc.oneof(often(odds, fc.constant(undefined)), often(1, arbitrary));
const ODD_KEYS = [
  '0',
  '1',
  'a_b',
  'aB',
  'x.y',
  '*',
  '',
  '__proto__',
  'constructor',
  'length',
  'null',
];
const key = fc.oneof(
  often(8, fc.constantFrom('a', 'b', 'c')),
  often(1, fc.constantFrom(...ODD_KEYS)),
);

const leaf = fc.constantFrom(1, 2, 0, 'text', '', false, null, undefined, new Date(0));
const objectOf = (value) =>
  fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);

function dataOf(depth) {
  if (!depth) return leaf;
  const inner = dataOf(depth - 1);
  return fc.oneof(
    often(2, leaf),
    often(4, objectOf(inner)),
    often(1, fc.array(inner, { maxLength: 3 })),
    often(1, fc.array(objectOf(inner), { maxLength: 3 })),
  );
}

const record = fc.record({ a: dataOf(3), b: dataOf(2), c: dataOf(1) }, { noNullPrototype: true });
export const models = fc.oneof(
  often(6, record),
  often(1, fc.array(record, { maxLength: 3 })),
  often(1, dataOf(3)),
);

export const WILD = Symbol('*');
const segment = fc.oneof(often(6, key), often(4, fc.constant(WILD)), often(1, fc.nat(1)));
export const segments = fc.array(segment, { minLength: 1, maxLength: 3 });

/** Writes a path by the documented syntax, apart from the library's own writer. */
export const spell = (steps) =>
  steps
    .map((step, index) => {
      if (typeof step === 'number') return `[${step}]`;
      if (step === '') return '[""]';
      const name = step === WILD ? '*' : [...step].map((c) => ('.*[\\'.includes(c) ? `\\${c}` : c));
      return (index ? '.' : '') + [...name].join('');
    })
    .join('');

const path = segments.map(spell);
const place = fc.oneof(
  often(4, path),
  often(
    2,
    path.map((text) => `.${text}`),
  ),
  often(1, fc.constant('.')),
);

const omitted = fc.oneof(
  often(5, path),
  often(
    1,
    path.map((text) => `**.${text}`),
  ),
);

const same = ({ value }) => value;
const itself = (value) => value;
const nothing = () => undefined;
const throwing = () => {
  throw new Error('no');
};
const wrapped = ({ value }) => ({ a: value, b: [value] });
const inputs = ({ key, model, parentModel, parent }) => [key, model, parentModel, parent];

function stageOf(list) {
  return {
    default: rarely(fc.constantFrom(0, null, { a: 1 }, [], nothing), 8),
    mapping: rarely(fc.constantFrom(same, nothing, throwing, wrapped, inputs), 5),
    filter: rarely(fc.constantFrom(Boolean, throwing), 12),
    fields: list ? rarely(list, 1) : fc.constant(undefined),
    omit: rarely(fc.array(omitted, { minLength: 1, maxLength: 2 }), 5),
    format: rarely(fc.constantFrom(...FORMATS), 20),
    start: rarely(place, 20),
    newRoot: rarely(fc.constant(true), 12),
    required: rarely(fc.constant(true), 20),
    mapper: rarely(fc.constantFrom(itself, nothing, throwing), 20),
    dropNulls: rarely(fc.constant(true), 20),
    deepFormat: rarely(fc.boolean(), 20),
  };
}

const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** Another path with as many wildcards. */
function rename(from, to) {
  const count = (steps) => steps.filter((step) => step === WILD).length;
  const steps = [...to];
  while (count(steps) > count(from)) steps[steps.indexOf(WILD)] = 'n';
  while (count(steps) < count(from)) steps.push(WILD);
  return spell(steps);
}

const toField = ({ from, to, source, ...rest }) =>
  defined({
    key: spell(from),
    newKey: to && rename(from, to),
    ...(source && { [source[0]]: source.slice(1).join('') }),
    ...rest,
  });

function listOf(depth) {
  const inner = depth ? listOf(depth - 1) : undefined;
  const from = fc.oneof(
    often(1, fc.constant([WILD])),
    often(
      1,
      key.map((name) => [name]),
    ),
    often(2, segments),
  );
  const field = fc
    .record({
      from,
      to: rarely(segments, 4),
      source: rarely(fc.tuple(fc.constantFrom('path', 'scope'), place), 4),
      merge: rarely(fc.constant(true), 12),
      keepKeys: rarely(fc.constantFrom(true, 'deep'), 20),
      pipe: rarely(fc.array(fc.record(stageOf(inner)).map(defined), { maxLength: 2 }), 15),
      ...stageOf(inner),
    })
    .map(toField);
  const extension = fc
    .constantFrom(itself, nothing, throwing)
    .map((extend) => ({ key: '.', extend }));
  const kinds = [often(20, field), often(10, from.map(spell)), often(1, extension)];
  if (inner) {
    const cases = fc.record({ 1: inner, text: inner }, { noNullPrototype: true });
    kinds.push(often(1, fc.record({ key: fc.constant('c'), cases, otherwise: inner })));
  }
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 3 });
}

/** Valid lists that use every property. */
export const lists = listOf(2);

export const options = fc
  .record({
    scope: rarely(path, 8),
    format: rarely(fc.constantFrom(...FORMATS), 4),
    deepFormat: rarely(fc.constant(false), 6),
    dropNulls: rarely(fc.constant(true), 10),
    instances: rarely(fc.constant('data'), 4),
    mappingModel: rarely(fc.constant('current'), 10),
  })
  .map(defined);

// Two keys and few properties, so that entries often meet in one place of the result.
const few = fc.constantFrom('a', 'b');
const fewSegments = fc.array(
  fc.oneof(often(6, few), often(5, fc.constant(WILD)), often(1, fc.constantFrom(0, '0'))),
  { minLength: 1, maxLength: 3 },
);
const fewPath = fewSegments.map(spell);

function denseDataOf(depth) {
  if (!depth) return leaf;
  const inner = denseDataOf(depth - 1);
  return fc.oneof(
    often(1, leaf),
    often(5, fc.record({ a: inner, b: inner }, { requiredKeys: [], noNullPrototype: true })),
    often(2, fc.array(inner, { maxLength: 2 })),
  );
}

function denseListOf(depth) {
  const field = fc
    .record({
      from: fewSegments,
      to: rarely(fewSegments, 5),
      source: rarely(
        fc.tuple(fc.constantFrom('path', 'scope'), fc.constantFrom('', '.'), fewPath),
        5,
      ),
      default: rarely(fc.constantFrom(0, { a: 1 }), 12),
      mapping: rarely(fc.constantFrom(same, nothing, inputs), 8),
      omit: rarely(fc.array(fewPath, { minLength: 1, maxLength: 2 }), 3),
      fields: depth ? rarely(denseListOf(depth - 1), 2) : fc.constant(undefined),
    })
    .map(toField);
  return fc.array(fc.oneof(often(5, field), often(1, fc.constant('*'))), {
    minLength: 1,
    maxLength: 3,
  });
}

export const denseModels = denseDataOf(4);
export const denseLists = denseListOf(2);
