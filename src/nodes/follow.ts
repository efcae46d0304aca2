import { followInnerRows, followRows, type RowChange } from '../runtime/rows.js';
import { quote } from './code.js';
import type { Step } from './node.js';

/** A step that also notes where the rows of its array came from, for a later field. */
export function follow(step: Step, change: RowChange): Step {
  return {
    run(input, frame) {
      const output = step.run(input, frame);
      followRows(input, output, change, frame.run);
      return output;
    },
    emit(value, code) {
      const input = code.declare('const', 'before', value);
      step.emit(value, code);
      code.line(`${code.helper('followRows', input, value, quote(change), code.input('run'))};`);
    },
    empty: step.empty ?? step.run,
  };
}

/** A function of the user's, which may also have made arrays up to `levels` below its output. */
export function followInside(step: Step, levels: number): Step {
  return {
    run(input, frame) {
      const output = step.run(input, frame);
      followInnerRows(input, output, levels, frame.run);
      return output;
    },
    emit(value, code) {
      const input = code.declare('const', 'before', value);
      step.emit(value, code);
      code.line(`${code.helper('followInnerRows', input, value, `${levels}`, code.input('run'))};`);
    },
    empty: step.empty ?? step.run,
  };
}
