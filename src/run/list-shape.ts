// Finds the shared plan of a list. It walks the list at every call, and cannot go by its identity,
// since a list can be changed. `Walk` and `templateOf` meet the slots in the same order.
import type { Field, ITransformOptions, MappingFunction } from '../../types/field.js';
import { createPlan } from '../plan/plan.js';
import { checkProperties, OPTIONS } from '../plan/properties.js';
import { placeholder } from '../plan/slots.js';
import { callbackOf, toMapping } from '../support/callback.js';
import { type Container, isObject, isOwn } from '../support/objects.js';
import { ShapeNode } from './shape-tree.js';
import { SharedPlan } from './shared-plan.js';

const lists = /* @__PURE__ */ new ShapeNode<SharedPlan>();

// No valid list has a number outside its slots, so nothing else follows these edges.
const ARRAY = 0;
const OBJECT = 1;
const END = 2;
const SLOT = 3;

/** A list past these may hold itself, or one list in many places. It is planned at every call. */
const MAX_DEPTH = 30;
const MAX_PARTS = 2000;

/** `name` is that of the property that holds the value, unless it is a tag of `cases`. */
const isSlot = (name: string, value: unknown): boolean =>
  typeof value === 'function' || (name === 'default' && value !== undefined);

class Walk {
  node = lists;
  readonly values: unknown[] = [];
  private parts = 0;

  /** Follows the edges for a value. It gives `false` for one that is unfit to be shared. */
  value(value: unknown, name: string, depth: number): boolean {
    if (isSlot(name, value)) {
      const callback = name === 'mapping' ? callbackOf(value as MappingFunction) : undefined;
      this.node = this.node.follow(SLOT).follow(callback?.takes);
      this.values.push(callback?.call ?? value);
    } else if (isObject(value)) {
      if (depth > MAX_DEPTH || ++this.parts > MAX_PARTS) return false;
      return Array.isArray(value) ? this.array(value, depth) : this.object(value, name, depth);
    } else if (typeof value === 'number') return false;
    else this.node = this.node.follow(value);
    return true;
  }

  private array(items: readonly unknown[], depth: number): boolean {
    this.node = this.node.follow(ARRAY);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item === 'string') this.node = this.node.follow(item);
      else if (!this.value(item, '', depth + 1)) return false;
    }
    this.node = this.node.follow(END);
    return true;
  }

  private object(object: Container, holder: string, depth: number): boolean {
    // An instance may have getters on its class, which `for…in` does not show.
    if (object.constructor !== Object) return false;
    this.node = this.node.follow(OBJECT);
    for (const name in object) {
      if (!isOwn(object, name)) return false;
      const value = object[name];
      this.node = this.node.follow(name);
      if (typeof value === 'string' && name !== 'default') this.node = this.node.follow(value);
      else if (!this.value(value, holder === 'cases' ? '' : name, depth + 1)) return false;
    }
    this.node = this.node.follow(END);
    return true;
  }
}

/** A copy with placeholders for the slots. `next` hands them out. */
function templateOf(value: unknown, name: string, next: () => () => undefined): unknown {
  if (isSlot(name, value)) {
    const callback = name === 'mapping' ? callbackOf(value as MappingFunction) : undefined;
    return callback ? toMapping({ call: next(), takes: callback.takes }) : next();
  }
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return Array.from(value, (item) => templateOf(item, '', next));
  const inner = (key: string): unknown => templateOf(value[key], name === 'cases' ? '' : key, next);
  return Object.fromEntries(Object.keys(value).map((key) => [key, inner(key)]));
}

function planTemplate(fields: readonly Field[], options: ITransformOptions): SharedPlan {
  let count = 0;
  const template = templateOf(fields, '', () => placeholder(count++)) as readonly Field[];
  return new SharedPlan(createPlan(template, options, count));
}

/** The plan for a list, and the values that this list has for its placeholders. */
export function sharedPlanOf(
  fields: readonly Field[],
  options: ITransformOptions,
): { shared: SharedPlan; values: readonly unknown[] } {
  checkProperties(options, OPTIONS, 'options');
  const walk = new Walk();
  if (!walk.value(fields, '', 1)) {
    return { shared: new SharedPlan(createPlan(fields, options)), values: [] };
  }
  // The other options only concern a call.
  const node = walk.node
    .follow(options.onError === 'throw')
    .follow(options.scope)
    .follow(options.format)
    .follow(options.deepFormat)
    .follow(options.dropNulls)
    .follow(options.mappingModel);
  node.known ??= planTemplate(fields, options);
  return { shared: node.known, values: walk.values };
}
