import { copyAll, type Spread } from '../runtime/copy-all.js';
import type { Member } from './node.js';

/** A list's first `*`, where it only copies: it makes the result in one go. */
export function spread(keys: Spread): Member {
  return {
    run(frame) {
      frame.result = copyAll(frame.current, keys, frame.place, frame.run, frame.depth);
    },
    emit(code) {
      const given = [code.input('place'), code.input('run'), code.input('depth')];
      code.result(
        code.helper('copyAll', code.input('source'), code.constant('allKeys', keys), ...given),
      );
    },
    startsResult: true,
  };
}
