import type { IContext } from '../../types/field.js';
import { unwrap } from '../support/ref.js';
import { fail } from './failure.js';
import { begin, createFrame } from './frame.js';
import { enter, evaluateDefault, fill } from './interpreter.js';
import type { Plan } from './plan.js';

/** The data to map: out of its ref, and through `parseModel`. */
export const prepare = ({ options: { parseModel } }: Plan, model: unknown): unknown =>
  parseModel ? parseModel(unwrap(model)) : unwrap(model);

export const interpret = ({ top, options }: Plan, model: unknown, context?: IContext): unknown => {
  const outer = begin(options, context);
  try {
    return model == null
      ? fill(top, createFrame(top, outer, model, undefined), evaluateDefault)
      : enter(top, outer, { value: model, at: undefined }, undefined, 0);
  } catch (error) {
    return fail(error, undefined, outer.run);
  }
};
