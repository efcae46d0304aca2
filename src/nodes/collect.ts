import { valuesOf } from '../runtime/records.js';
import { arrayLike, isArray, isObject } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import type { Code } from './code.js';
import type { Frame, Source, Step } from './node.js';

interface Collecting {
  readonly keys: readonly Key[];
  /** What is done to each value on its way in, which spares a copy of the new array. */
  readonly steps: readonly Step[];
}

function collectFrom(container: unknown, { keys, steps }: Collecting, frame: Frame): unknown {
  if (!isObject(container)) return undefined;
  const items = isArray(container) ? container : valuesOf(container, frame.run);
  const values = arrayLike(items);
  let count = 0;
  for (let index = 0; index < items.length; index++) {
    let value = readPath(items[index], keys);
    for (const step of steps) value = step.run(value, frame);
    if (value !== undefined) values[count++] = value;
  }
  if (count < values.length) values.length = count;
  return values;
}

function emitCollect(values: string, { keys, steps }: Collecting, code: Code): void {
  const all = code.helper('valuesOf', values, code.input('run'));
  const items = code.declare(
    'const',
    'items',
    `${code.helper('isArray', values)} ? ${values} : ${all}`,
  );
  code.line(`${values} = ${code.helper('arrayLike', items)};`);
  const count = code.declare('let', 'count', '0');
  const index = code.name('index');
  code.block(`for (let ${index} = 0; ${index} < ${items}.length; ${index}++)`, () => {
    const value = code.declare('let', 'value', code.read(`${items}[${index}]`, keys, false));
    for (const step of steps) step.emit(value, code);
    code.line(`if (${value} !== undefined) ${values}[${count}++] = ${value};`);
  });
  code.line(`if (${count} < ${values}.length) ${values}.length = ${count};`);
}

/** The defined values at `keys` in each element: the usual case of `locate`, with no places. */
export function collect(container: Source, collecting: Collecting): Source {
  return {
    run: (frame) => collectFrom(container.run(frame), collecting, frame),
    emit(code) {
      const values = code.declare('let', 'collected', container.emit(code));
      const head = `if (${code.helper('isObject', values)})`;
      code.block(
        head,
        () => emitCollect(values, collecting, code),
        `} else ${values} = undefined;`,
      );
      return values;
    },
  };
}
