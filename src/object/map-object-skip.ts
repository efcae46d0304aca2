/**
 * Return this from a `mapObject` mapper to leave the key out.
 *
 * @example
 * mapObject({ id: 1, body: null }, (key, value) => (value === null ? mapObjectSkip : [key, value]));
 * // => { id: 1 }
 */
// Registered, so that the ESM and CommonJS builds agree on it when a program loads both.
export const mapObjectSkip: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.mapObjectSkip');
