import { type Container, writeKey } from '../../support/objects.js';
import { rawOf } from './raw.js';

/**
 * Makes a plain `copy` an instance of the class of `original`. What the class's getters give now
 * becomes own keys, since on a copy they could not reach `#private` fields. The original still
 * holds those values, so they join `shared`.
 */
export function adoptClass(copy: Container, original: Container, shared: Set<unknown>): void {
  let owner = Object.getPrototypeOf(original);
  for (; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (Object.getOwnPropertyDescriptor(owner, key)?.get && !Object.hasOwn(copy, key)) {
        writeKey(copy, key, original[key]);
        shared.add(rawOf(copy[key]));
      }
    }
  }
  Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}
