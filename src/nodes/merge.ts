import { fail } from '../runtime/failure.js';
import { markMerged } from '../runtime/marks.js';
import { merge as spread } from '../runtime/merge.js';
import type { Member, Value, Way } from './node.js';

/** Spreads a value's keys into the result. With `marks`, keys that were final there stay so. */
export function merge(value: Value, way: Way, marks: boolean): Member {
  return {
    run(frame) {
      const record = value.run(frame);
      try {
        spread(frame.result, record);
        if (marks) markMerged(frame.result, record, false, frame.run);
      } catch (error) {
        fail(error, way.run(frame), frame.run.onError);
      }
    },
    emit(code) {
      const record = value.emit(code);
      const result = code.result();
      code.attempt(
        () => way.emit(code),
        () => {
          code.line(`${code.helper('merge', result, record)};`);
          if (!marks) return;
          code.line(`${code.helper('markMerged', result, record, 'false', code.input('run'))};`);
        },
      );
    },
  };
}
