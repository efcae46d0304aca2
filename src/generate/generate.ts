import { type Callee, type Code, type Helper, objectLiteral, type Slot } from '../nodes/code.js';
import { FunctionWriter } from './function-writer.js';
import { Module, type ModuleOptions } from './module.js';

/** Names that the host of a mapper defines around its source. */
export type HostName = 'onError' | 'defaultContext' | 'learn' | 'isPolluted' | 'runClosures';

/** How the function `mapper` is called. */
export interface EntryOptions extends ModuleOptions {
  readonly instances: boolean;
  /**
   * `'frame'`: `(frame)`, as a list's closure is. `'run'`: `(model, run)`. Otherwise
   * `(model, context)`, where a model may be a Vue ref only with `'ref'`.
   */
  readonly takes: 'frame' | 'run' | 'ref' | 'value';
  /**
   * What the host defines: `onError` unless the plan stops, `defaultContext`, `learn`, and
   * `runClosures`, which takes the call when `isPolluted()` says so.
   */
  readonly host: readonly HostName[];
}

/** Statements that declare the function `mapper`, and what they need around them. */
export interface Generated {
  readonly source: string;
  /** The exports of `src/runtime` that it calls, under their own names. */
  readonly helpers: readonly Helper[];
  /** The name under which it expects each slot that it uses. */
  readonly slots: ReadonlyMap<Slot, string>;
  /** The keys that it would read from `Object.prototype`, were that to have them. */
  readonly readKeys: readonly string[];
}

const HOST_NAMES: readonly string[] = [
  'mapper',
  'runtime',
  'slots',
  'objectPrototype',
  'context',
  'frame',
  'onError',
  'defaultContext',
  'learn',
  'isPolluted',
  'runClosures',
];

const FRAME_HEAD = [
  'frame',
  'if (isPolluted()) return runClosures(frame);',
  'const { current: source, parent, root, key, place, depth, run, rows } = frame;',
];

/** The parameters of `mapper`, and then its first lines. */
function entryHead({ takes, host, stops, instances }: EntryOptions, code: Code): string[] {
  if (takes === 'frame') return FRAME_HEAD;
  const second = takes === 'run' ? 'run' : 'context';
  const head = [`source, ${second}`];
  if (host.includes('runClosures')) {
    head.push(`if (isPolluted()) return runClosures(source, ${second});`);
  }
  if (takes === 'run') return head;
  if (takes === 'ref') {
    // Each mapper tests for a ref by itself, where the engine knows the shapes that it meets.
    const isRef = `${code.helper('isObject', 'source')} && "__v_isRef" in source`;
    head.push(`if (${isRef}) source = ${code.helper('unwrap', 'source')};`);
  }
  // A context that is no object is ignored, since `rows.map(mapper)` passes an index.
  const fallback = host.includes('defaultContext') ? '(defaultContext ?? {})' : '{}';
  const run = objectLiteral([
    ['context', `${code.helper('isObject', 'context')} ? context : ${fallback}`],
    ['onError', stops ? '"throw"' : 'onError'],
    ['instances', `${instances}`],
    ...(host.includes('learn') ? [['learn', 'learn'] as const] : []),
  ]);
  return [...head, `const run = ${run};`];
}

/** The source of a plan. It throws `TooLarge` for a plan that is better left to its closures. */
export function generate(top: Callee, options: EntryOptions): Generated {
  const module = new Module(options);
  for (const name of HOST_NAMES) module.names.inModule(name);
  const writer = new FunctionWriter(module, { name: 'mapper' }, 'object');
  writer.write(top, (code) => entryHead(options, code));
  return {
    source: module.text(),
    helpers: [...module.helpers],
    slots: module.slots,
    readKeys: [...module.readKeys],
  };
}
