import type { Place } from '../runtime/place.js';
import type { Slot } from './code.js';
import { callbackIn, type Step, type Way } from './node.js';

/**
 * Keeps the elements of an array that pass. With `way`, it notes where they stood, for a later
 * step; `hasRows` says that an earlier one has moved them already.
 */
export function filter(slot: Slot, way: Way | undefined, hasRows: boolean): Step {
  return {
    run(value, frame) {
      const before = hasRows ? frame.rows : undefined;
      frame.rows = undefined;
      if (!Array.isArray(value)) return value;
      const keeps = callbackIn(frame, slot);
      const up = way?.run(frame);
      const kept: unknown[] = [];
      const rows: Place[] = [];
      for (let index = 0; index < value.length; index++) {
        const element: unknown = value[index];
        if (!keeps(element, index, value)) continue;
        kept.push(element);
        if (up) rows.push(before?.[index] ?? { up, match: index });
      }
      frame.rows = rows;
      return kept;
    },
    emit(value, code) {
      const { name, rows } = code.field;
      const body = (): void => {
        const keeps = code.slot(slot, `keeps_${name}`);
        const up = way && code.declare('const', `${name}_place`, way.emit(code));
        const kept = code.declare('const', 'kept', '[]');
        const keptRows = up && code.declare('const', 'keptRows', '[]');
        const index = code.name('index');
        code.block(`for (let ${index} = 0; ${index} < ${value}.length; ${index}++)`, () => {
          const element = code.declare('const', 'element', `${value}[${index}]`);
          code.line(`if (!${keeps}(${element}, ${index}, ${value})) continue;`);
          code.line(`${kept}.push(${element});`);
          const before = hasRows ? `${rows}?.[${index}] ?? ` : '';
          if (up) code.line(`${keptRows}.push(${before}{ up: ${up}, match: ${index} });`);
        });
        code.line(`${value} = ${kept};`);
        if (up) code.line(`${rows} = ${keptRows};`);
      };
      const otherwise = way ? `} else ${rows} = undefined;` : '}';
      code.block(`if (${code.helper('isArray', value)})`, body, otherwise);
    },
    empty(value, frame) {
      frame.sample = [];
      return Array.isArray(value) ? [] : value;
    },
  };
}
