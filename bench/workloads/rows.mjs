import { deepStrictEqual, strictEqual } from 'node:assert';
import { do_not_optimize } from 'mitata';
import { times } from '../harness/data.mjs';
import { map } from '../harness/library.mjs';
import { heapUse } from '../harness/memory.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT } from '../harness/names.mjs';
import { measureOnce } from '../harness/processes.mjs';
import { race } from '../harness/timing.mjs';
import { duration, factor, megabytes } from '../report/figures.mjs';

const createOrder = (id) => ({
  id,
  order_ref: `order-${id}`,
  note: id % 3 ? null : 'gift',
  unit_price: id % 500,
  quantity: 1 + (id % 7),
  customer: { id: id % 9973, full_name: 'Ada Lovelace' },
});

const byHand = (order) => ({
  id: order.id,
  orderRef: order.order_ref,
  note: order.note ?? '',
  customer: { id: order.customer.id, fullName: order.customer.full_name },
  total: order.unit_price * order.quantity,
});

// biome-ignore format: one field to a line
const describe = (start) =>
  start
    .pick('id', 'order_ref')
    .field('note').default('')
    .field('customer').fields((customer) => customer.pick('id', 'full_name'))
    .compute('total', (order) => order.unit_price * order.quantity)
    .format('camelCase');
const built = describe(map()).build();
const interpreted = describe(map()).build({ jit: false });

const candidates = {
  [HAND]: (rows) => rows.map(byHand),
  [BUILT]: (rows) => rows.map(built),
  [NO_JIT]: (rows) => rows.map(interpreted),
  [ONE_SHOT]: (rows) => describe(map(rows)).value(),
};

/** Every 101st row: comparing a million deeply would take longer than the rest of the workload. */
function check(name, rows) {
  const results = candidates[name](rows);
  strictEqual(results.length, rows.length);
  for (let index = 0; index < rows.length; index += 101) {
    deepStrictEqual(results[index], byHand(rows[index]), `${name} gives another row ${index}`);
  }
}

export async function measure() {
  const large = times(1_000_000, createOrder);
  const small = large.slice(0, 100_000);
  const timeRows = [];
  const memoryRows = [];
  for (const [name, pass] of Object.entries(candidates)) {
    check(name, large);
    // Once no result is left, V8 forgets their shape and drops the code it optimised for them.
    const samples = pass(small.slice(0, 1000));

    const timing = await race(
      { small: { input: () => small, pass }, large: { input: () => large, pass } },
      { rounds: 5, long: true },
    );
    const growth = timing.ratio('large', 'small');
    const durations = ['small', 'large'].map((size) => duration(timing.time(size)));
    timeRows.push([`time: ${name}`, ...durations, factor(growth)]);

    do_not_optimize(samples);

    const [few, many] = [small, large].map((rows) => heapUse(() => pass(rows)));
    const overhead = many.peak / many.kept;
    const peaks = [few, many].map(({ peak }) => megabytes(peak));
    memoryRows.push([`peak heap: ${name}`, ...peaks, factor(overhead)]);
  }
  return {
    title: 'Many rows',
    head: ['measure', '100,000 rows', '1,000,000 rows', 'ratio'],
    rows: [...timeRows, ...memoryRows],
  };
}

export const table = () => measureOnce('rows');
