import { respell } from '../runtime/copy.js';
import { fail } from '../runtime/failure.js';
import type { Style } from '../runtime/run.js';
import { isObject } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import type { Member } from './node.js';

/**
 * Half of all fields only move a value. This closure does that in one call, where the `general`
 * nodes take four. Their code is as short as can be, so they are lowered once code is wanted.
 */
export function move(
  keys: readonly Key[],
  style: Style | undefined,
  name: string,
  general: () => Member,
): Member {
  return {
    emit: (code) => general().emit(code),
    entries: (code) => general().entries?.(code),
    run(frame) {
      try {
        let value = readPath(frame.current, keys);
        if (style && isObject(value)) value = respell(value, style, frame.run, frame.depth);
        if (value !== undefined) frame.result[name] = value;
      } catch (error) {
        fail(error, { up: frame.place, keys }, frame.run.onError);
      }
    },
  };
}
