import type { Field, ITransformOptions } from '../../types/field.js';
import { emptyTop, type Top, top } from '../nodes/top.js';
import { Checker } from './check.js';
import type { Nested } from './checked.js';
import { Lowering } from './lower-list.js';
import { checkProperties, OPTIONS } from './properties.js';
import { parseLocator } from './reading.js';
import type { Setting } from './setting.js';
import { Slots } from './slots.js';

/** A list as a tree of nodes. Every decision that needs no data is made in here. */
export interface Plan {
  readonly top: Top;
  readonly empty: Top['run'];
  /** The functions and values of the list. Their slots come after those of its placeholders. */
  readonly values: readonly unknown[];
  /** How many fields it has. */
  readonly size: number;
}

/** A whole list with its options, checked. */
export interface Checked {
  readonly root: Nested;
  readonly values: readonly unknown[];
  readonly size: number;
}

/** Refuses a bad list or option with a `TypeError`. `placeholders` says how many a template has. */
export function check(
  fields: readonly Field[],
  options: ITransformOptions,
  placeholders = 0,
): Checked {
  checkProperties(options, OPTIONS, 'options');
  const slots = new Slots(placeholders);
  const checker = new Checker(slots);
  const list = checker.list(fields);
  const start = parseLocator(options.scope, 'options', 'scope');
  return { root: { list, start, newRoot: true }, values: slots.values, size: checker.size };
}

export const settingOf = (options: ITransformOptions): Setting => ({
  own: options.format,
  below: options.format,
  shallow: options.deepFormat === false,
  mode: 'map',
  missing: undefined,
  scoped: !!options.mappingModel,
  atRoot: true,
  omit: undefined,
  named: undefined,
  guard: 'none',
  marks: false,
  follows: 0,
});

export function createPlan(
  fields: readonly Field[],
  options: ITransformOptions,
  placeholders = 0,
): Plan {
  const { root, values, size } = check(fields, options, placeholders);
  const setting = settingOf(options);
  const lowering = new Lowering();
  const { list } = lowering.nested(root, setting);
  let empty: Top['run'] | undefined;
  return {
    top: top(list, lowering.defaults(root.list, setting), !!options.dropNulls),
    empty(model, call) {
      empty ??= emptyTop(lowering.nested(root, { ...setting, mode: 'empty' }));
      return empty(model, call);
    },
    values,
    size,
  };
}
