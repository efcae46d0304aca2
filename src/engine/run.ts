import type { IContext } from '../../types/field.js';
import { isObject } from '../support/objects.js';
import { failCall } from './failure.js';
import { begin, createFrame } from './frame.js';
import { enter, evaluateDefault, fill } from './interpreter.js';
import type { Plan } from './plan.js';

/** Vue marks its refs, so they are known without Vue. */
export function unwrap(model: unknown): unknown {
  return isObject(model) && model['__v_isRef'] === true ? model['value'] : model;
}

/** The data to map: out of its ref, and through `parseModel`. */
export function prepare({ options: { parseModel } }: Plan, model: unknown): unknown {
  return parseModel ? parseModel(unwrap(model)) : unwrap(model);
}

export function interpret({ top, options }: Plan, model: unknown, context?: IContext): unknown {
  const outer = begin(options, context);
  try {
    return model == null
      ? fill(top, createFrame(top, outer, model, undefined), evaluateDefault)
      : enter(top, outer, { value: model, at: undefined }, undefined, 0);
  } catch (error) {
    return failCall(error, outer.run);
  }
}
