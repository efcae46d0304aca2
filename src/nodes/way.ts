import type { Cursor } from '../runtime/locate.js';
import type { Place } from '../runtime/place.js';
import type { Key } from '../support/path.js';
import type { Code } from './code.js';
import type { Way } from './node.js';

/** Down named keys: from the list's object, from the field's last match, or from the root. */
export function namedWay(keys: readonly Key[], onMatch: boolean, fromRoot = false): Way {
  const emit = (code: Code): string => {
    const up = onMatch ? code.field.match : code.input('place');
    return `{ up: ${up}, ${fromRoot ? 'fromRoot: true, ' : ''}keys: ${code.constant(`${code.field.name}_keys`, keys)} }`;
  };
  if (onMatch) return { run: (frame) => ({ up: frame.match, fromRoot, keys }), emit };
  return {
    run: (frame) => ({ up: frame.place, fromRoot, keys }),
    emit,
    link: fromRoot ? { fromRoot, keys } : { keys },
  };
}

/** Wherever the field's source has left its cursor. */
export const foundWay: Way = {
  run: (frame) => (frame.cursor as Cursor).place,
  emit: (code) => `${code.field.cursor}.place`,
};

/** Below a value that a callback gave. */
export const replacedWay = (way: Way): Way => ({
  run: (frame): Place => ({ up: way.run(frame), replaced: true }),
  emit: (code) => `{ up: ${way.emit(code)}, replaced: true }`,
});
