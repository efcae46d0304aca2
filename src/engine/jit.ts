import type { ITransformOptions } from '../../types/field.js';
import type { BuilderFor } from '../support/shape.js';
import { listFunction, shapeFunction } from './codegen/generate.js';
import { link } from './codegen/source.js';
import { jitIsOn } from './configure.js';
import type { Frame } from './frame.js';
import type { List } from './plan.js';

/** Objects that a list maps before generating its code pays. The tests lower it to cover that code. */
export const warmUp = { runs: 200 };

/** Generated functions take more stack than the interpreter, so deep data stays with that. */
const MAX_GENERATED_DEPTH = 32;

/** An object with more keys is a dictionary, and gets no code. */
const MAX_SHAPE = 250;

/** Whether the host lets code be generated. The first attempt tells. */
let allowed: boolean | undefined;

/** Generates code, unless that is switched off or was refused before. */
export const attempt = <Code>(
  options: ITransformOptions,
  write: () => string,
): Code | undefined => {
  let code: Code | undefined;
  if (allowed !== false && options.jit !== false && jitIsOn()) {
    try {
      code = link(write);
    } catch {
      // Hosts refuse with errors of many kinds, and the interpreter can do all the work.
    }
    allowed ??= !!code;
  }
  return code;
};

/** Counts a run of the list, and gives its code once it is hot. */
export const codeForList = (list: List, frame: Frame): List['code'] => {
  if (frame.depth > MAX_GENERATED_DEPTH) return undefined;
  if (list.runs++ === warmUp.runs) list.code = attempt(frame.run.options, () => listFunction(list));
  return list.code;
};

/** The same for a shape, whose short code pays sooner. Only generated mappers ask, so their options allow it. */
export const builderFor: BuilderFor = (shape) => {
  const { names } = shape;
  if (
    shape.runs++ === warmUp.runs >> 3 &&
    names.length <= MAX_SHAPE &&
    !names.includes('__proto__')
  ) {
    shape.code = attempt({}, () => shapeFunction(shape));
  }
  return shape.code;
};
