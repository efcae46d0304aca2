import type { Callback } from '../support/callback.js';
import type { Slot } from './code.js';
import { emitArguments, infoFor, type Naming } from './info.js';
import { callbackIn, type Step } from './node.js';

export const forgetSample: Step['run'] = (_value, frame) => {
  frame.sample = undefined;
};

/** A chain's callback: `.map()`, `.mapPresent()` or `.compute()`. */
export function call(
  slot: Slot,
  takes: Callback['takes'],
  skipsMissing: boolean,
  naming: Naming,
): Step {
  return {
    run(value, frame) {
      if (skipsMissing && value == null) return value;
      const callback = callbackIn(frame, slot);
      return callback(takes === 'current' ? frame.current : value, infoFor(naming, frame));
    },
    emit(value, code) {
      const callback = code.slot(
        slot,
        `${takes === 'current' ? 'compute' : 'map'}_${code.field.name}`,
      );
      const input = takes === 'current' ? code.input('source') : value;
      const statement = `${value} = ${callback}(${emitArguments(slot, input, naming, code)});`;
      code.line(skipsMissing ? `if (${value} != null) ${statement}` : statement);
    },
    empty: forgetSample,
  };
}
