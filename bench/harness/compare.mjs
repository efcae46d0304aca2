import { deepStrictEqual } from 'node:assert';
import { atLeast, atMost, duration, factor } from '../report/figures.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT, USE_TRANSFORM, VUE_API } from './names.mjs';
import { race } from './timing.mjs';

/** A target: at most `limit` times the time of the hand-written function. */
export const within = (limit) => (name, timing) => ({
  target: `at most ${limit}×`,
  ...atMost(timing.ratio(name, HAND), limit),
});

/** A target: at least `limit` times as fast as another candidate. */
export const fasterThan = (other, limit) => (name, timing) => {
  const ratio = timing.ratio(other, name);
  return { target: `${limit}× faster than ${other}`, ...atLeast(ratio, limit, factor(ratio)) };
};

export const MAPPER_TARGETS = {
  [BUILT]: within(1.25),
  [NO_JIT]: within(15),
  [ONE_SHOT]: fasterThan(VUE_API, 5),
  [USE_TRANSFORM]: fasterThan(VUE_API, 5),
};

/**
 * Times functions from rows to results against the hand-written one. Each candidate spells out
 * its own loop: a shared loop would add the cost of an indirect call to all, and flatten the ratios.
 */
export async function compare({ title, rows, checkedRows = rows, candidates, targets, warmUp }) {
  const entries = Object.entries(candidates);
  // Before and after, since a mapper runs other code once it is hot.
  const check = () => {
    const expected = candidates[HAND](checkedRows);
    for (const [name, pass] of entries) {
      deepStrictEqual(pass(checkedRows), expected, `${title}: ${name} gives another output`);
    }
  };
  check();
  const timing = await race(
    Object.fromEntries(entries.map(([name, pass]) => [name, { input: () => rows, pass }])),
    { warmUp },
  );
  check();

  const bars = entries
    .map(([name]) => ({ name, ratio: timing.ratio(name, HAND) }))
    .sort((a, b) => a.ratio - b.ratio);
  return {
    title,
    bars,
    head: ['candidate', 'time an object', 'of hand-written'],
    rows: bars.map(({ name, ratio }) => ({
      cells: [name, duration(timing.time(name) / rows.length), factor(ratio)],
      ...targets[name]?.(name, timing),
    })),
  };
}
