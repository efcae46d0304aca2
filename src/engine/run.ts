import type { IContext } from '../../types/field.js';
import { isObject } from '../support/objects.js';
import { fail } from './failure.js';
import { begin, createFrame } from './frame.js';
import { enter, evaluateDefault, fill } from './interpreter.js';
import type { Plan } from './plan.js';

type Ref = { __v_isRef?: unknown; value?: unknown };

/** Vue marks its refs, so they are known without Vue. A strict proxy may throw on a missing key. */
export const unwrap = (model: unknown): unknown =>
  isObject(model) && '__v_isRef' in model && (model as Ref).__v_isRef === true
    ? (model as Ref).value
    : model;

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
