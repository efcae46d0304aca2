import { trimmed } from '../runtime/matches.js';
import type { Omissions } from '../runtime/omissions.js';
import type { Place } from '../runtime/place.js';
import { type Container, readKey } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import type { Source } from './node.js';

/** The value at named keys of the current object, or of the root. */
export function read(keys: readonly Key[], fromRoot = false): Source {
  const [key] = keys;
  const emit: Source['emit'] = (code) =>
    code.read(code.input(fromRoot ? 'root' : 'source'), keys, true);
  if (fromRoot) return { run: (frame) => readPath(frame.root, keys), emit };
  if (keys.length === 1) return { run: (frame) => readKey(frame.current, key as Key), emit };
  return { run: (frame) => readPath(frame.current, keys), emit };
}

/** The value at named keys of the field's last match, less what the field omits. */
export function readMatch(keys: readonly Key[], trims: Omissions | undefined): Source {
  return {
    run(frame) {
      const holder = frame.holder as Container;
      const key = (frame.match as Place).match as Key;
      return readPath(
        trims ? trimmed(holder, key, trims, frame.run, frame.depth) : holder[key],
        keys,
      );
    },
    emit(code) {
      const { holder, match } = code.field;
      if (!trims) return code.read(`${holder}[${match}.match]`, keys, false);
      const given = [code.constant('omitted', trims), code.input('run'), code.input('depth')];
      return code.read(code.helper('trimmed', `${holder}, ${match}.match`, ...given), keys, false);
    },
  };
}

/** For a field whose first step does not look at the value. */
export const nothing: Source = { run: () => undefined, emit: () => 'undefined' };
