// Measures a workload once, and hands the figures to run.mjs. To profile a workload, start this
// file itself: node --expose-gc --cpu-prof bench/harness/worker.mjs summary
import { runOtherMappers } from './other-mappers.mjs';

const [name, ...args] = process.argv.slice(2);
runOtherMappers();
const { measure } = await import(`../workloads/${name}.mjs`);
const figures = await measure(...args);
if (process.send) process.send(figures);
else console.log(figures);
