import type { ITransformOptions } from '../../types/field.js';
import type { Call } from '../nodes/node.js';
import type { Plan } from '../plan/plan.js';
import type { MapModel } from '../support/mapper.js';
import { unwrap } from '../support/ref.js';
import { createCall } from './call.js';
import { jitFor } from './configure.js';
import { type Host, isDue, learn, link, mayGenerate, optionsFor } from './jit.js';

/**
 * A function that starts on a plan's closures, and moves to code of its own once it is hot.
 * `given` are the values of the plan's placeholders. With `takes: 'value'`, a ref is not unwrapped.
 */
export function createMapper(
  { top, values }: Plan,
  given: readonly unknown[],
  options: ITransformOptions,
  takes: 'ref' | 'value',
): MapModel {
  const { jit, onError = 'ignore', context: defaultContext } = options;
  const slots = given.concat(values);
  const keySets: Call['keySets'] = [];
  let objects = 0;

  const runClosures: MapModel = (model, context) => {
    const call = createCall(slots, options, context, keySets);
    const result = top.run(takes === 'ref' ? unwrap(model) : model, call);
    objects += call.objects;
    return result;
  };

  function generate(): MapModel {
    const host: Host = { onError, learn, runClosures, ...(defaultContext && { defaultContext }) };
    const how = { ...optionsFor(createCall(slots, options, undefined, keySets)), takes };
    return link<MapModel>(top, how, host, slots) ?? runClosures;
  }

  if (jit === false) return runClosures;
  if (jitFor(jit) === 'eager' && mayGenerate(jit)) return generate();

  // `code` is added once and never changed, which lets V8 call it directly.
  const hot: { code?: MapModel } = {};
  const warming: MapModel = (model, context) => {
    if (!isDue(jit, objects, model)) return runClosures(model, context);
    hot.code = generate();
    return hot.code(model, context);
  };
  return (model, context) => (hot.code ?? warming)(model, context);
}
