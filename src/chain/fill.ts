// Replaces the placeholders of a template. What holds none is shared, and not copied.
import type { Stage } from '../../types/field.js';
import type { Slot } from '../nodes/code.js';
import { slotBehind } from '../plan/slots.js';
import { type Callback, callbackOf, toMapping } from '../support/callback.js';
import { checkDepth } from '../support/depth.js';
import { isObject } from '../support/objects.js';

class Filler {
  private readonly done = new Map<object, unknown>();

  constructor(private readonly valueIn: (slot: Slot) => unknown) {}

  /** `name` is that of the property that holds the value, unless it is a tag of `cases`. */
  any(value: unknown, name: string, depth: number): unknown {
    if (typeof value === 'function') return this.callable(value as () => unknown);
    if (!isObject(value) || name === 'default') return value;
    if (this.done.has(value)) return this.done.get(value);
    const level = name === 'fields' ? depth + 1 : depth;
    checkDepth(level);
    const entries = Object.entries(value);
    let isChanged = false;
    for (const entry of entries) {
      const filled = this.any(entry[1], name === 'cases' ? '' : entry[0], level);
      isChanged ||= !Object.is(filled, entry[1]);
      entry[1] = filled;
    }
    const copy = Array.isArray(value)
      ? entries.map(([, item]) => item)
      : Object.fromEntries(entries);
    this.done.set(value, isChanged ? copy : value);
    return isChanged ? copy : value;
  }

  private callable(given: (() => unknown) | Callback['call'] | Callback['inverse']): unknown {
    const slot = slotBehind(given);
    if (slot !== undefined) return this.valueIn(slot);
    const callback = callbackOf(given as () => unknown);
    if (!callback || slotBehind(callback.call) === undefined) return given;
    const [call, inverse] = [this.callable(callback.call), this.callable(callback.inverse)];
    return toMapping({ ...callback, call, inverse } as Callback);
  }
}

export const fill = (template: Stage, valueIn: (slot: Slot) => unknown): Stage =>
  new Filler(valueIn).any(template, '', 0) as Stage;
