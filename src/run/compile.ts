import type { Field, IContext, ITransformOptions, Untyped } from '../../types/field.js';
import { asMapper, type MapModel } from '../support/mapper.js';
import { unwrap } from '../support/ref.js';
import { sharedPlanOf } from './list-shape.js';
import { createMapper } from './mapper.js';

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
  const { shared, values } = sharedPlanOf(fields, options);
  const { parseModel } = options;
  // The mapper outlives the call, so it keeps a copy of the options.
  const mapper = createMapper(shared.plan, values, { ...options }, parseModel ? 'value' : 'ref');
  const built: MapModel = parseModel
    ? (model, context) => mapper(parseModel(unwrap(model)), context)
    : mapper;
  return asMapper(built) as (model: Model, context?: IContext) => Out;
}
