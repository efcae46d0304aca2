import { withoutNulls } from '../runtime/drop-nulls.js';
import { type Step, unchanged } from './node.js';

/** Leaves out each key that holds `null`, at any depth. The empty form keeps them, to be filled. */
export const dropNulls: Step = {
  run: (value, frame) => withoutNulls(value, frame.run, frame.depth),
  emit(value, code) {
    const given = [value, code.input('run'), code.input('depth')];
    code.line(`${value} = ${code.helper('withoutNulls', ...given)};`);
  },
  empty: unchanged,
};
