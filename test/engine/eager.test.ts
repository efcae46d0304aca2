import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { compile, configure, fromSchema, map } from '../../src/index.js';
import { type Attempts, generationIsForbidden, watchFunction } from '../watch-function.js';

const model = { id: 1, u: { n: 2, pw: 3 } };
const expected = { id: 1, u: { n: 2 }, kind: 'user' };
const steps = (b) =>
  b
    .pick('id')
    .field('u')
    .fields((u) => u.pick('n'))
    .extend(() => ({ kind: 'user' }));

test("jit: 'eager' gives the same result, also where the host refuses", () => {
  expect(steps(map()).build({ jit: 'eager' })(model)).toStrictEqual(expected);
});

test('another word is refused', () => {
  expect(() => map().build({ jit: 'now' })).toThrow(/^\.build\(\): jit/);
  expect(() => compile([], { jit: 'now' })).toThrow(/^options: jit/);
  expect(() => configure({ jit: 'now' })).toThrow(/^configure\(\): jit/);
});

describe.skipIf(generationIsForbidden)("jit: 'eager'", () => {
  let attempts: Attempts;
  beforeEach(() => {
    attempts = watchFunction();
  });
  afterEach(() => {
    attempts.stop();
    configure({ jit: true });
  });

  test.each([
    ['.build()', () => steps(map()).build({ jit: 'eager' })],
    ['a schema chain', () => steps(fromSchema(z.any())).build({ jit: 'eager' })],
    ['compile', () => compile(steps(map()).toFields(), { jit: 'eager' })],
    ['configure', () => configure({ jit: 'eager' }) ?? steps(map()).build()],
  ])('in %s generates before the first call, and never again', (_, build) => {
    const run = build();
    expect(attempts.sources).toHaveLength(1);
    for (let round = 0; round < 300; round++) expect(run(model)).toStrictEqual(expected);
    expect(attempts.sources).toHaveLength(1);
  });

  test('gives way to jit: false on either side', () => {
    configure({ jit: false });
    steps(map()).build({ jit: 'eager' })(model);
    configure({ jit: 'eager' });
    steps(map()).build({ jit: false })(model);
    expect(attempts.sources).toEqual([]);
  });
});
