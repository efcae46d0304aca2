import { valuesOf } from '../runtime/records.js';
import { isObject } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import type { Code } from './code.js';
import type { Frame, Source } from './node.js';

function collectFrom(container: unknown, keys: readonly Key[], frame: Frame): unknown {
  if (!isObject(container)) return undefined;
  const values = valuesOf(container, frame.run);
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    const value = readPath(values[index], keys);
    if (value !== undefined) values[count++] = value;
  }
  if (count < values.length) values.length = count;
  return values;
}

function emitCollect(values: string, keys: readonly Key[], code: Code): void {
  const all = code.helper('valuesOf', values, code.input('run'));
  code.line(`${values} = ${code.helper('isArray', values)} ? [...${values}] : ${all};`);
  const count = code.declare('let', 'count', '0');
  const index = code.name('index');
  code.block(`for (let ${index} = 0; ${index} < ${values}.length; ${index}++)`, () => {
    const value = code.declare('const', 'value', code.read(`${values}[${index}]`, keys, false));
    code.line(`if (${value} !== undefined) ${values}[${count}++] = ${value};`);
  });
  code.line(`if (${count} < ${values}.length) ${values}.length = ${count};`);
}

/** The defined values at `keys` in each element: the usual case of `locate`, with no places. */
export function collect(container: Source, keys: readonly Key[]): Source {
  return {
    run: (frame) => collectFrom(container.run(frame), keys, frame),
    emit(code) {
      const values = code.declare('let', 'collected', container.emit(code));
      const head = `if (${code.helper('isObject', values)})`;
      code.block(head, () => emitCollect(values, keys, code), `} else ${values} = undefined;`);
      return values;
    },
  };
}
