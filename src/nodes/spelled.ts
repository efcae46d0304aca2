import { markSpelled } from '../runtime/marks.js';
import type { Spelling } from '../runtime/run.js';
import type { Step } from './node.js';

/** Marks a value's keys as final, for a format that runs later or a field that writes below them. */
export function spelled(spelling: Spelling): Step {
  return {
    run: (value, frame) => markSpelled(value, spelling, frame.run, frame.depth),
    emit(value, code) {
      const given = [code.constant('spelling', spelling), code.input('run'), code.input('depth')];
      code.line(`${value} = ${code.helper('markSpelled', value, ...given)};`);
    },
  };
}
