import type { IContext, ITransformOptions } from '../../types/field.js';
import type { Call } from '../nodes/node.js';
import type { Top } from '../nodes/top.js';
import type { Plan } from '../plan/plan.js';
import { createCall } from './call.js';
import { isDue, link, optionsFor } from './jit.js';
import { spend } from './shape-tree.js';

/** With its closures, and the code that it may get. */
const BYTES_PER_FIELD = 2000;

/** A plan for all one-shot calls of one shape. Each call brings the values of its placeholders. */
export class SharedPlan {
  private objects = 0;
  private readonly keySets: Call['keySets'] = [];
  private code: Top['run'] | undefined = undefined;

  constructor(readonly plan: Plan) {
    spend(plan.size * BYTES_PER_FIELD);
  }

  /** Whether `onError` is `'throw'` is part of the shape. */
  map(
    model: unknown,
    given: readonly unknown[],
    options: ITransformOptions,
    context?: IContext,
  ): unknown {
    const call = this.call(given, options, context);
    if (options.jit !== false) {
      if (!this.code && isDue(options.jit, this.objects, model)) this.code = this.generate(call);
      if (this.code) return this.code(model, call);
    }
    const result = this.plan.top.run(model, call);
    this.objects += call.objects;
    return result;
  }

  empty(
    model: unknown,
    given: readonly unknown[],
    options: ITransformOptions,
    context?: IContext,
  ): unknown {
    // The empty form has closures only.
    return this.plan.empty(model, this.call(given, { ...options, jit: false }, context));
  }

  private call(given: readonly unknown[], options: ITransformOptions, context?: IContext): Call {
    const { values } = this.plan;
    return createCall(values.length ? given.concat(values) : given, options, context, this.keySets);
  }

  private generate(call: Call): Top['run'] {
    const { top } = this.plan;
    const how = { ...optionsFor(call), takes: 'run', sharesSlots: true } as const;
    return link<Top['run']>(top, how, { runClosures: top.run }) ?? top.run;
  }
}
