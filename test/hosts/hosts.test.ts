import { beforeAll, describe, expect, test } from 'vitest';
import { hermes, node, quickJs, workerd } from './hosts.js';

/** For each case, what Node's first call gives, however the mapper runs. */
let expected: object;

beforeAll(() => {
  const outcomes = Object.entries(node('cold-and-hot').outcomes);
  expected = Object.fromEntries(
    outcomes.map(([name, { cold }]) => [name, { cold, hot: cold, eager: cold }]),
  );
});

test('the outcomes on Node are results and mapping errors', () => {
  expect(expected['a nested object'].cold).toBe('{"id":1,"u":{"n":2}}');
  const failed = Object.keys(expected).filter((name) => JSON.parse(expected[name].cold).path);
  expect(failed).toEqual(['a callback that throws', 'a schema']);
});

describe.each(Object.entries({ V8: node, Hermes: hermes, QuickJS: quickJs }))('%s', (_, host) => {
  test("gives Node's outcomes, cold and in generated code", () => {
    const { outcomes, generation } = host('cold-and-hot');
    expect(outcomes).toEqual(expected);
    expect(generation.failures).toEqual([]);
    expect(generation.made).toBeGreaterThan(Object.keys(expected).length);
  });

  test("reports a stack overflow, even under onError: 'ignore'", () => {
    const { 'no overflow': ordinary, ...overflows } = host('overflow');
    expect(ordinary).toEqual(['ignored', 'ignored']);
    for (const [name, outcomes] of Object.entries(overflows)) {
      expect.soft(outcomes, name).toEqual(['MappingError', 'MappingError']);
    }
  });

  test('gives the whole result or throws, wherever the stack runs out', () => {
    for (const [name, outcomes] of Object.entries(host('full-stack'))) {
      expect.soft(outcomes, name).toEqual(['thrown', 'whole']);
    }
  });
});

test("workerd runs the code that jit: 'eager' generated at start-up, and needs no other", () => {
  const { outcomes, generated, atStartUp, atEnd } = workerd('worker');
  expect(outcomes).toEqual(expected);
  expect(generated).toEqual({ eager: true, lazy: false });
  expect(atStartUp.failures).toEqual([]);
  expect(atEnd.made).toBe(atStartUp.made);
  expect(atEnd.failures).toEqual([expect.stringContaining('EvalError')]);
});
