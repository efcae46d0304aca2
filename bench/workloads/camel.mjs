import camelcaseKeys from 'camelcase-keys';
import { toCamelCaseKeys } from 'es-toolkit';
import { do_not_optimize } from 'mitata';
import { compare, comparison } from '../harness/compare.mjs';
import { payloads } from '../harness/data.mjs';
import { map } from '../harness/library.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT } from '../harness/names.mjs';
import { measureOften } from '../harness/processes.mjs';
import { median } from '../harness/timing.mjs';
import { duration, factor } from '../report/figures.mjs';

const spellings = new Map();

function camelCase(key) {
  let name = spellings.get(key);
  if (name === undefined) {
    name = key.replace(/(?<=.)_(.)/g, (_, letter) => letter.toUpperCase());
    spellings.set(key, name);
  }
  return name;
}

function byHand(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(byHand);
  const result = {};
  for (const key of Object.keys(value)) result[camelCase(key)] = byHand(value[key]);
  return result;
}

const chain = map().all().format('camelCase');
const built = chain.build();
const interpreted = chain.build({ jit: false });

// The libraries disagree by design on `_links`, `+1` and `org.opencontainers.image.url`. Such keys
// are timed like all others, and left out only where the outputs are compared.
const checkedRows = JSON.parse(JSON.stringify(payloads), (key, value) =>
  /^[_+-]|\./.test(key) ? undefined : value,
);

const RIVAL = 'camelcase-keys';

const candidates = {
  [HAND]: (rows) => rows.map(byHand),
  [BUILT]: (rows) => rows.map(built),
  [NO_JIT]: (rows) => rows.map(interpreted),
  [ONE_SHOT]: (rows) => rows.map((row) => map(row).all().format('camelCase').value()),
  [RIVAL]: (rows) => rows.map((row) => camelcaseKeys(row, { deep: true })),
  'es-toolkit': (rows) => rows.map((row) => toCamelCaseKeys(row)),
};

/** The mean time for a payload over one second of a candidate's work. */
function oneSecond(pass) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 1000; count += payloads.length)
    do_not_optimize(pass(payloads));
  return ((performance.now() - start) * 1e6) / count;
}

/** All candidates in turns, or the first two seconds of one that runs `alone`. */
export const measure = (alone) =>
  alone
    ? [oneSecond(candidates[alone]), oneSecond(candidates[alone])]
    : compare({ rows: payloads, checkedRows, candidates });

export async function table() {
  const inTurns = comparison('Deep camelCase', await measureOften('camel'), RIVAL);
  const own = await measureOften('camel', BUILT);
  const rival = await measureOften('camel', RIVAL);
  const seconds = ['first second', 'next second'].map((name, second) => {
    const [time, other] = [own, rival].map((runs) => median(runs.map((run) => run[second])));
    return [`${BUILT}, alone: ${name}`, duration(time), '', factor(other / time)];
  });
  return { ...inTurns, rows: [...inTurns.rows, ...seconds] };
}
