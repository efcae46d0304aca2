// npm run bench                 every workload
// npm run bench -- summary flat the workloads whose names start with these words
// npm run bench -- --write      every workload, then rewrite docs/performance.md and its chart
// BENCH_DIST=dir                measure the build in dir, in place of dist/
// BENCH_ADAPTERS=dir            take the adapters from dir, in place of examples/adapters/
// BENCH_ONLY=text               within `adapters`, `scaling` and `helpers`, the rows whose names hold the text
import { parseArgs } from 'node:util';
import { writeDocs } from './report/docs.mjs';
import { describeMachine, toText } from './report/table.mjs';

const WORKLOADS = 'flat summary adapters omit camel cold rows scaling caches size helpers'.split(
  ' ',
);

function stop(message) {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const startsWith = (word) => (name) => name.startsWith(word);
const unknown = positionals.find((word) => !WORKLOADS.some(startsWith(word)));
if (unknown) stop(`No workload "${unknown}". Choose from: ${WORKLOADS.join(', ')}.`);
if (values.write && (positionals.length || process.env.BENCH_ONLY)) {
  stop('--write needs the whole run, so that all figures come from one.');
}

const chosen = positionals.length
  ? positionals.flatMap((word) => WORKLOADS.filter(startsWith(word)))
  : WORKLOADS;

console.log(describeMachine());
const tables = {};
for (const name of chosen) {
  const { table } = await import(`./workloads/${name}.mjs`);
  tables[name] = await table();
  console.log(`\n${name}: ${toText(tables[name])}`);
}
if (values.write) await writeDocs(tables);
