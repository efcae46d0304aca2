import type { ITransformOptions } from '../../types/field.js';
import { MAX_GENERATED_DEPTH } from '../support/depth.js';
import { MAX_SHAPE, type Shape, type ShapeCode } from '../support/shape.js';
import { listFunction } from './codegen/generate.js';
import { buildFunction, deepCopyFunction } from './codegen/shape.js';
import { link } from './codegen/source.js';
import { jitIsOn } from './configure.js';
import type { Frame } from './frame.js';
import type { List } from './plan.js';

/** Objects that a list maps before generating its code pays. The tests lower it to cover that code. */
export const warmUp = { runs: 200 };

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

/** The code for a shape is short, so it pays sooner. */
const isHot = (shape: Shape): boolean => shape.runs++ >= warmUp.runs >> 3;

/** Only generated mappers ask, so their options allow it. */
const codeForShape = <Code>(shape: Shape, write: (shape: Shape) => string): Code | false =>
  shape.names.length <= MAX_SHAPE &&
  !shape.names.includes('__proto__') &&
  (attempt<Code>({}, () => write(shape)) ?? false);

export const shapeCode: ShapeCode = {
  buildFor(shape) {
    if (shape.build === undefined && isHot(shape)) shape.build = codeForShape(shape, buildFunction);
    return shape.build;
  },
  deepCopyFor(shape) {
    if (shape.deepCopy === undefined && isHot(shape)) {
      shape.deepCopy = codeForShape(shape, deepCopyFunction);
    }
    return shape.deepCopy;
  },
};
