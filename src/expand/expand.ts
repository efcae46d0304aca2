import type { Field, ITransformOptions, Stage } from '../../types/field.js';
import { check } from '../plan/plan.js';
import { compile } from '../run/compile.js';
import { TOO_DEEP } from '../support/depth.js';
import { unwrap } from '../support/ref.js';
import { enter } from './enter.js';
import { Expansion, Retry } from './expansion.js';
import { omitReachesFurther } from './secrets.js';

/**
 * Returns the list with each wildcard key spelled out for this model. On that model, the new list
 * gives the same result as the old. No callback runs, so a list keeps its wildcards where the keys
 * depend on one, or where named entries would give another result.
 *
 * Pass `options` if the list will run with a `scope`, `format`, `mappingModel` or `parseModel`.
 *
 * @example
 * const model = { id: 1, pin: 7, stock: { north: 2, south: 5 } };
 * expandWildcardFields([{ key: '*', omit: ['pin', 'stock'] }, 'stock.*'], model);
 * // => ['id', 'stock.north', 'stock.south']
 */
export function expandWildcardFields(
  fields: readonly Field[],
  model: unknown,
  options: ITransformOptions = {},
): Field[] {
  if (omitReachesFurther(check(fields, options).root.list)) return [...fields];
  const { scope, format, mappingModel, parseModel } = options;
  const value = parseModel ? parseModel(unwrap(model)) : unwrap(model);
  const root = { value, trail: [], matches: [] };
  const scoped = !!mappingModel;
  const kept = new Set<readonly Field[]>();
  for (;;) {
    const top: Stage = { fields, start: scope, newRoot: true };
    const sites = enter(top, [[{ ...root, root }, root]]);
    const setting = { sites, depth: 1, wasScoped: scoped, isScoped: scoped, formatted: !!format };
    try {
      new Expansion(kept).run(top, setting);
      return [...(isAccepted(top.fields) ? top.fields : fields)];
    } catch (error) {
      if (!(error instanceof Retry)) throw error;
      kept.add(error.list);
    }
  }
}

/** Unrolling a list that holds itself, or joining a scope to a key, may pass the depth limit. */
function isAccepted(fields: Stage['fields']): fields is readonly Field[] {
  try {
    return !!compile(fields as readonly Field[]);
  } catch (error) {
    if (`${error}`.includes(TOO_DEEP)) return false;
    throw error;
  }
}
