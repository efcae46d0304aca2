import { mapItems } from '../runtime/items.js';
import type { Slot } from './code.js';
import { callbackIn, type Step, type Way } from './node.js';

/** Calls a built function with the value, or with each element of an array. */
export function mapper(slot: Slot, way: Way, hasRows: boolean): Step {
  return {
    run(value, frame) {
      const rows = hasRows ? frame.rows : undefined;
      return mapItems(value, callbackIn(frame, slot), way.run(frame), frame.run, frame.depth, rows);
    },
    emit(value, code) {
      const { name, rows } = code.field;
      const given = [code.slot(slot, `to_${name}`), way.emit(code)];
      given.push(code.input('run'), code.input('depth'));
      if (hasRows) given.push(`${rows}`);
      code.line(`${value} = ${code.helper('mapItems', value, ...given)};`);
    },
    empty(_value, frame) {
      if (!Array.isArray(frame.sample)) frame.sample = undefined;
    },
  };
}
