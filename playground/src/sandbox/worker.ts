import * as helpers from '../../../src/object/index.js';
import { finish } from './finish.js';
import { generatedCode } from './generated-code.js';
import { printError, printList, printValue } from './print.js';
import { type Job, type Outcome, SUBJECT } from './protocol.js';
import { watchLibrary } from './watch.js';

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

async function run({ code, json, forEachItem }: Job): Promise<Outcome> {
  const { library, listBehind } = watchLibrary();
  const outcome: Outcome = {};
  let subject: unknown;
  try {
    const data: unknown = JSON.parse(json);
    subject = await evaluate(code, data, library);
    outcome.result = printValue(finish(subject, data, forEachItem));
  } catch (error) {
    outcome.error = printError(error);
  }
  try {
    const list = listBehind(subject);
    if (!list) return outcome;
    outcome.fields = printList(list);
    outcome.generated = generatedCode(list);
  } catch (error) {
    outcome.error ??= printError(error);
  }
  return outcome;
}

self.onmessage = async ({ data, ports: [port] }: MessageEvent<Job>) => {
  port?.postMessage('started');
  port?.postMessage(await run(data));
};
