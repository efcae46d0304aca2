import { setTimeout } from 'node:timers/promises';
import { do_not_optimize, measure } from 'mitata';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The mean time of a pass, in nanoseconds. The input is made outside the clock. */
async function timePass({ input, pass }, milliseconds) {
  const { avg } = await measure(
    function* () {
      yield { 0: input, bench: (data) => do_not_optimize(pass(data)) };
    },
    {
      min_cpu_time: milliseconds * 1e6,
      min_samples: 1,
      // A pass is a batch already.
      warmup_threshold: -1,
      gc: false,
    },
  );
  return avg;
}

/** One pass on an emptied heap, for passes so long that mitata's own warm-up would double the run. */
async function timeLongPass({ input, pass }) {
  const data = input();
  do_not_optimize(undefined);
  globalThis.gc();
  // The collector goes on sweeping in the background, which would slow the start of the pass.
  await setTimeout(30);
  const start = performance.now();
  do_not_optimize(pass(data));
  return (performance.now() - start) * 1e6;
}

/**
 * Times `{ name: { input, pass } }` in rounds, each candidate taking its turn, so that a slow
 * moment of the machine falls on all of them. The first round only warms up.
 */
export async function race(candidates, { rounds = 15, milliseconds = 20, long = false } = {}) {
  const names = Object.keys(candidates);
  const results = [];
  for (let round = 0; round <= rounds; round++) {
    const result = {};
    for (const name of round % 2 ? names.toReversed() : names) {
      result[name] = long
        ? await timeLongPass(candidates[name])
        : await timePass(candidates[name], round ? milliseconds : milliseconds * 4);
    }
    if (round) results.push(result);
  }
  return {
    time: (name) => median(results.map((result) => result[name])),
    ratio: (name, other) => median(results.map((result) => result[name] / result[other])),
  };
}
