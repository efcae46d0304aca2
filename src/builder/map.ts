import type { MapFunction } from '../../types/chain/start.js';
import type { IContext } from '../../types/field.js';
import { AN_OBJECT, expectValue } from '../support/refuse.js';
import { Builder, THROWING } from './chain.js';
import { extend } from './stage.js';

const start = (...args: [model?: unknown, context?: IContext]): Builder => {
  const [model, context] = args;
  if (context !== undefined) expectValue(context, AN_OBJECT, 'map()', 'the context');
  return new Builder(
    args.length ? { model: [model] } : {},
    context ? extend(THROWING, { context }) : THROWING,
  );
};

/** Starts a chain: `map(model)` over a value or Vue ref, or `map<Source>()` over a type, for reuse. */
export const map = start as unknown as MapFunction;
