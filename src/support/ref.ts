import { isObject } from './objects.js';

type Ref = { __v_isRef?: unknown; value?: unknown };

/** Vue marks its refs, so they are known without Vue. A strict proxy may throw on a missing key. */
export const unwrap = (model: unknown): unknown =>
  isObject(model) && '__v_isRef' in model && (model as Ref).__v_isRef === true
    ? (model as Ref).value
    : model;

/** A model that is given once may also be a getter, as for Vue's `toValue`. */
export const toValue = (model: unknown): unknown =>
  typeof model === 'function' ? model() : unwrap(model);
