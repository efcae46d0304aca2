import type { Field, IContext, ITransformOptions, Untyped } from '../../types/field.js';
import { generateMapper, type Mapper } from './codegen/generate.js';
import { attempt, warmUp } from './jit.js';
import type { Plan } from './plan.js';
import { createPlan } from './planner.js';
import { interpret, prepare, unwrap } from './run.js';

/** A function that starts in the interpreter, and moves to generated code once it is hot. */
function createMapper(plan: Plan): Mapper {
  // `code` is added once and never changed, which lets V8 inline it at the caller.
  const hot: { code?: Mapper } = {};
  const slow: Mapper = (model, context) => interpret(plan, unwrap(model), context);
  let runs = 0;
  const warm: Mapper = (model, context) => {
    const data = unwrap(model);
    runs += Array.isArray(data) ? data.length : 1;
    if (runs <= warmUp.runs) return interpret(plan, data, context);
    hot.code = attempt(plan.options, () => generateMapper(plan, slow)) ?? slow;
    return hot.code(model, context);
  };
  return (model, context) => (hot.code ?? warm)(model, context);
}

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
  const plan = createPlan(fields, options);
  const mapper = createMapper(plan);
  const parsing: Mapper = (model, context) => mapper(prepare(plan, model), context);
  return (options.parseModel ? parsing : mapper) as (model: Model, context?: IContext) => Out;
}
