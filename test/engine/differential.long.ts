import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { compile, MappingError, useTransform } from '../../src/index.js';
import { warmUp } from '../../src/run/jit.js';
import { type Attempts, watchFunction } from '../watch-function.js';
import { chainOf, chains, listener, lists, models, options } from './differential-cases.js';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 1000),
};

const ids = new WeakMap<object, number>();
let nextId = 0;

/** Shows key order, holes and `undefined`. A part of the source, which is frozen, shows as itself. */
function show(value): string {
  if (typeof value !== 'object' || !value) return `${typeof value} ${value}`;
  if (Object.isFrozen(value) || value instanceof Date) {
    if (!ids.has(value)) ids.set(value, nextId++);
    return `#${ids.get(value)}`;
  }
  if (value instanceof Error) {
    return `${value} ${value instanceof MappingError ? show([value.path, value.cause]) : ''}`;
  }
  const kind = Array.isArray(value)
    ? value.length
    : Object.getPrototypeOf(value) === Object.prototype;
  return `${kind}{${Object.keys(value).map((key) => `${key}: ${show(value[key])}`)}}`;
}

/** All that can be seen of mapping the models: callbacks, reports, results and errors, in order. */
function observe(inputs, create: (onError) => (model) => unknown): string[] {
  const log: string[] = [];
  listener.hear = (call) => log.push(`call ${show(call.map(byName))}`);
  const run = create((error) => log.push(`report ${show(error)}`));
  for (const input of inputs) {
    try {
      log.push(`result ${show(run(input))}`);
    } catch (error) {
      if (!(error instanceof MappingError)) throw error;
      log.push(`throw ${show(error)}`);
    }
  }
  return log;
}

/** The order of a callback's named arguments means nothing. */
const byName = (given) =>
  given?.context ? Object.entries(given).sort(([a], [b]) => a.localeCompare(b)) : given;

// The other projects only change the settings that this file makes for itself.
describe.runIf(warmUp.runs > 0)('generated code does what the closures do', () => {
  const { runs } = warmUp;
  let attempts: Attempts;
  let seen: Record<string, number>;

  beforeEach(() => {
    attempts = watchFunction();
    seen = { generated: 0, call: 0, result: 0, throw: 0 };
  });

  afterEach(() => {
    attempts.stop();
    warmUp.runs = runs;
    expect(attempts.errors).toEqual([]);
    expect(seen.generated).toBeGreaterThan(settings.numRuns * 0.7);
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(settings.numRuns / 10);
  });

  /** With a warm-up of 1, generated code takes over in the middle of the data. */
  const warmUps = fc.constantFrom(0, 0, 0, 1);

  function compare(inputs, warmUpRuns: number, create: (jit: boolean, onError) => unknown) {
    warmUp.runs = warmUpRuns;
    attempts.sources.length = 0;
    const expected = observe(inputs, (onError) => create(false, onError));
    expect(attempts.sources).toEqual([]);
    expect(observe(inputs, (onError) => create(true, onError))).toEqual(expected);
    seen.generated += Math.sign(attempts.sources.length);
    for (const line of expected) {
      const [kind] = line.split(' ', 1);
      if (kind in seen) seen[kind]++;
    }
  }

  test.each([
    ['compile', compile],
    ['useTransform', (fields, given) => (model) => useTransform(model, fields, given).value],
  ])('%s', (_, prepare) => {
    const property = fc.property(lists, options, models, warmUps, (list, given, inputs, warm) => {
      const fields = [...list[0]];
      if (list[1]) fields.push({ key: list[1], fields });
      compare(inputs, warm, (jit, report) =>
        prepare(fields, {
          ...given,
          jit,
          onError: given.onError === 'report' ? report : given.onError,
        }),
      );
    });
    fc.assert(property, settings);
  });

  test('chains', () => {
    const property = fc.property(
      chains,
      models,
      warmUps,
      fc.boolean(),
      (steps, inputs, warm, stops) => {
        const chain = chainOf(steps);
        // A chain stops at its first error, so half of the runs go on past it.
        compare(inputs, warm, (jit, onError) =>
          stops
            ? chain.build({ jit })
            : compile(chain.toFields(), { ...chain.toOptions(), jit, onError }),
        );
      },
    );
    fc.assert(property, settings);
  });
});
