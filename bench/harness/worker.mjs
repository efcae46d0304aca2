// Runs one workload, and hands its table to run.mjs. To profile a workload, start this file itself:
// node --expose-gc --cpu-prof bench/harness/worker.mjs summary
import { toText } from '../report/table.mjs';
import { runOtherMappers } from './other-mappers.mjs';

runOtherMappers();
const { default: workload } = await import(`../workloads/${process.argv[2]}.mjs`);
const table = await workload();
if (process.send) process.send(table);
else console.log(toText(table));
