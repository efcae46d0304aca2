import type { Field, IContext, ITransformOptions, Untyped } from '../../types/field.js';
import { unwrap } from '../support/ref.js';
import { mapperFunction } from './codegen/generate.js';
import { attempt, warmUp } from './jit.js';
import type { Plan } from './plan.js';
import { createPlan } from './planner.js';
import { interpret, prepare } from './run.js';

type Mapper = (model: unknown, context?: IContext) => unknown;

/** A function that starts in the interpreter, and moves to generated code once it is hot. */
export const createMapper = (plan: Plan): Mapper => {
  // `code` is added once and never changed, which lets V8 call it directly.
  const hot: { code?: Mapper } = {};
  const slow: Mapper = (model, context) => interpret(plan, unwrap(model), context);
  let runs = 0;
  const warm: Mapper = (model, context) => {
    runs += Array.isArray(model) ? model.length : 1;
    if (runs > warmUp.runs) {
      hot.code = attempt<Mapper>(plan.options, () => mapperFunction(plan, slow)) ?? slow;
    }
    return (hot.code ?? slow)(model, context);
  };
  return (model, context) => (hot.code ?? warm)(model, context);
};

/**
 * Checks a list once, and returns a function that applies it.
 *
 * @example
 * const toUser = compile([{ key: 'login', newKey: 'name' }]);
 * toUser({ id: 1, login: 'ada' }); // => { name: 'ada' }
 */
export function compile<Model, Out = Untyped>(
  fields: readonly Field[],
  options: ITransformOptions = {},
): (model: Model, context?: IContext) => Out {
  // The mapper outlives the call, so it keeps a copy of the options.
  const plan = { ...createPlan(fields, options), options: { ...options } };
  const mapper = createMapper(plan);
  // The mapper unwraps the box, and so leaves alone whatever `parseModel` returned.
  const parsing: Mapper = (model, context) =>
    mapper({ __v_isRef: true, value: prepare(plan, model) }, context);
  return (options.parseModel ? parsing : mapper) as (model: Model, context?: IContext) => Out;
}
