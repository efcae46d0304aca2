import type { Omissions } from '../runtime/omissions.js';
import { formatKey } from '../support/key-format.js';
import { isObject, isPlain } from '../support/objects.js';
import type { Key } from '../support/path.js';
import { INEXACT } from './entries.js';

/** A value that only a run can tell. */
export const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol();

/**
 * What is known of one place in a result, as the entries of a list write to it in turn. It tells
 * whether a container that a wildcard would make is there already.
 */
export class Slot {
  /** The value of the model that was copied here, or `UNKNOWN`. */
  value: unknown;
  /** Something is sure to be here. */
  isFilled = false;
  /** An array or a plain object is sure to be here. */
  isOpen = false;
  /** An entry may have written here or below. */
  isWritten = false;
  /** The `omit` of the entry that copied `value`, which may still grow. */
  omit: string[] | undefined;
  private readonly below = new Map<string, Slot>();
  private spellings: Map<string, string> | undefined;

  /** With `formatted`, two keys that a format could spell alike are inexact. */
  constructor(private readonly formatted: boolean) {}

  get isBlank(): boolean {
    return !this.isWritten && !isObject(this.value) && this.value !== UNKNOWN;
  }

  hold(value: unknown): void {
    this.value = value;
    this.isFilled ||= value !== undefined && value !== UNKNOWN;
    this.isOpen = isObject(value) && (Array.isArray(value) || isPlain(value));
    this.omit = undefined;
    this.spellings = undefined;
    this.below.clear();
  }

  child(key: Key): Slot {
    const name = `${key}`;
    const known = this.below.get(name);
    if (known) return known;
    if (this.formatted) this.claim(name);
    const slot = new Slot(this.formatted);
    const { value } = this;
    if (value === UNKNOWN || (isObject(value) && !Array.isArray(value) && !isPlain(value))) {
      slot.hold(UNKNOWN);
    } else if (isObject(value) && {}.propertyIsEnumerable.call(value, name)) slot.hold(value[name]);
    this.below.set(name, slot);
    return slot;
  }

  /** This slot and those on the way down from it. */
  along(keys: readonly Key[]): Slot[] {
    let slot: Slot = this;
    return [slot, ...keys.map((key) => (slot = slot.child(key)))];
  }

  /** Notes a write at the end of `keys`, and gives that slot. One that is not `sure` may not happen. */
  write(keys: readonly Key[], sure: boolean): Slot {
    const slots = this.along(keys);
    for (const [depth, slot] of slots.entries()) {
      if (!sure && depth && !slot.isOpen && !isObject(slot.value)) slot.value = UNKNOWN;
      slot.isWritten = true;
      slot.isFilled ||= sure;
      slot.isOpen ||= sure && depth < keys.length;
    }
    return slots[keys.length] as Slot;
  }

  /** Takes paths out of a copied value. To take them out of any other write is inexact. */
  remove(paths: Omissions, without: (value: unknown) => unknown): void {
    const isDeep = paths.paths.some((path) => path.length > 1);
    if (this.value === UNKNOWN || (this.formatted && isDeep)) throw INEXACT;
    for (const name of paths.named) this.child(name);
    for (const [name, slot] of this.below) {
      if (!slot.isWritten) this.below.delete(name);
      else if (paths.drops(name) || paths.below(name, false)) throw INEXACT;
    }
    this.value = without(this.value);
  }

  private claim(name: string): void {
    if (!this.spellings) {
      this.spellings = new Map();
      if (isObject(this.value)) for (const key of Object.keys(this.value)) this.claim(key);
    }
    const letters = formatKey(name, 'camelCase').toUpperCase();
    if ((this.spellings.get(letters) ?? name) !== name) throw INEXACT;
    this.spellings.set(letters, name);
  }
}
