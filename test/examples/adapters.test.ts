import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { warmUp } from '../../src/run/jit.js';
import { freeze } from '../engine/check.js';
import { watchFunction } from '../watch-function.js';

const folder = new URL('../../examples/adapters/', import.meta.url);

/** A literal holds `undefined` where a chain writes no key. */
function withoutUndefined(value) {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutUndefined(inner)]));
}

test.each(readdirSync(folder))('%s gives what its twin gives, cold and hot', async (file) => {
  const { byHand, chain, samples } = await import(new URL(file, folder).href);
  const attempts = watchFunction();
  onTestFinished(attempts.stop);
  const expected = freeze(samples).map((sample) => withoutUndefined(byHand(sample)));

  for (let round = 0; round <= warmUp.runs * 2; round++) {
    const results = samples.map((sample) => chain(sample));
    assert.deepStrictEqual(results, expected);
    expect(Object.keys(results[0])).toEqual(Object.keys(expected[0]));
  }
  assert.deepStrictEqual(chain(samples), expected);
  expect(attempts.sources).not.toEqual([]);
  expect(attempts.errors).toEqual([]);
});
