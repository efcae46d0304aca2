import { A_FUNCTION, expectValue } from '../support/refuse.js';
import { calledInChain } from '../support/without-info.js';

/** The callbacks and values of a chain, last first. Chains that branch share them. */
export type Values = { readonly last: unknown; readonly before: Values } | undefined;

export const push = (before: Values, last: unknown): Values => ({ last, before });

/** Adds a function that is called with a value and `info`. */
export function pushCallback(
  before: Values,
  callback: unknown,
  step: string,
  role = 'the callback',
): Values {
  expectValue(callback, A_FUNCTION, step, role);
  return push(before, calledInChain(callback as object));
}

/** The values by their slots. */
export function toArray(values: Values, count: number): unknown[] {
  const array: unknown[] = new Array(count);
  let slot = count;
  for (let rest = values; rest; rest = rest.before) array[--slot] = rest.last;
  return array;
}
