// Runs in the app: what a step does with an argument that is unknown at build time.
import type { Builder } from '../chain/chain.js';
import { pushCallback } from '../chain/values.js';
import { A_FUNCTION, AN_OBJECT, expectValue } from '../support/refuse.js';

export const checkedCallback = (callback: unknown, step: string, role?: string): unknown =>
  pushCallback(undefined, callback, step, role)?.last;

export const checkedInverse = (inverse: unknown, step: string): unknown =>
  inverse === undefined ? inverse : checkedCallback(inverse, step, 'the inverse');

export function checkedFilter(filter: unknown, step: string): unknown {
  expectValue(filter, A_FUNCTION, step, 'the callback');
  return filter;
}

export function checkedContext(context: unknown, step: string): unknown {
  if (context !== undefined) expectValue(context, AN_OBJECT, step, 'the context');
  return context;
}

/** All that a chain was given. At build time, the same call tells where each stand-in lies. */
export function valuesOfChain(chain: Builder): unknown[] {
  const { model, context, schema } = chain['origin'];
  return [model, context, schema?.wrap, ...chain['slots']()];
}
