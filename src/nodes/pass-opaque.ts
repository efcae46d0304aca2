import { passOpaque as pass } from '../runtime/copy-all.js';
import { isOpaque } from '../runtime/records.js';
import type { Member } from './node.js';

/** Ends a list with `*`: a `FormData`, a `Date` or their like has no keys to copy, and passes whole. */
export function passOpaque(omitted: readonly string[]): Member {
  return {
    run(frame) {
      if (isOpaque(frame.current)) {
        frame.result = pass(frame.current, frame.result, omitted, frame.place, frame.run);
      }
    },
    emit(code) {
      const source = code.input('source');
      const given = [code.constant('omittedKeys', omitted), code.input('place'), code.input('run')];
      const passed = code.helper('passOpaque', source, code.result(), ...given);
      code.line(`if (${code.helper('isOpaque', source)}) return ${passed};`);
    },
  };
}
