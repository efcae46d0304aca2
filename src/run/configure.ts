import type { ITransformOptions } from '../../types/field.js';
import { checkProperties, JIT } from '../plan/properties.js';

export type Jit = ITransformOptions['jit'];

/** Kept on `globalThis`, so that an app that loads both the ESM and the CommonJS build has one. */
const JIT_SETTING: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.jit');
const shared = globalThis as { [JIT_SETTING]?: Jit };

/**
 * Sets options for the whole app. With `jit: false` no mapper tries to generate code, so a strict
 * Content Security Policy reports nothing. It holds for mappers that were built before the call.
 * With `jit: 'eager'` a mapper generates its code as it is built.
 *
 * @example
 * configure({ jit: false });
 * map({ id: 1 }).pick('id').value(); // => { id: 1 }
 */
export function configure(options: { jit?: boolean | 'eager' | undefined }): void {
  checkProperties(options, JIT, 'configure()');
  if (options.jit !== undefined) shared[JIT_SETTING] = options.jit;
}

/** What holds for a mapper with this option. A `false` on either side wins. */
export function jitFor(own: Jit): Jit {
  const general = shared[JIT_SETTING];
  if (own === false || general === false) return false;
  return own === 'eager' || general === 'eager' ? 'eager' : true;
}
