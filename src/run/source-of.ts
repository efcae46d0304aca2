import type { Field, ITransformOptions } from '../../types/field.js';
import { generate } from '../generate/generate.js';
import { createPlan } from '../plan/plan.js';

/** The code that a list runs as once it is hot, for people to read. */
export function sourceOf(fields: readonly Field[], options: ITransformOptions = {}): string {
  return generate(createPlan(fields, options).top, {
    takes: 'ref',
    stops: options.onError === 'throw',
    instances: options.instances === 'data',
    host: [],
  }).source;
}
