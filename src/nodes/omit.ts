import type { Omissions } from '../runtime/omissions.js';
import { omitFromEach } from '../runtime/omit.js';
import type { Step } from './node.js';

/** Leaves paths out of an object, or out of each element of an array. */
export function omit(paths: Omissions): Step {
  return {
    run: (value, frame) => omitFromEach(value, paths, frame.run, frame.depth),
    emit(value, code) {
      const given = [code.constant('omitted', paths), code.input('run'), code.input('depth')];
      code.line(`${value} = ${code.helper('omitFromEach', value, ...given)};`);
    },
  };
}
