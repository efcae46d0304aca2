import { withhold as trim } from '../runtime/secrets.js';
import { type Step, unchanged, type Way } from './node.js';

/** Leaves out what an omit on `*` names, in this list or one around it. */
export function withhold(way: Way, hasRows: boolean): Step {
  return {
    run: (value, frame) => trim(value, way.run(frame), frame.run, hasRows ? frame.rows : undefined),
    emit(value, code) {
      const given = [value, way.emit(code), code.input('run')];
      if (hasRows) given.push(`${code.field.rows}`);
      code.line(`${value} = ${code.helper('withhold', ...given)};`);
    },
    empty: unchanged,
  };
}
