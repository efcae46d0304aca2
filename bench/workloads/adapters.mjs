import { deepStrictEqual } from 'node:assert';
import { adapters, loadAdapter } from '../harness/adapters.mjs';
import { compare, medianOf } from '../harness/compare.mjs';
import { repeat } from '../harness/data.mjs';
import { loadPlugin } from '../harness/library.mjs';
import { BUILT, HAND } from '../harness/names.mjs';
import { selected } from '../harness/only.mjs';
import { measureOften } from '../harness/processes.mjs';
import { median } from '../harness/timing.mjs';
import { duration, factor } from '../report/figures.mjs';

const COMPILED = 'fieldwright, with the plugin';

/** A chain writes no key for `undefined`, and its keys may come in another order. */
const asJson = (value) => JSON.parse(JSON.stringify(value));
const check = (actual, expected, message) =>
  deepStrictEqual(asJson(actual), asJson(expected), message);

const names = selected(Object.fromEntries(adapters.map((name) => [name]))).map(([name]) => name);

export async function measure() {
  const plugin = await loadPlugin();
  const figures = {};
  for (const name of names) {
    const { samples, byHand, chain } = await loadAdapter(name);
    const compiled = await loadAdapter(name, [plugin.esbuild()]);
    const candidates = { [HAND]: byHand, [BUILT]: chain, [COMPILED]: compiled.chain };
    figures[name] = await compare({
      rows: repeat(samples, 1000),
      checkedRows: samples,
      candidates,
      check,
    });
  }
  return figures;
}

export async function table() {
  const runs = await measureOften('adapters');
  const figureOf = (name, candidate, figure) =>
    medianOf(
      runs.map((run) => run[name]),
      candidate,
      figure,
    );
  const columns = [BUILT, COMPILED].map((candidate) =>
    names.map((name) => figureOf(name, candidate, 'ratio')),
  );
  const rows = names.map((name, row) => [
    name,
    duration(figureOf(name, HAND, 'time')),
    ...columns.map((ratios) => factor(ratios[row])),
  ]);
  return {
    title: 'Adapters',
    head: ['adapter', 'by hand', 'built', 'with the plugin'],
    rows: [...rows, ['median', '', ...columns.map((ratios) => factor(median(ratios)))]],
  };
}
