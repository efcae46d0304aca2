import type {
  Field,
  FieldObject,
  ITransformOptions,
  Stage,
  TransformFormat,
} from '../../types/field.js';
import { type Callback, toMapping } from '../engine/callback.js';
import { check, FORMATS, JIT, KEEP_KEYS } from '../engine/check.js';
import { createMapper } from '../engine/compile.js';
import { createEmpty } from '../engine/empty.js';
import { createPlan } from '../engine/planner.js';
import { interpret } from '../engine/run.js';
import { clone } from '../support/copy.js';
import { parsePath } from '../support/path.js';
import { unwrap } from '../support/ref.js';
import { A_FUNCTION, AN_OBJECT, describe, expectValue, refuse } from '../support/refuse.js';
import { reverseFields } from './reverse.js';
import { addStep, closeField, extend, isUsed } from './stage.js';

export type ListStage = Stage & { fields: readonly Field[] };

/** What a chain was started from. It is the same for every chain branched from that start. */
interface Origin {
  /** The model, in a box, since it may be `undefined`. */
  readonly model?: readonly [unknown];
  /** The chain was handed to a callback, and shares the outer root. */
  readonly nested?: boolean;
  /** For a schema: makes the chain check each object that another chain applies it to. */
  readonly guard?: (stage: ListStage) => ListStage;
  /** For a schema: builds the function in place of `createMapper`. */
  readonly build?: (fields: readonly Field[], options: ITransformOptions) => unknown;
}

/** The finished fields, last first. Chains that branch share them. */
type Closed = { readonly last: Field; readonly before: Closed } | undefined;

/** The run-time side of a chain. `types/chain/chain.ts` holds its public type and documentation. */
export class Builder {
  constructor(
    readonly origin: Origin,
    readonly options: ITransformOptions,
    readonly closed?: Closed,
    readonly open?: Field,
  ) {}

  field(path: string): Builder {
    parsePath(path, '.field()');
    return new Builder(this.origin, this.options, close(this), path);
  }

  pick(...paths: string[]): Builder {
    for (const path of paths) parsePath(path, '.pick()');
    return append(this, paths);
  }

  all(): Builder {
    return this.field('*');
  }

  path(name: string, path: string): Builder {
    parsePath(path, '.path()', 'the path', true);
    return begin(this, '.path()', { key: name, path });
  }

  compute(name: string, compute: Callback['call']): Builder {
    return begin(
      this,
      '.compute()',
      extend({ key: name }, mapWith('.compute()', 'current', compute)),
    );
  }

  group(name: string, describeGroup: unknown): Builder {
    return begin(
      this,
      '.group()',
      extend({ key: name, path: '.' }, nest('.group()', describeGroup)),
    );
  }

  match(key: string, cases: Record<string, unknown>, otherwise?: unknown): Builder {
    if (parsePath(key, '.match()', 'the key').parts[1])
      refuse('.match()', 'the key cannot hold a *');
    expectValue(cases, AN_OBJECT, '.match()', 'the cases');
    const listOf = (describeCase: unknown): readonly Field[] => {
      const stage = nest('.match()', describeCase);
      const merged = Object.keys(stage).length > 1;
      const fields = merged ? [{ key, path: '.', merge: true, ...stage }] : stage.fields;
      // The tag is copied so that the output narrows, unless a step does something else with it.
      const named = fieldsOf(this)
        .concat(merged ? [] : fields)
        .some((field) => ((field as FieldObject).key ?? field) === key);
      return named ? fields : [key, ...fields];
    };
    const lists = Object.entries(cases).map(([tag, describeCase]) => [tag, listOf(describeCase)]);
    const choice: FieldObject = { key, cases: Object.fromEntries(lists) };
    if (otherwise !== undefined) choice.otherwise = listOf(otherwise);
    return append(this, [choice]);
  }

  rename(path: string): Builder {
    return change(this, '.rename()', (field) => {
      const where = `.rename() on ${field.key}`;
      if (parsePath(path, where).parts.length !== parsePath(field.key, where).parts.length) {
        refuse(where, 'the new path must have as many * as the field');
      }
      // Most renames are of a bare key, and a literal is faster to make than a copy.
      return typeof this.open === 'string'
        ? { key: field.key, newKey: path }
        : extend(field, { newKey: path });
    });
  }

  scope(path: string): Builder {
    parsePath(path, '.scope()', 'the path', true);
    if (!close(this) && !this.options.scope) {
      return new Builder(this.origin, extend(this.options, { scope: path }));
    }
    return change(this, '.scope()', (field) => {
      if (isUsed(field) || field.path || field.scope || field.key === '*') {
        refuse(
          `.scope() on ${field.key}`,
          'it comes once, on a .field(), before any step that uses the value',
        );
      }
      return extend(field, { scope: path });
    });
  }

  filter(filter: Stage['filter']): Builder {
    expectValue(filter, A_FUNCTION, '.filter()', 'the callback');
    return work(this, '.filter()', { filter });
  }

  fields(describeValue: unknown): Builder {
    return work(this, '.fields()', nest('.fields()', describeValue));
  }

  map(call: Callback['call'], inverse?: Callback['inverse']): Builder {
    return work(this, '.map()', mapWith('.map()', 'value', call, inverse));
  }

  mapPresent(call: Callback['call'], inverse?: Callback['inverse']): Builder {
    return work(this, '.mapPresent()', mapWith('.mapPresent()', 'present', call, inverse));
  }

  default(value: Stage['default']): Builder {
    // To the engine, a default of `undefined` is no default.
    return work(this, '.default()', { default: value === undefined ? () => value : clone(value) });
  }

  omit(...paths: string[]): Builder {
    for (const path of paths) parsePath(path, '.omit()');
    return work(this, '.omit()', { omit: paths });
  }

  merge(): Builder {
    return change(this, '.merge()', (field) => extend(field, { merge: true }));
  }

  keepKeys(keepKeys: true | 'deep' = true): Builder {
    expectValue(keepKeys, KEEP_KEYS, '.keepKeys()', 'the depth');
    return change(this, '.keepKeys()', (field) => extend(field, { keepKeys }));
  }

  format(format: TransformFormat): Builder {
    expectValue(format, FORMATS, '.format()', 'the format');
    return new Builder(this.origin, extend(this.options, { format }), this.closed, this.open);
  }

  satisfies(): Builder {
    return this;
  }

  reverse(): Builder {
    return append(new Builder({}, THROWING), reverseFields(planOf(this).top));
  }

  value(): unknown {
    const { model } = this.origin;
    if (!model) refuse('.value()', 'this chain has no model: use map(model) or .build()');
    return interpret(planOf(this), unwrap(model[0]));
  }

  build(options: { jit?: boolean } = {}): unknown {
    check(options, JIT, '.build()');
    const all = extend(this.options, options);
    return (
      this.origin.build?.(fieldsOf(this), all) ?? createMapper(createPlan(fieldsOf(this), all))
    );
  }

  getEmpty(context = this.options.context): unknown {
    const plan = createPlan(fieldsOf(this), extend(this.options, { context }));
    return createEmpty(plan, unwrap(this.origin.model?.[0]));
  }

  toFields(): readonly Field[] {
    return clone(fieldsOf(this));
  }

  toOptions(): ITransformOptions {
    return { ...this.options };
  }
}

/** A chain never drops a field that its type promises. */
export const THROWING: ITransformOptions = { onError: 'throw' };

const close = ({ closed, open }: Builder): Closed =>
  open === undefined ? closed : { last: closeField(open), before: closed };

const fieldsOf = (chain: Builder): readonly Field[] => {
  const fields: Field[] = [];
  for (let rest = close(chain); rest; rest = rest.before) fields.push(rest.last);
  return fields.reverse();
};

const planOf = (chain: Builder) => createPlan(fieldsOf(chain), chain.options);

const append = (chain: Builder, fields: readonly Field[]): Builder =>
  new Builder(
    chain.origin,
    chain.options,
    fields.reduce<Closed>((before, last) => ({ last, before }), close(chain)),
  );

const begin = (chain: Builder, step: string, field: FieldObject): Builder => {
  if (parsePath(field.key, step).parts[1]) {
    refuse(step, 'the name of a new field cannot hold a *');
  }
  return new Builder(chain.origin, chain.options, close(chain), field);
};

const change = (
  { origin, options, closed, open }: Builder,
  step: string,
  edit: (field: FieldObject) => FieldObject,
): Builder => {
  if (open === undefined) refuse(step, 'no field is open: call .field() first');
  return new Builder(
    origin,
    options,
    closed,
    edit(typeof open === 'string' ? { key: open } : open),
  );
};

const work = (chain: Builder, step: string, stage: Stage): Builder =>
  change(chain, step, (field) => addStep(field, stage));

const mapWith = (
  step: string,
  takes: Callback['takes'],
  call: Callback['call'],
  inverse?: Callback['inverse'],
): Stage => {
  expectValue(call, A_FUNCTION, step, 'the callback');
  if (inverse !== undefined) expectValue(inverse, A_FUNCTION, step, 'the inverse');
  return { mapping: toMapping({ call, takes, inverse }) };
};

/** The stage that applies the chain that a callback returns, or the one that was passed. */
const nest = (step: string, given: unknown): ListStage => {
  const chain =
    typeof given === 'function' ? given(new Builder({ nested: true }, THROWING)) : given;
  // Not `instanceof`: the chain may come from the package's other build.
  if (!chain?.toFields) refuse(step, `expected a chain, got ${describe(chain)}`);
  const { format, scope } = chain.options;
  const { nested, guard } = chain.origin;
  const stage: ListStage = { fields: fieldsOf(chain) };
  if (format) stage.format = format;
  if (scope) stage.start = scope;
  if (!nested) stage.newRoot = true;
  return guard?.(stage) ?? stage;
};
