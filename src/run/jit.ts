// When code is generated, and how its text becomes a function.
import {
  type EntryOptions,
  type Generated,
  generate,
  type HostName,
} from '../generate/generate.js';
import { TooLarge } from '../generate/module.js';
import { type Callee, member, objectLiteral, quote, sameInputs } from '../nodes/code.js';
import type { Call, Frame, List } from '../nodes/node.js';
import { isOverflow } from '../runtime/failure.js';
import * as runtime from '../runtime/index.js';
import type { Shape } from '../runtime/run.js';
import { asIndex } from '../support/path.js';
import { type Jit, jitFor } from './configure.js';

/** Objects that are mapped before generating code pays. The tests lower it to cover that code. */
export const warmUp = { runs: 200 };

/** The code for a shape is short, so it pays sooner, once the app copies enough objects at all. */
const USES_OF_A_HOT_SHAPE = 8;

/** A host that has refused to compile is not asked again, since each attempt may be reported. */
let isRefused = false;
let functionCount = 0;
let shapeUses = 0;

export const mayGenerate = (jit: Jit): boolean => !isRefused && jitFor(jit) !== false;

/** Whether a plan that has mapped `objects` so far should get its code before it maps `model`. */
export const isDue = (jit: Jit, objects: number, model: unknown): boolean =>
  mayGenerate(jit) &&
  (objects + (Array.isArray(model) ? model.length : 1) > warmUp.runs || jitFor(jit) === 'eager');

/** Runs `body` with the members of `given` as variables, unless the host refuses. */
function evaluate<Result>(body: string, given: object): Result | undefined {
  // The name shows in stack traces. It also keeps two mappers with the same text from sharing
  // what the JavaScript engine learns about their callbacks.
  const text = `"use strict";\n${body}\n//# sourceURL=fieldwright-${++functionCount}.js`;
  try {
    return new Function(...Object.keys(given), text)(...Object.values(given));
  } catch (error) {
    // Hosts refuse with errors of many kinds. A full stack is no refusal.
    isRefused = !isOverflow(error);
    return undefined;
  }
}

/** Generates the shallow copy of a shape of the data, once that shape is hot. */
export function learn(shape: Shape): void {
  const { keys, names, sample } = shape;
  if (++shapeUses <= warmUp.runs || ++shape.uses !== USES_OF_A_HOT_SHAPE) return;
  if (!sample || names.includes('__proto__') || !mayGenerate(true)) return;
  const copy = objectLiteral(names.map((name, at) => [name, member('source', keys[at] as string)]));
  shape.copy = evaluate(`return (source) => (${copy});`, {});
}

/** What stands around a mapper's source, and gives it the names that it expects. */
function hostSource({ source, helpers, slots, readKeys }: Generated): string {
  // V8 would convert the text of an index anew at each test.
  const polluted = readKeys
    .map((key) => `${quote(asIndex(key))} in objectPrototype`)
    .join(' ||\n  ');
  return [
    `const { ${helpers.join(', ')} } = runtime;`,
    ...Array.from(slots, ([slot, name]) => `const ${name} = slots[${slot}];`),
    'const objectPrototype = Object.prototype;',
    `const isPolluted = () =>\n  ${polluted || 'false'};`,
    source,
    'return mapper;',
  ].join('\n');
}

/** The values of the names that generated code expects of its host. */
export type Host = Partial<Record<Exclude<HostName, 'isPolluted'>, unknown>>;

/** What a call, or any other with the same options, needs its code to be. */
export const optionsFor = ({ onError, instances, keySets }: Call) => ({
  stops: onError === 'throw',
  instances,
  known: (slot: number) => ({ keySets: keySets[slot] }),
});

/** The generated function for a plan, unless the plan is too large or the host refuses. */
export function link<Mapper>(
  top: Callee,
  options: Omit<EntryOptions, 'host'>,
  host: Host,
  slots: readonly unknown[] = [],
): Mapper | undefined {
  let generated: Generated;
  try {
    generated = generate(top, { ...options, host: Object.keys(host) as HostName[] });
  } catch (error) {
    if (error instanceof TooLarge || isOverflow(error)) return undefined;
    throw error;
  }
  return evaluate(hostSource(generated), { runtime, slots, ...host });
}

/** Gives a nested list code in the middle of a long call, which could not wait for the next one. */
export function warm(list: List, call: Call): void {
  if (call.objects <= warmUp.runs || !mayGenerate(true)) return;
  list.isSettled = true;
  const entry: Callee = {
    emit: (code) => code.line(`return ${code.call(list, 'mapItem', sameInputs(code))};`),
  };
  const how = { ...optionsFor(call), takes: 'frame', sharesSlots: true } as const;
  const runClosures = list.lowered().run;
  list.run = link<(frame: Frame) => unknown>(entry, how, { runClosures }) ?? runClosures;
}
