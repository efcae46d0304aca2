import type { ITransformOptions } from '../../types/field.js';
import { generateList } from './codegen/generate.js';
import { jitIsOn } from './configure.js';
import type { Frame } from './frame.js';
import type { List } from './plan.js';

/** Objects that a list maps before generating its code pays. The tests lower it to cover that code. */
export const warmUp = { runs: 200 };

/** Generated functions take more stack than the interpreter, so deep data stays with that. */
const MAX_GENERATED_DEPTH = 32;

let forbidden = false;

/** Generates code, unless that is switched off or was refused before. */
export function attempt<Code>(options: ITransformOptions, generate: () => Code): Code | undefined {
  if (forbidden || options.jit === false || !jitIsOn()) return undefined;
  try {
    return generate();
  } catch (error) {
    // Hosts refuse with errors of many kinds. This one is no refusal, and must not be hidden.
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}

/** Counts a run of the list, and gives its code once it is hot. */
export function codeForList(list: List, frame: Frame): List['code'] {
  if (frame.depth > MAX_GENERATED_DEPTH) return undefined;
  if (list.runs++ === warmUp.runs) list.code = attempt(frame.run.options, () => generateList(list));
  return list.code;
}
