import assert from 'node:assert/strict';
import { compile, MappingError, useTransform } from '../../src/index.js';

/** Freezes plain data at every depth, so that any write to it throws. */
export function freeze(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value) && !ArrayBuffer.isView(value)) {
    Object.freeze(value);
    for (const { value: inner } of Object.values(Object.getOwnPropertyDescriptors(value))) {
      freeze(inner);
    }
  }
  return value;
}

/** The two ways to apply a list. */
export const runners = {
  useTransform: (model, fields, options?) => useTransform(model, fields, options).value,
  compile: (model, fields, options?) => compile(fields, options)(model),
};

/**
 * Holds both ways to `expected`, on a frozen model. A missing key is not an `undefined` one, and
 * prototypes count.
 */
export function gives(model, fields, expected, options?) {
  for (const run of Object.values(runners)) {
    assert.deepStrictEqual(run(freeze(model), fields, options), expected);
  }
}

/** Holds both ways to the order of the result's keys. */
export function givesKeys(model, fields, expected, options?) {
  for (const run of Object.values(runners)) {
    assert.deepStrictEqual(Object.keys(run(freeze(model), fields, options)), expected);
  }
}

/** Holds both ways to a `MappingError` at `path`, and returns it. */
export function failsAt(model, fields, path, options?) {
  let failure: MappingError;
  for (const run of Object.values(runners)) {
    assert.throws(
      () => run(model, fields, { onError: 'throw', ...options }),
      (error) => {
        assert.ok(error instanceof MappingError, `${error}`);
        assert.deepStrictEqual(error.path, path);
        failure = error;
        return true;
      },
    );
  }
  return failure;
}

export const boom = () => {
  throw new Error('boom');
};

export const order = {
  currency: 'EUR',
  buyer: { name: 'Ada', born: 1990 },
  lines: [
    { sku: 'a', cents: 250 },
    { sku: 'b', cents: 0 },
  ],
};

export const depots = {
  depots: { north: { vans: 2, fuel: { litres: 80 } }, south: { vans: 5, fuel: { litres: 30 } } },
};
