import { respell as copyIn } from '../runtime/copy.js';
import type { Style } from '../runtime/run.js';
import { isObject } from '../support/objects.js';
import type { Step } from './node.js';

/** Copies a value with its keys in a style. */
export function respell(style: Style): Step {
  return {
    run: (value, frame) => (isObject(value) ? copyIn(value, style, frame.run, frame.depth) : value),
    emit(value, code) {
      const given = [code.constant('style', style), code.input('run'), code.input('depth')];
      const copy = code.helper('respell', value, ...given);
      code.line(`if (${code.helper('isObject', value)}) ${value} = ${copy};`);
    },
  };
}
