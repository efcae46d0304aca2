import type { IContext, ITransformOptions } from '../../types/field.js';
import type { Call } from '../nodes/node.js';
import { isObject } from '../support/objects.js';
import { learn, warm } from './jit.js';

/** Starts a call. A context that is no object is ignored, since `rows.map(fn)` passes an index. */
export const createCall = (
  slots: readonly unknown[],
  options: ITransformOptions,
  context: IContext | undefined,
  keySets: Call['keySets'] = [],
): Call => ({
  context: isObject(context) ? context : (options.context ?? {}),
  onError: options.onError ?? 'ignore',
  instances: options.instances === 'data',
  learn: options.jit === false ? undefined : learn,
  copiers: undefined,
  marks: undefined,
  slots,
  objects: 0,
  keySets,
  warm: options.jit === false ? undefined : warm,
});
