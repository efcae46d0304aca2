import { forgetSample } from './call.js';
import { objectLiteral, type Slot } from './code.js';
import { emitKey, keyFor, type Naming } from './info.js';
import { callbackIn, type Step } from './node.js';

/** What a mapping gets as `model`. `'own'` is the value, unless that is `undefined`. */
export type ModelRule = 'value' | 'own' | 'current';

/** A list's `mapping`, which takes one object. */
export function mapping(slot: Slot, rule: ModelRule, skipsMissing: boolean, naming: Naming): Step {
  return {
    run(value, frame) {
      if (skipsMissing && value == null) return value;
      const { current, parent } = frame;
      const isOwn = rule === 'own' && value !== undefined;
      return callbackIn(
        frame,
        slot,
      )({
        value,
        current,
        parent,
        key: keyFor(naming, frame),
        context: frame.run.context,
        model: isOwn || rule === 'value' ? value : current,
        parentModel: isOwn ? current : parent,
        newModel: frame.result,
        originModel: frame.root,
      });
    },
    emit(value, code) {
      const current = code.input('source');
      const parent = code.input('parent');
      const ifOwn = (own: string, other: string): string =>
        rule === 'own' ? `${value} !== undefined ? ${own} : ${other}` : other;
      const input = objectLiteral([
        ['value', value],
        ['current', current],
        ['parent', parent],
        ['key', emitKey(naming, code)],
        ['context', `${code.input('run')}.context`],
        ['model', ifOwn(value, rule === 'value' ? value : current)],
        ['parentModel', ifOwn(current, parent)],
        ['newModel', code.result()],
        ['originModel', code.input('root')],
      ]);
      const statement = `${value} = ${code.slot(slot, `map_${code.field.name}`)}(${input});`;
      code.line(skipsMissing ? `if (${value} != null) ${statement}` : statement);
    },
    empty: forgetSample,
  };
}
