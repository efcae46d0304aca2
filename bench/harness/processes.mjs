import { fork } from 'node:child_process';
import { once } from 'node:events';

/** What a script sends back from a new process, which has Node's default flags but for `gc()`. */
export async function inProcess(script, ...args) {
  const child = fork(script, args, { execArgv: ['--expose-gc'] });
  let answer;
  child.on('message', (message) => {
    answer = message;
  });
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${script} ${args.join(' ')} failed`);
  return answer;
}

/** The answers of `count` processes, one after the other. */
export async function inProcesses(count, script, ...args) {
  const answers = [];
  while (answers.length < count) answers.push(await inProcess(script, ...args));
  return answers;
}

const WORKER = new URL('worker.mjs', import.meta.url);

/** What a workload's `measure` gives, in a process of its own: no other workload has a say in it. */
export const measureOnce = (workload, ...args) => inProcess(WORKER, workload, ...args);

/**
 * The same from five processes. If a literal's first results happen to survive a collection, V8
 * allocates all later ones in the old generation, which makes a random candidate of that process,
 * the hand-written one too, up to ten times slower. A median passes over that.
 */
export const measureOften = (workload, ...args) => inProcesses(5, WORKER, workload, ...args);
