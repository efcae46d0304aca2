// npm run bench                 every workload
// npm run bench -- summary flat the workloads whose names start with these words
// npm run bench -- --write      every workload, then rewrite docs/performance.md and its chart
// BENCH_DIST=dir                measure dir/index.js and dir/object.js in place of dist/
// BENCH_ONLY=text               within `scaling` and `helpers`, the rows whose names hold the text
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { writeDocs } from './report/docs.mjs';
import { describeMachine, describeTargets, toText } from './report/table.mjs';

const WORKLOADS = 'flat summary omit camel rows scaling caches size helpers'.split(' ');

/**
 * If a literal's first results happen to survive a collection, V8 allocates all later ones in the
 * old generation. That makes a random candidate, the hand-written one too, ten times slower.
 */
const SHORT_LIVED = ['flat', 'summary', 'omit', 'camel'];

/** A process for each workload, so that its figures do not depend on which others ran. */
async function runWorkload(name) {
  const child = fork(new URL('harness/worker.mjs', import.meta.url), [name], {
    execArgv: [
      ...process.execArgv,
      ...(SHORT_LIVED.includes(name) ? ['--no-allocation-site-pretenuring'] : []),
    ],
  });
  let table;
  child.on('message', (message) => {
    table = message;
  });
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`The workload "${name}" failed`);
  return table;
}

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
if (!globalThis.gc) stop('Run node with --expose-gc, as `npm run bench` does.');

const chosen = positionals.length
  ? positionals.flatMap((word) => WORKLOADS.filter(startsWith(word)))
  : WORKLOADS;

console.log(describeMachine());
const tables = {};
for (const name of chosen) {
  tables[name] = await runWorkload(name);
  console.log(`\n${name}: ${toText(tables[name])}`);
}
console.log(`\n${describeTargets(Object.values(tables))}`);
if (values.write) await writeDocs(tables);
