import { asPlain as plain } from '../runtime/records.js';
import type { Step } from './node.js';

/** Turns an instance into plain data, for a merge, which takes its keys. */
export const asPlain: Step = {
  run: (value, frame) => plain(value, frame.run),
  emit(value, code) {
    code.line(`${value} = ${code.helper('asPlain', value, code.input('run'))};`);
  },
};
