import type { Field, IContext, ITransformOptions, MaybeRef, Untyped } from '../../types/field.js';
import { OPTIONS } from '../plan/properties.js';
import { isObject } from '../support/objects.js';
import { toValue } from '../support/ref.js';
import { sharedPlanOf } from './list-shape.js';

const NO_OPTIONS: ITransformOptions = {};

function optionsOf(given: ITransformOptions | IContext | undefined): ITransformOptions {
  if (given === undefined) return NO_OPTIONS;
  const isContext =
    isObject(given) && !Object.keys(given).some((key) => Object.hasOwn(OPTIONS, key));
  return isContext ? { context: given } : given;
}

/**
 * Reshapes a model, which may be a Vue ref or a getter, by a list of fields. A third argument with
 * no option key is the context.
 *
 * @example
 * const { value, getEmpty } = useTransform({ id: 1, login: 'ada' }, [
 *   'id',
 *   { key: 'login', newKey: 'name', default: '' },
 * ]);
 * value; // => { id: 1, name: 'ada' }
 * getEmpty(); // => { id: null, name: '' }
 */
export function useTransform<Model, Out = Untyped>(
  model: MaybeRef<Model> | (() => Model),
  fields: readonly Field[],
  options?: ITransformOptions | IContext,
): { value: Out; getEmpty(): Out } {
  const own = optionsOf(options);
  const { shared, values } = sharedPlanOf(fields, own);
  const { parseModel } = own;
  const data = parseModel ? parseModel(toValue(model)) : toValue(model);
  return {
    value: shared.map(data, values, own) as Out,
    getEmpty: () => shared.empty(data, values, own) as Out,
  };
}
