import { defaultOf } from '../runtime/copy.js';
import type { Code, Slot } from './code.js';
import type { Step } from './node.js';

function emitDefault(slot: Slot, code: Code): string {
  const { literal, isFunction } = code.known(slot);
  if (literal) return literal;
  const given = code.slot(slot, `default_${code.field.name}`);
  const run = code.input('run');
  return isFunction ? `${given}(${run}.context)` : code.helper('defaultOf', given, run);
}

/** Replaces `null` and `undefined` by a default. */
export function fallback(slot: Slot): Step {
  return {
    run: (value, frame) => value ?? defaultOf(frame.run.slots[slot], frame.run),
    emit: (value, code) => code.line(`${value} ??= ${emitDefault(slot, code)};`),
    empty(_value, frame) {
      const value = defaultOf(frame.run.slots[slot], frame.run);
      frame.sample ??= value;
      return value;
    },
  };
}
