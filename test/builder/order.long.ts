import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { map } from '../../src/index.js';
import { gives } from './check.js';

test('steps run in the order written', () => {
  const describe = (value) => `<${value}>`;
  const big = (n) => n > 1;
  gives({}, (b) => b.field('x').default(0).map(describe), { x: '<0>' });
  gives({}, (b) => b.field('x').map(describe).default(0), { x: '<undefined>' });
  gives(
    { x: 1 },
    (b) =>
      b
        .field('x')
        .map(() => null)
        .default(0),
    { x: 0 },
  );
  gives(
    { x: [1, 2, 3] },
    (b) =>
      b
        .field('x')
        .filter(big)
        .map((xs) => xs.length),
    { x: 2 },
  );
  gives({}, (b) => b.field('x').default([1, 2]).filter(big), { x: [2] });
  gives({}, (b) => b.field('x').filter(big).default([1, 2]), { x: [1, 2] });
});

// The model: each step is a plain function of the value, which tells `log` of each callback.

const isObject = (value) => typeof value === 'object' && value !== null;
const eachObject = (value, change) =>
  Array.isArray(value)
    ? value.map((item) => eachObject(item, change))
    : isObject(value)
      ? change(value)
      : value;
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const calling = (step, call, applies) => ({
  name: `${step}(${call})`,
  add: (chain, log) => chain[step]((value) => log(call, value)),
  run: (value, log) => applies(value, (input) => log(call, input)),
});
const mapStep = (call) => calling('map', call, (value, f) => f(value));
const presentStep = (call) =>
  calling('mapPresent', call, (value, f) => (value == null ? value : f(value)));
const filterStep = (call) =>
  calling('filter', call, (value, f) => (Array.isArray(value) ? value.filter(f) : value));
const defaultStep = (fallback) => ({
  name: `default(${JSON.stringify(fallback)})`,
  add: (chain) => chain.default(fallback),
  run: (value) => value ?? fallback,
});
const omitStep = (key) => ({
  name: `omit(${key})`,
  add: (chain) => chain.omit(key),
  run: (value) => eachObject(value, ({ [key]: _, ...rest }) => rest),
});
const fieldsStep = (describe, change) => ({
  name: `fields(${describe})`,
  add: (chain) => chain.fields(describe),
  run: (value) => eachObject(value, (object) => defined(change(object))),
});

const STEPS = [
  mapStep((value) => [value ?? 'none', { a: 1, b: 2 }]),
  mapStep((value) => (value == null ? { a: 0, b: 1 } : null)),
  mapStep((value) => (Array.isArray(value) ? value[0] : undefined)),
  presentStep((value) => ({ a: value, b: 3 })),
  presentStep((value) => (Array.isArray(value) ? value.at(-1) : null)),
  filterStep((item) => item?.a),
  filterStep((item) => !item?.b),
  defaultStep([{ a: 4, b: 5 }, 0]),
  defaultStep(null),
  defaultStep(undefined),
  omitStep('a'),
  omitStep('b'),
  fieldsStep(
    (b) => b.field('a').rename('b').field('b').rename('a'),
    ({ a, b }) => ({ b: a, a: b }),
  ),
  fieldsStep(
    (b) => b.all().field('b').default(6),
    (object) => ({ ...object, b: object.b ?? 6 }),
  ),
  // As a plain list, this one would be a group.
  fieldsStep(
    (b) => b.path('a', '.b'),
    ({ b }) => ({ a: b }),
  ),
];

/** Each way to open a field: the step, where the value lies, and where the result lands. */
const atX = (x) => ({ x });
const inList = (x) => ({ xs: [{ x }] });
const OPENERS = [
  [(b) => b.field('x'), atX, (x) => defined({ x })],
  [(b) => b.field('x').rename('y'), atX, (y) => defined({ y })],
  [(b) => b.field('y').scope('x'), (x) => ({ x, y: { y: 1 } }), (y) => defined({ y })],
  [(b) => b.path('y', 'x'), atX, (y) => defined({ y })],
  [(b) => b.compute('y', ({ x }) => x), atX, (y) => defined({ y })],
  [(b) => b.field('m.*'), (x) => ({ m: { x } }), (x) => ({ m: defined({ x }) })],
  [(b) => b.field('xs.*'), (x) => ({ xs: [x] }), (x) => ({ xs: [x ?? null] })],
  [(b) => b.field('xs.*.x'), inList, (x) => ({ xs: [defined({ x })] })],
  [
    (b) => b.field('m.*').scope('m.*.x'),
    (x) => ({ m: { k: { x } } }),
    (k) => ({ m: defined({ k }) }),
  ],
  // The first step keeps a later `.omit()` from working on the object itself.
  [(b) => b.all().mapPresent((x) => x), atX, (x) => defined({ x })],
];

const VALUES = [
  undefined,
  null,
  0,
  { a: 1, b: 2 },
  [],
  [{ a: 1 }, { b: 2 }, null, { a: 3, b: null }, [{ a: 0, b: 4 }]],
];

function compare([open, toModel, toResult], steps, value) {
  const logger = (calls) => (call, input) => {
    calls.push([call, input]);
    return call(input);
  };
  const [expectedCalls, calls] = [[], []];
  const expected = steps.reduce((now, step) => step.run(now, logger(expectedCalls)), value);
  const describe = (log) => (b) => steps.reduce((chain, step) => step.add(chain, log), open(b));
  const result = describe(logger(calls))(map(toModel(value))).value();
  // Both sides name the chain, so that a failure shows it.
  const chain = [open, ...steps.map(({ name }) => name)].join('.');
  assert.deepStrictEqual(
    { chain, value, result, calls },
    { chain, value, result: toResult(expected), calls: expectedCalls },
  );
  return () => gives(toModel(value), describe(logger([])), toResult(expected));
}

test('every two steps do what they do one by one', () => {
  for (const opener of OPENERS) {
    for (const first of STEPS) {
      for (const second of STEPS) {
        for (const value of VALUES) compare(opener, [first, second], value);
      }
    }
  }
});

test('so does any sequence of steps, however the chain is run', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...OPENERS),
      fc.array(fc.constantFrom(...STEPS), { maxLength: 7 }),
      fc.constantFrom(...VALUES),
      (opener, steps, value) => compare(opener, steps, value)(),
    ),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  );
});
