import type { Field, IContext, ITransformOptions, TransformFormat } from '../../types/field.js';
import { checkProperties, JIT } from '../plan/properties.js';
import { createMapper } from '../run/mapper.js';
import { clone } from '../runtime/copy.js';
import { asMapper, isMapper, type MapModel } from '../support/mapper.js';
import { toValue } from '../support/ref.js';
import {
  A_BOOLEAN,
  A_FUNCTION,
  AN_OBJECT,
  describe,
  expectValue,
  refuse,
} from '../support/refuse.js';
import * as chainSteps from './chain-steps.js';
import { append, type Draft, fieldsOf } from './draft.js';
import * as fieldSteps from './field-steps.js';
import { type Case, checkTagKey, match } from './match.js';
import { type Describe, describedBy, withValues } from './nested.js';
import { followPicked, pick } from './pick.js';
import { reverseFields } from './reverse.js';
import { BUILT_FUNCTION, END, OUTER_ROOT, OWN_ROOT, Shape } from './shapes.js';
import * as valueSteps from './value-steps.js';
import { push, pushCallback, toArray, type Values } from './values.js';

/** What a chain was started from. It is the same for every chain branched from that start. */
export interface Origin {
  readonly hasModel: boolean;
  readonly model: unknown;
  readonly context: IContext | undefined;
  /** For a schema: checks the model, and wraps the built function so that it does too. */
  readonly schema?: { parse(model: unknown): unknown; wrap(mapValid: MapModel): MapModel };
}

export const NO_ORIGIN: Origin = { hasModel: false, model: undefined, context: undefined };

/** The run-time side of a chain. `types/chain/chain.ts` holds its public type and documentation. */
export class Builder {
  constructor(
    private readonly origin: Origin,
    private readonly shape: () => Shape,
    private readonly values: Values,
  ) {}

  field(path: string): Builder {
    return this.next(this.shape().after(fieldSteps.field, path));
  }

  pick(...items: unknown[]): Builder {
    const shape = this.shape();
    let node = shape.node.follow(pick);
    for (const item of items) node = followPicked(node, item);
    return this.next(shape.at(node.follow(END), pick, items));
  }

  all(): Builder {
    return this.field('*');
  }

  path(name: string, path: string): Builder {
    return this.next(this.shape().after(fieldSteps.path, name, path));
  }

  compute(name: string, compute: unknown): Builder {
    const values = pushCallback(this.values, compute, '.compute()');
    return this.next(this.shape().after(fieldSteps.compute, name), values);
  }

  extend(extend: unknown): Builder {
    const values = pushCallback(this.values, extend, '.extend()');
    return this.next(this.shape().after(fieldSteps.extend), values);
  }

  group(name: string, given: unknown): Builder {
    const inner = Builder.nested(given, '.group()');
    const shape = this.shape();
    const node = shape.node.follow(fieldSteps.group).follow(name).follow(inner.shape);
    return this.next(
      shape.at(node, fieldSteps.group, name, inner.draft),
      inner.valuesAfter(this.values),
    );
  }

  match(key: string, cases: Record<string, unknown>, otherwise?: unknown): Builder {
    checkTagKey(key);
    expectValue(cases, AN_OBJECT, '.match()', 'the cases');
    const given: [string | undefined, unknown][] = Object.entries(cases);
    if (otherwise !== undefined) given.push([undefined, otherwise]);
    let node = this.shape().node.follow(match).follow(key);
    let { values } = this;
    const drafts = given.map(([tag, describeCase]): Case => {
      const inner = Builder.nested(describeCase, '.match()');
      node = node.follow(tag).follow(inner.shape);
      values = inner.valuesAfter(values);
      return { tag, draft: inner.draft };
    });
    return this.next(this.shape().at(node.follow(END), match, key, drafts), values);
  }

  rename(path: string): Builder {
    return this.next(this.shape().after(valueSteps.rename, path));
  }

  scope(path: string): Builder {
    return this.next(this.shape().after(valueSteps.scope, path));
  }

  required(): Builder {
    return this.next(this.shape().after(valueSteps.required));
  }

  filter(filter: unknown): Builder {
    expectValue(filter, A_FUNCTION, '.filter()', 'the callback');
    return this.next(this.shape().after(valueSteps.filter), push(this.values, filter));
  }

  fields(given: unknown): Builder {
    const inner = Builder.nested(given, '.fields()');
    const shape = this.shape();
    const node = shape.node.follow(valueSteps.fields).follow(inner.shape);
    return this.next(
      shape.at(node, valueSteps.fields, inner.draft),
      inner.valuesAfter(this.values),
    );
  }

  map(call: unknown, inverse?: unknown): Builder {
    return this.mapWith('.map()', call, inverse);
  }

  mapPresent(call: unknown, inverse?: unknown): Builder {
    return this.mapWith('.mapPresent()', call, inverse);
  }

  default(value: unknown): Builder {
    // To the engine, a default of `undefined` is no default.
    const given = value === undefined ? () => undefined : clone(value);
    return this.next(this.shape().after(valueSteps.fallback), push(this.values, given));
  }

  omit(...paths: string[]): Builder {
    const shape = this.shape();
    let node = shape.node.follow(valueSteps.omit);
    for (const path of paths) node = node.follow(path);
    return this.next(shape.at(node.follow(END), valueSteps.omit, paths));
  }

  merge(): Builder {
    return this.next(this.shape().after(valueSteps.merge));
  }

  keepKeys(depth: true | 'deep' = true): Builder {
    return this.next(this.shape().after(valueSteps.keepKeys, depth));
  }

  format(format: TransformFormat, options?: { deep?: boolean }): Builder {
    if (options !== undefined) checkProperties(options, { deep: A_BOOLEAN }, '.format()');
    return this.next(this.shape().after(chainSteps.format, format, options?.deep ?? true));
  }

  dropNulls(): Builder {
    return this.next(this.shape().after(chainSteps.dropNulls));
  }

  satisfies(): Builder {
    return this;
  }

  reverse(): Builder {
    const fields = reverseFields(this.toFields(), this.draft.options);
    return new Builder(NO_ORIGIN, new Shape(append(OWN_ROOT.draft, fields)).handle, undefined);
  }

  value(): unknown {
    const { hasModel, model, context } = this.origin;
    if (!hasModel) refuse('.value()', 'this chain has no model: use map(model) or .build()');
    return this.shape().shared.map(toValue(model), this.slots(), this.draft.options, context);
  }

  build(given: Pick<ITransformOptions, 'jit'> = {}): unknown {
    checkProperties(given, JIT, '.build()');
    const { origin, draft } = this;
    const { plan } = this.shape().shared;
    const options = { context: origin.context, jit: given.jit, ...draft.options };
    const mapper = createMapper(plan, this.slots(), options, origin.schema ? 'value' : 'ref');
    return asMapper(origin.schema?.wrap(mapper) ?? mapper);
  }

  getEmpty(context = this.origin.context): unknown {
    if (context !== undefined) expectValue(context, AN_OBJECT, '.getEmpty()', 'the context');
    const model = toValue(this.origin.model);
    return this.shape().shared.empty(model, this.slots(), this.draft.options, context);
  }

  toFields(): readonly Field[] {
    return clone(fieldsOf(withValues(this.draft, this.slots())));
  }

  toOptions(): ITransformOptions {
    const { context, schema } = this.origin;
    return {
      ...this.draft.options,
      ...(context && { context }),
      ...(schema && { parseModel: schema.parse }),
    };
  }

  private get draft(): Draft {
    return this.shape().draft;
  }

  private next(shape: Shape, values = this.values): Builder {
    return new Builder(this.origin, shape.handle, values);
  }

  private slots(): unknown[] {
    return toArray(this.values, this.draft.slots);
  }

  private valuesAfter(before: Values): Values {
    return this.values ? this.slots().reduce(push, before) : before;
  }

  private mapWith(step: '.map()' | '.mapPresent()', call: unknown, inverse: unknown): Builder {
    let values = pushCallback(this.values, call, step);
    if (inverse !== undefined) values = pushCallback(values, inverse, step, 'the inverse');
    return this.next(this.shape().after(valueSteps.map, step, inverse !== undefined), values);
  }

  /** The chain that a callback returns, the one that was passed, or one for a built function. */
  private static nested(given: unknown, step: string): Builder {
    if (isMapper(given))
      return new Builder(NO_ORIGIN, BUILT_FUNCTION.handle, push(undefined, given));
    const chain =
      typeof given === 'function'
        ? describedBy(
            given as Describe<Builder>,
            new Builder(NO_ORIGIN, OUTER_ROOT.handle, undefined),
            step,
          )
        : (given as Builder);
    // Not `instanceof`: the chain may come from the package's other build.
    if (!chain?.toFields) refuse(step, `expected a chain, got ${describe(chain)}`);
    if (chain.draft.slots <= MAX_NESTED_SLOTS) return chain;
    const filled = filledChains.get(chain) ?? new Shape(withValues(chain.draft, chain.slots()));
    filledChains.set(chain, filled);
    return new Builder(NO_ORIGIN, filled.handle, undefined);
  }
}

/** A chain that is used twice at each level would double its slots each time. Past this it gets none. */
const MAX_NESTED_SLOTS = 500;
const filledChains = /* @__PURE__ */ new WeakMap<Builder, Shape>();
