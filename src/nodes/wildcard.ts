import { eachMatch, type WildcardRoute } from '../runtime/matches.js';
import type { Member, Value } from './node.js';

/** Evaluates and writes a value for each match of a key with wildcards. */
export function wildcard(name: string, route: WildcardRoute, value: Value): Member {
  const evaluate = value.run;
  return {
    run(frame) {
      eachMatch(route, frame, (holder, match) => {
        frame.holder = holder;
        frame.match = match;
        return evaluate(frame);
      });
    },
    emit(code) {
      const given = [code.constant(`${name}_route`, route), code.output()];
      const evaluator = code.name(`each_${name}`);
      const holder = code.name('holder');
      const match = code.name('match');
      code.field = { name, holder, match };
      const body = (): void => code.line(`return ${value.emit(code)};`);
      code.block(`const ${evaluator} = (${holder}, ${match}) =>`, body, '};');
      code.field = { name };
      code.line(`${code.helper('eachMatch', ...given, evaluator)};`);
    },
  };
}
