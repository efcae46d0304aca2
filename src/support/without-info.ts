// A chain calls its callbacks with `(value, info)`. An object helper that is passed by name would
// take that `info` for an argument of its own, and could not tell it from data with the same keys.

/** Registered, because the helpers and the chain are separate bundles. */
const WITHOUT_INFO: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.withoutInfo');

/** Gives a helper the form that a chain calls in its place, which takes the value alone. */
export function withoutInfo<Helper extends (value: never) => unknown>(helper: Helper): Helper {
  return Object.assign(helper, { [WITHOUT_INFO]: (value: never) => helper(value) });
}

/** What a chain calls for `callback`: itself, unless it is such a helper. */
export function calledInChain<Callback extends object>(callback: Callback): Callback {
  return (callback as { [WITHOUT_INFO]?: Callback })[WITHOUT_INFO] ?? callback;
}
