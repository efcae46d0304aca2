import { type Key, readPath } from '../support/path.js';
import type { Source } from './node.js';
import { namedWay } from './way.js';

/** The value at named keys, or the current object itself where they are missing. */
export function group(keys: readonly Key[]): Source {
  const way = namedWay(keys, false);
  return {
    hasCursor: true,
    run(frame) {
      const cursor = { place: way.run(frame) };
      frame.cursor = cursor;
      const value = readPath(frame.current, keys);
      if (value !== undefined) return value;
      cursor.place = frame.place;
      return frame.current;
    },
    emit(code) {
      const source = code.input('source');
      const place = `${code.field.cursor}.place`;
      code.line(`${place} = ${way.emit(code)};`);
      const value = code.declare('const', 'found', code.read(source, keys, true));
      code.line(`if (${value} === undefined) ${place} = ${code.input('place')};`);
      return `${value} === undefined ? ${source} : ${value}`;
    },
  };
}
