import { sameInputs } from './code.js';
import type { List, ListNode, Source, Step, Value } from './node.js';

/** Applies a list to a part of the object. Where that part is missing, it gives the defaults. */
export function start(part: Value, defaults: List): ListNode {
  return {
    run: (frame) => part.run(frame) ?? defaults.run(frame),
    emit(code) {
      const mapped = part.emit(code);
      code.line(`return ${mapped} ?? ${code.call(defaults, 'mapDefaults', sameInputs(code))};`);
    },
  };
}

/** The empty form of a list that starts in a part of the object. */
export function emptyStart(mapping: ListNode, part: Source, enter: Step): ListNode {
  return {
    ...mapping,
    run(frame) {
      frame.sample = part.run(frame);
      return enter.empty?.(undefined, frame);
    },
  };
}
