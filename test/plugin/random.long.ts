import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MappingError, map } from '../../src/index.js';
import { chainOf, chains, listener, models } from '../engine/differential-cases.js';
import { asWritten, noteSteps, tally, throughPlugin } from './replay.js';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 100),
};

noteSteps();

/** Shows key order and holes. A part of the source, which is frozen, shows as itself. */
function show(value, parts: unknown[]): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Object.isFrozen(value) || value instanceof Date) {
    if (!parts.includes(value)) parts.push(value);
    return `part ${parts.indexOf(value)}`;
  }
  if (value instanceof Error) return [`${value}`, value.path, show(value.cause, parts)];
  const entries = Object.entries(value).map(([key, item]) => [key, show(item, parts)]);
  return [Array.isArray(value) && value.length, entries];
}

/** The calls of the callbacks, and then the result or the error. */
function observe(run: () => unknown, parts: unknown[]) {
  const log: unknown[] = [];
  listener.hear = (call) => log.push(show(call, parts));
  try {
    return { log, result: show(run(), parts) };
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    return { log, error: show(error, parts) };
  }
}

test('a random chain does the same compiled, built or in one shot', () => {
  const property = fc.property(chains, models, (steps, inputs) => {
    const parts: unknown[] = [];
    const chain = chainOf(steps);
    const [plain, compiled] = [asWritten(chain, 'build'), throughPlugin(chain, 'build')];
    for (const input of inputs) {
      expect(observe(() => compiled(input), parts)).toEqual(observe(() => plain(input), parts));
    }
    const once = chainOf(steps, map(inputs[0], { given: true }));
    expect(observe(() => throughPlugin(once, 'value'), parts)).toEqual(
      observe(() => asWritten(once, 'value'), parts),
    );
  });
  fc.assert(property, settings);
  expect(tally).toEqual({ compiled: settings.numRuns * 2, leftAlone: new Set() });
});
