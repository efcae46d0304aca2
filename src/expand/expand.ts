import type { Field, ITransformOptions } from '../../types/field.js';
import { check } from '../plan/plan.js';
import { createCall } from '../run/call.js';
import { MappingError } from '../support/mapping-error.js';
import { toValue } from '../support/ref.js';
import { someEntry } from './entries.js';
import { expandAll } from './lists.js';
import { enter } from './sites.js';

/**
 * Returns the list with each wildcard key spelled out for this model. On that model, the new list
 * gives the same result as the old. No callback runs, so a list keeps its wildcards where the keys
 * depend on one, or where named entries would give another result.
 *
 * Pass the `options` that the list will run with.
 *
 * @example
 * const model = { id: 1, pin: 7, stock: { north: 2, south: 5 } };
 * expandWildcardFields([{ key: '*', omit: ['pin'] }], model); // => ['id', 'stock']
 * expandWildcardFields(['stock.*'], model); // => ['stock.north', 'stock.south']
 */
export function expandWildcardFields(
  fields: readonly Field[],
  model: unknown,
  options: ITransformOptions = {},
): Field[] {
  const { root } = check(fields, options);
  const { parseModel, format, mappingModel, scope } = options;
  const value = parseModel ? parseModel(toValue(model)) : toValue(model);
  const site = { value, place: {}, root: value, run: createCall([], options, undefined) };
  const formatted =
    !!format || someEntry([root.list], ({ stages }) => stages.some((it) => it.format));
  const top = { fields, start: scope };
  try {
    const sites = enter(top, root, [[site, site]]);
    const scoped = !!mappingModel;
    expandAll([top, root.list, { sites, depth: 1, formatted, scoped, newScoped: scoped }]);
    check(top.fields, {});
    return [...top.fields];
  } catch (error) {
    if (error instanceof MappingError) throw error;
    // A nested list needs the wildcard above it, the new list passes the depth limit, or a getter
    // threw, which only a run can deal with.
    return [...fields];
  }
}
