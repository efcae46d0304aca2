import type { Field, IContext, ITransformOptions, MaybeRef, Untyped } from '../../types/field.js';
import { isObject } from '../support/objects.js';
import { OPTIONS } from './check.js';
import { createEmpty } from './empty.js';
import { createPlan } from './planner.js';
import { interpret, prepare } from './run.js';

const isBareContext = (options: unknown): boolean =>
  isObject(options) && !Object.keys(options).some((key) => Object.hasOwn(OPTIONS, key));

/**
 * Reshapes a model by a list of fields. A third argument with no option key is the context.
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
  model: MaybeRef<Model>,
  fields: readonly Field[],
  options: ITransformOptions | IContext = {},
): { value: Out; getEmpty(): Out } {
  const plan = createPlan(fields, isBareContext(options) ? { context: options } : options);
  const data = prepare(plan, model);
  return { value: interpret(plan, data) as Out, getEmpty: () => createEmpty(plan, data) as Out };
}
