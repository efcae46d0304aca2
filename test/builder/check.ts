import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { compile, MappingError, map, useTransform } from '../../src/index.js';
import { freeze } from '../engine/check.js';

/** Every way to run a chain. `describe` adds the steps to a start. */
const runners = [
  (model, describe) => describe(map(model)).value(),
  (model, describe) => describe(map()).build()(model),
  (model, describe) => describe(map()).build({ jit: false })(model),
  (model, describe) => {
    const chain = describe(map());
    return useTransform(model, chain.toFields(), chain.toOptions()).value;
  },
];

/** What each way gives. */
export const results = (model, describe) => runners.map((run) => run(model, describe));

/** Holds every way to `expected`, on a frozen model. A missing key is not an `undefined` one. */
export function gives(model, describe, expected) {
  for (const result of results(freeze(model), describe)) assert.deepStrictEqual(result, expected);
}

/** Holds every way to a `MappingError` at `path`, and returns it. */
export function failsAt(model, describe, path) {
  return runners.map((run) => errorOf(() => run(model, describe), path))[0];
}

/** The `MappingError` that `call` throws at `path`. */
export function errorOf(call, path) {
  try {
    call();
  } catch (error) {
    assert.ok(error instanceof MappingError, `${error}`);
    assert.deepStrictEqual(error.path, path);
    return error;
  }
  return assert.fail('nothing was thrown');
}

/** Holds `call` to a `TypeError` with this message. */
export function refuses(call, message) {
  assert.throws(call, { name: 'TypeError', message });
}

/** Holds a chain to its list, and that list, stored as JSON, to the chain's result for `model`. */
export function stores(chain, model, expected) {
  assert.deepStrictEqual(chain.toFields(), expected);
  const [fields, options] = JSON.parse(JSON.stringify([chain.toFields(), chain.toOptions()]));
  assert.deepStrictEqual(compile(fields, options)(model), chain.build()(model));
}

/** GitHub's recorded payloads of one webhook. */
export const payloads = (event) =>
  createRequire(import.meta.url)('@octokit/webhooks-examples').find(({ name }) => name === event)
    .examples;
