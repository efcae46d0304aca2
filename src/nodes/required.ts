import { missingValue } from '../runtime/required.js';
import { type Step, unchanged } from './node.js';

/** Fails the field on `null` and `undefined`. */
export const required: Step = {
  run(value) {
    if (value == null) throw missingValue(value);
    return value;
  },
  emit(value, code) {
    code.line(`if (${value} == null) throw ${code.helper('missingValue', value)};`);
  },
  empty: unchanged,
};
