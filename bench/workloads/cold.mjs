import { inProcesses } from '../harness/processes.mjs';
import { median } from '../harness/timing.mjs';
import { duration, factor } from '../report/figures.mjs';

const SCRIPT = new URL('../harness/first-call.mjs', import.meta.url);

const ROWS = {
  first: 'the first mapper of a process',
  further: 'each of 200 more, all different',
};

export async function table() {
  const ours = await inProcesses(21, SCRIPT, 'fieldwright');
  const zods = await inProcesses(21, SCRIPT, 'zod');
  const rows = Object.entries(ROWS).map(([figure, name]) => {
    const [time, zod] = [ours, zods].map((runs) => median(runs.map((run) => run[figure])));
    return [name, duration(time), duration(zod), factor(time / zod)];
  });
  return {
    title: 'The first call',
    head: ['define, build and map', 'fieldwright', 'Zod', 'of Zod'],
    rows,
  };
}
