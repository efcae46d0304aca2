import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { compile, expandWildcardFields, MappingError, map, useTransform } from '../../src/index.js';
import {
  deepFreeze,
  FORMATS,
  lists,
  models,
  options,
  outline,
  runs,
  segments,
  spell,
  WILD,
} from './fuzz-cases.js';

const builtIns = [
  Object.prototype,
  Array.prototype,
  Function.prototype,
  Date.prototype,
  Object,
  Array,
];
const describeBuiltIns = () =>
  builtIns.flatMap((object) =>
    Reflect.ownKeys(object).flatMap((key) => [
      key,
      Object.getOwnPropertyDescriptor(object, key).value,
    ]),
  );
const pristine = describeBuiltIns();

afterEach(() => expect(describeBuiltIns()).toEqual(pristine));

/** The objects in a value. */
function objectsIn(value) {
  const found = new Set([value]);
  for (const item of found) {
    if (typeof item === 'object' && item !== null)
      for (const inner of Object.values(item)) found.add(inner);
  }
  return [...found].filter((item) => typeof item === 'object' && item !== null);
}

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  key: fc.constantFrom('a', 'b', 'c', 'a_b', '0', '__proto__', 'constructor', 'toString', 'length'),
  maxDepth: 3,
});

/** Leaves out a case that is refused whatever `onError` says, since its rows cannot be followed. */
function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    fc.pre(!/an earlier field replaced the rows/.test(error.message));
    throw error;
  }
}

test('a valid list maps any data, and changes neither the data nor a prototype', () => {
  fc.assert(
    fc.property(lists, fc.oneof(models, anything), options, (fields, model, options) => {
      const before = outline(model);
      const own = new Set(objectsIn(model));
      const { value, getEmpty } = unlessRefused(() =>
        useTransform(model, deepFreeze(fields), deepFreeze(options)),
      );
      const prototypes = objectsIn([value, getEmpty()])
        .filter((object) => !own.has(object))
        .map(Object.getPrototypeOf);
      for (const prototype of prototypes) expect(builtIns).toContain(prototype);
      expect(outline(model)).toStrictEqual(before);
      expect(outline(compile(fields, options)(deepFreeze(model)))).toStrictEqual(outline(value));
    }),
    runs(1000),
  );
});

test("onError: 'throw' throws the first error that a handler would get", () => {
  fc.assert(
    fc.property(lists, models, options, (fields, model, options) => {
      const errors = [];
      const run = (onError) => outline(useTransform(model, fields, { ...options, onError }).value);
      const reported = unlessRefused(() => run((error) => errors.push(error)));
      expect(reported).toStrictEqual(run('ignore'));
      for (const error of errors) {
        expect(error).toBeInstanceOf(MappingError);
        expect(error.message).toMatch(
          /: (no$|merge needs|extend must|a value is required|.*length)/,
        );
      }
      if (errors.length) expect(() => run('throw')).toThrow(errors[0].message);
      else expect(run('throw')).toStrictEqual(reported);
    }),
    runs(1000),
  );
});

const junk = fc.oneof(
  fc.constantFrom(
    'a',
    '*',
    'a.*',
    '.',
    '**.a',
    '',
    'a..b',
    'a[',
    'deep',
    'camelCase',
    true,
    1,
    null,
    undefined,
    Object,
    Symbol('s'),
    [],
    ['a'],
    {},
  ),
  anything,
);
const withSome = (names, value) =>
  fc.array(fc.tuple(fc.constantFrom(...names), value), { maxLength: 3 }).map(Object.fromEntries);
const PROPERTIES =
  'key newKey path scope default mapping filter fields omit merge format keepKeys pipe cases otherwise start newRoot required mapper dropNulls deepFormat extend inline other'.split(
    ' ',
  );
const { junkList } = fc.letrec((tie) => ({
  junkField: withSome(PROPERTIES, fc.oneof({ maxDepth: 3 }, junk, tie('junkList'))).map((rest) => ({
    key: 'a',
    ...rest,
  })),
  junkList: fc.array(fc.oneof({ maxDepth: 3 }, junk, tie('junkField'), tie('junkField')), {
    maxLength: 2,
  }),
}));

/** The message of the `TypeError` that the work throws, if it does. */
function refusalOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return error.message;
  }
}

test('anything in place of a list works, or is refused by its place before data is read', () => {
  fc.assert(
    fc.property(fc.oneof(junkList, junkList, junk), models, (fields, model) => {
      const refusal = refusalOf(() => compile(fields));
      if (refusal) expect(refusal).toMatch(/^fields(\[\d+\].*)?: /s);
      expect(refusalOf(() => useTransform(model, fields).getEmpty())).toBe(refusal);
      expect(refusalOf(() => expandWildcardFields(fields, model))).toBe(refusal);
    }),
    runs(2000),
  );
});

test('anything in place of the options works, or is refused by name', () => {
  const given = withSome(
    [
      'scope',
      'format',
      'context',
      'onError',
      'mappingModel',
      'jit',
      'deepFormat',
      'dropNulls',
      'instances',
      'other',
    ],
    junk,
  );
  fc.assert(
    fc.property(fc.oneof(given, junk), models, (options, model) => {
      for (const work of [
        () => useTransform(model, ['*'], options),
        () => compile(['*'], options)(model),
      ]) {
        expect(refusalOf(work) ?? 'options: fine').toMatch(/^options: /);
      }
    }),
    runs(1000),
  );
});

test('any steps with any arguments make a chain that works, or throw a documented error', () => {
  const path = segments.map(spell);
  const callback = fc.constantFrom(
    (input) => input,
    () => undefined,
    (input) => input.a.b,
  );
  const inner = fc.constantFrom(
    (b) => b.all(),
    (b) => b.pick('a'),
    map().all().format('snake_case'),
    map().all().build(),
  );
  const fitting = {
    field: [path],
    pick: [path, fc.dictionary(path, path, { maxKeys: 2 })],
    extend: [callback],
    required: [],
    dropNulls: [],
    all: [],
    path: [path, path],
    compute: [path, callback],
    group: [path, inner],
    match: [path, fc.record({ 1: inner }), inner],
    rename: [path],
    scope: [path],
    filter: [callback],
    fields: [inner],
    map: [callback, callback],
    mapPresent: [callback],
    default: [anything],
    omit: [path],
    merge: [],
    keepKeys: [fc.constantFrom(undefined, 'deep')],
    format: [fc.constantFrom(...FORMATS), fc.constantFrom(undefined, { deep: false })],
    reverse: [],
  };
  const orJunk = (arbitrary) => fc.oneof({ arbitrary, weight: 9 }, { arbitrary: junk, weight: 1 });
  const step = fc.oneof(
    ...Object.entries(fitting).map(([name, given]) =>
      fc.tuple(fc.constant(name), fc.tuple(...given.map(orJunk))),
    ),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 5 }), models, (steps, model) => {
      try {
        const start = map().field('a');
        const chain = steps.reduce((built, [name, given]) => built[name](...given), start);
        chain.build()(deepFreeze(model));
      } catch (error) {
        if (error instanceof MappingError) return;
        expect(error).toBeInstanceOf(TypeError);
        expect(error.message).toMatch(/^(\.\w+\(\)|fields\[\d+\]).*: /s);
      }
    }),
    runs(2000),
  );
});

/** Every value that a path leads to through own keys. */
const find = (value, [step, ...rest]) => {
  if (step === undefined) return value === undefined ? [] : [value];
  if (typeof value !== 'object' || value === null) return [];
  const keys = Object.keys(value).filter((key) => step === WILD || key === `${step}`);
  return keys.flatMap((key) => find(value[key], rest));
};

test('an omitted path never appears in the output, and all else does', () => {
  const leaves = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => leaves(value[key], [...path, key]))
      : [[path, value]];
  const records = models.filter((model) => model?.constructor === Object);
  fc.assert(
    fc.property(records, fc.array(segments, { minLength: 1, maxLength: 3 }), (model, paths) => {
      const omit = paths.map(spell);
      // A named step passes through an array.
      const names = ([step, ...steps], [key, ...keys], holder) => {
        if (step === undefined || key === undefined) return step === undefined;
        if (step === WILD || `${step}` === key) return names(steps, keys, holder[key]);
        const passes = Array.isArray(holder) && !/^\d+$/.test(step);
        return passes && names([step, ...steps], keys, holder[key]);
      };
      const isOmitted = (path) => paths.some((steps) => names(steps, path, model));
      const kept = leaves(deepFreeze(model)).filter(
        ([path, value]) => value !== undefined && !isOmitted(path),
      );
      const inside = (fields) => useTransform({ x: model }, fields).value.x;
      for (const result of [
        useTransform(model, [{ key: '*', omit }]).value,
        map(model)
          .all()
          .omit(...omit)
          .value(),
        inside([{ key: 'x', omit }]),
        inside([{ key: 'x', omit, fields: ['*'] }]),
        inside(['*', { key: 'x.*', omit }]),
        useTransform([model], expandWildcardFields([{ key: '*', omit }], [model])).value[0],
      ]) {
        expect(paths.flatMap((steps) => find(result, steps))).toStrictEqual([]);
        expect(kept.map(([path]) => find(result, path))).toStrictEqual(
          kept.map(([, value]) => [value]),
        );
      }
    }),
    runs(1000),
  );
});
