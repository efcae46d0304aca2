import type { MapFunction } from '../../types/chain/start.js';
import type { IContext } from '../../types/field.js';
import { AN_OBJECT, expectValue } from '../support/refuse.js';
import { Builder } from './chain.js';
import { OWN_ROOT } from './shapes.js';

function start(...given: [model?: unknown, context?: IContext]): Builder {
  const [model, context] = given;
  if (context !== undefined) expectValue(context, AN_OBJECT, 'map()', 'the context');
  return new Builder({ hasModel: given.length > 0, model, context }, OWN_ROOT.handle, undefined);
}

/**
 * Starts a chain: `map(model)` over a value, Vue ref or getter, or `map<Source>()` over a type, for
 * reuse.
 */
export const map = start as unknown as MapFunction;
