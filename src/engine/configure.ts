import { check, JIT } from './check.js';

/** Kept on `globalThis`, so that an app that loads both the ESM and the CommonJS build has one. */
const JIT_SETTING: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.jit');
const shared = globalThis as { [JIT_SETTING]?: boolean };

/**
 * Sets options for the whole app. With `jit: false` no mapper tries to generate code, so a strict
 * Content Security Policy reports nothing. It holds for mappers that were built before the call.
 *
 * @example
 * configure({ jit: false });
 * map({ id: 1 }).pick('id').value(); // => { id: 1 }
 */
export function configure(options: { jit?: boolean | undefined }): void {
  check(options, JIT, 'configure()');
  if (options.jit !== undefined) shared[JIT_SETTING] = options.jit;
}

export const jitIsOn = (): boolean => shared[JIT_SETTING] !== false;
