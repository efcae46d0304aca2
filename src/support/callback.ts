import type { MappingFunction } from '../../types/field.js';

/** A callback of the form `(input, { current, parent, root, key, context })`. */
export interface Callback {
  readonly call: (input: unknown, info: object) => unknown;
  /** Its input: the value, the value unless it is `null` or `undefined`, or the current object. */
  readonly takes: 'value' | 'present' | 'current';
  readonly inverse?: ((value: unknown) => unknown) | undefined;
}

const CALLBACK: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.callback');

type Wrapper = MappingFunction & { [CALLBACK]?: Callback };

/** Wraps a callback as a `mapping`. A plan sees through the wrapper and calls it directly. */
export function toMapping(callback: Callback): MappingFunction {
  const { call, takes } = callback;
  const mapping: Wrapper = ({ value, current, parent, originModel: root, key, context }) =>
    takes === 'present' && value == null
      ? value
      : call(takes === 'current' ? current : value, { current, parent, root, key, context });
  mapping[CALLBACK] = callback;
  return mapping;
}

export const callbackOf = (mapping: Wrapper | undefined): Callback | undefined =>
  mapping?.[CALLBACK];
