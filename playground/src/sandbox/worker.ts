import * as helpers from '../../../src/object/index.js';
import { sourceOf } from '../../../src/run/source-of.js';
import { finish } from './finish.js';
import { printError, printList, printValue } from './print.js';
import { type Job, type Outcome, SUBJECT } from './protocol.js';
import { type List, watchLibrary } from './watch.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs the code, and gives the value that it wants shown. */
async function evaluate(code: string, data: unknown, library: { map: unknown }): Promise<unknown> {
  const modules = new Map<string, unknown>([
    ['fieldwright', library],
    ['fieldwright/object', helpers],
  ]);
  let subject: unknown;
  const scope = {
    data,
    map: library.map,
    exports: {},
    require(name: string) {
      if (modules.has(name)) return modules.get(name);
      throw new Error(
        `Cannot import '${name}': the playground has only ${[...modules.keys()].join(' and ')}.`,
      );
    },
    [SUBJECT](value: unknown) {
      subject = value;
      return value;
    },
  };
  // The block lets the code declare a `data` or `map` of its own.
  await new AsyncFunction(...Object.keys(scope), `'use strict'; {\n${code}\n}`)(
    ...Object.values(scope),
  );
  return subject;
}

/** What the work gives as text, or why it failed. */
function attempt(work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    return { error: printError(error) };
  }
}

const describe = (list: List | undefined): Outcome =>
  list ? { fields: printList(list), generated: sourceOf(list.fields, list.options) } : {};

async function run({ code, json, forEachItem }: Job, port: MessagePort): Promise<Outcome> {
  const { library, listBehind } = watchLibrary();
  const data: unknown = JSON.parse(json);
  let subject: unknown;
  let print: () => Outcome;

  port.postMessage('started');
  try {
    subject = await evaluate(code, data, library);
    const result = finish(subject, data, forEachItem);
    print = () => ({ result: printValue(result) });
  } catch (error) {
    print = () => ({ error: printError(error) });
  }
  port.postMessage('ran');

  return { ...attempt(() => describe(listBehind(subject))), ...attempt(print) };
}

self.onmessage = async ({ data, ports: [port] }: MessageEvent<Job>) => {
  port?.postMessage(await run(data, port));
};
