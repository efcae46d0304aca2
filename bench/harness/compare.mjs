import { deepStrictEqual } from 'node:assert';
import { duration, factor } from '../report/figures.mjs';
import { HAND } from './names.mjs';
import { median, race } from './timing.mjs';

/**
 * Times functions from rows to results against the hand-written one. Each candidate spells out
 * its own loop: a shared loop would add the cost of an indirect call to all, and flatten the ratios.
 */
export async function compare({ rows, checkedRows = rows, candidates, check = deepStrictEqual }) {
  const entries = Object.entries(candidates);
  // Before and after, since a mapper runs other code once it is hot.
  const checkAll = () => {
    const expected = candidates[HAND](checkedRows);
    for (const [name, pass] of entries)
      check(pass(checkedRows), expected, `${name} gives another output`);
  };
  checkAll();
  const timing = await race(
    Object.fromEntries(entries.map(([name, pass]) => [name, { input: () => rows, pass }])),
  );
  checkAll();
  return Object.fromEntries(
    entries.map(([name]) => [
      name,
      { time: timing.time(name) / rows.length, ratio: timing.ratio(name, HAND) },
    ]),
  );
}

/** The median of one candidate's figure over several runs of `compare`. */
export const medianOf = (runs, name, figure) => median(runs.map((run) => run[name][figure]));

/** The table for several runs of `compare`. With `rival`, a column says how much faster each is. */
export function comparison(title, runs, rival) {
  const bars = Object.keys(runs[0])
    .map((name) => ({ name, ratio: medianOf(runs, name, 'ratio') }))
    .sort((a, b) => a.ratio - b.ratio);
  const speedUp = (name) => factor(median(runs.map((run) => run[rival].ratio / run[name].ratio)));
  return {
    title,
    bars,
    head: [
      'candidate',
      'time an object',
      'of hand-written',
      ...(rival ? [`as fast as ${rival}`] : []),
    ],
    rows: bars.map(({ name, ratio }) => [
      name,
      duration(medianOf(runs, name, 'time')),
      factor(ratio),
      ...(rival ? [speedUp(name)] : []),
    ]),
  };
}
