import { type Cursor, locate as find, type Locator } from '../runtime/locate.js';
import type { Place } from '../runtime/place.js';
import type { Source } from './node.js';

/** The value at a path with wildcards, each of which stands for an enclosing match or collects. */
export function locate(locator: Locator, onMatch: boolean): Source {
  return {
    hasCursor: true,
    run(frame) {
      const cursor: Cursor = { place: onMatch ? (frame.match as Place) : frame.place };
      frame.cursor = cursor;
      const start = locator.relative ? frame.current : frame.root;
      const value = find(cursor, locator, start, frame.place, frame.run);
      frame.rows = cursor.rows;
      return value;
    },
    emit(code) {
      const { cursor, rows, name } = code.field;
      const start = code.input(locator.relative ? 'source' : 'root');
      const given = [code.constant(`${name}_path`, locator), start, code.input('place')];
      const found = code.helper('locate', `${cursor}`, ...given, code.input('run'));
      if (!rows) return found;
      const value = code.declare('const', 'found', found);
      code.line(`${rows} = ${cursor}.rows;`);
      return value;
    },
  };
}
