import { isObject, isPlain } from '../support/objects.js';
import { type Key, type Segment, WILDCARD } from '../support/path.js';
import { INEXACT, keysOf, read, UNKNOWN } from './data.js';

/**
 * What is known of one place in a result, as the entries of a list write to it in turn. It tells
 * whether a container that a wildcard would make is there already.
 */
export class Slot {
  /** Something is there, even if `value` cannot say what. */
  filled: boolean;
  /** A write that is sure to happen goes through here, and so leaves a container. */
  opened = false;
  /** An entry writes, or may write, here or below. */
  written = false;
  private readonly below = new Map<string, Slot>();
  private spellings: Map<string, string> | undefined;

  /** With `formatted`, keys that a format could spell alike are inexact. */
  constructor(
    public value: unknown,
    private readonly formatted: boolean,
  ) {
    this.filled = value !== undefined && value !== UNKNOWN;
  }

  /** Opening this place would change nothing. */
  get isContainer(): boolean {
    const { value } = this;
    return this.opened || (isObject(value) && (Array.isArray(value) || isPlain(value)));
  }

  child(key: Key): Slot {
    const name = `${key}`;
    let slot = this.below.get(name);
    if (!slot) {
      if (this.formatted) this.claim(name);
      const { value } = this;
      const inherited = isObject(value) && !{}.propertyIsEnumerable.call(value, name);
      slot = new Slot(inherited ? undefined : read(value, [name]), this.formatted);
      this.below.set(name, slot);
    }
    return slot;
  }

  /** This slot and those on the way down from it. */
  along(keys: readonly Key[]): Slot[] {
    const slots: Slot[] = [this];
    for (const key of keys) slots.push((slots.at(-1) as Slot).child(key));
    return slots;
  }

  /** Notes a write to a place below. One that is not `sure` may not happen. */
  write(keys: readonly Key[], value: unknown, sure: boolean): Slot {
    const slots = this.along(keys);
    const target = slots.pop() as Slot;
    for (const slot of slots) slot.pass(sure);
    target.replace(sure ? value : UNKNOWN);
    target.filled ||= sure;
    target.written = true;
    return target;
  }

  /** Notes a write that goes through this place. */
  pass(sure: boolean): void {
    if (!isObject(this.value) && this.value !== UNKNOWN) this.value = sure ? {} : UNKNOWN;
    this.opened ||= sure;
    this.filled ||= sure;
    this.written = true;
  }

  replace(value: unknown): void {
    this.value = value;
    this.opened = false;
    this.spellings = undefined;
    this.below.clear();
  }

  /** Takes a path out of a copied value, and says if it was there. Any other write is inexact. */
  remove([key, ...rest]: readonly Segment[]): boolean {
    const keys = key === WILDCARD ? keysOf(this.value) : [key as Key];
    if (!keys || this.value === UNKNOWN) throw INEXACT;
    let found = false;
    for (const name of key === WILDCARD ? [...keys, ...this.below.keys()] : keys) {
      const slot = this.child(name);
      if (slot.written) throw INEXACT;
      found ||= isObject(this.value) && Object.hasOwn(this.value, name);
      if (!rest.length) {
        slot.replace(undefined);
        slot.filled = false;
      } else if (slot.value !== undefined) slot.remove(rest);
    }
    return found;
  }

  private claim(name: string): void {
    if (!this.spellings) {
      this.spellings = new Map();
      if (isObject(this.value)) for (const key of keysOf(this.value) ?? []) this.claim(`${key}`);
    }
    const letters = name
      .replace(/([^-_ ])[-_ ]+/g, '$1')
      .toUpperCase()
      .toLowerCase();
    if ((this.spellings.get(letters) ?? name) !== name) throw INEXACT;
    this.spellings.set(letters, name);
  }
}
