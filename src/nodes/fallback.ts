import { defaultOf } from '../runtime/copy.js';
import type { Slot } from './code.js';
import type { Step } from './node.js';

/** Replaces `null` and `undefined` by a default. */
export function fallback(slot: Slot): Step {
  return {
    run: (value, frame) => value ?? defaultOf(frame.run.slots[slot], frame.run),
    emit(value, code) {
      const given = code.slot(slot, `default_${code.field.name}`);
      code.line(`${value} ??= ${code.helper('defaultOf', given, code.input('run'))};`);
    },
    empty(_value, frame) {
      const value = defaultOf(frame.run.slots[slot], frame.run);
      frame.sample ??= value;
      return value;
    },
  };
}
