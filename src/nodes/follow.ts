import { followInnerRows, followRows, type RowChange } from '../runtime/rows.js';
import type { Run } from '../runtime/run.js';
import { quote } from './code.js';
import type { Step } from './node.js';

/** What each helper takes, between a step's values and the run. */
interface Details {
  followRows: RowChange;
  followInnerRows: number;
}

type Helpers = {
  [Name in keyof Details]: (
    input: unknown,
    output: unknown,
    detail: Details[Name],
    run: Run,
  ) => void;
};

const HELPERS: Helpers = { followRows, followInnerRows };

/** A step whose input and output then go to a helper. */
function noted<Name extends keyof Details>(step: Step, helper: Name, detail: Details[Name]): Step {
  return {
    run(input, frame) {
      const output = step.run(input, frame);
      HELPERS[helper](input, output, detail, frame.run);
      return output;
    },
    emit(value, code) {
      const input = code.declare('const', 'before', value);
      step.emit(value, code);
      code.line(`${code.helper(helper, input, value, quote(detail), code.input('run'))};`);
    },
    empty: step.empty ?? step.run,
  };
}

/** A step that also notes where the rows of its array came from, for a later field. */
export const follow = (step: Step, change: RowChange): Step => noted(step, 'followRows', change);

/** A function of the user's, which may also have made arrays up to `levels` below its output. */
export const followInside = (step: Step, levels: number): Step =>
  noted(step, 'followInnerRows', levels);
