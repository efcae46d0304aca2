import type { Field, ITransformOptions } from '../../../src/index.js';
import * as fieldwright from '../../../src/index.js';

export interface List {
  fields: readonly Field[];
  options: ITransformOptions;
}

export interface AnyChain {
  value(): unknown;
  build(): unknown;
  getEmpty(): unknown;
  toFields(): readonly Field[];
  toOptions(): ITransformOptions;
}

const chainPrototype: AnyChain = Object.getPrototypeOf(fieldwright.map());

export const isChain = (value: unknown): value is AnyChain =>
  Object.prototype.isPrototypeOf.call(chainPrototype, value as object);

const listOf = (chain: AnyChain): List => ({
  fields: chain.toFields(),
  options: chain.toOptions(),
});

/** Notes which list each result and mapper came from, since neither tells once a chain has ended. */
export function watchLibrary() {
  const origins = new Map<unknown, () => List>();
  let latest: (() => List) | undefined;
  let depth = 0;

  const watch = <Made>(list: () => List, make: () => Made): Made => {
    // A chain that runs inside another's callback is not the one to show.
    if (depth++ === 0) latest = list;
    try {
      const made = make();
      if (depth === 1) origins.set(made, list);
      return made;
    } finally {
      depth--;
    }
  };

  for (const name of ['value', 'build', 'getEmpty'] as const) {
    const end = chainPrototype[name];
    chainPrototype[name] = function (this: AnyChain, ...args: []) {
      return watch(
        () => listOf(this),
        () => end.apply(this, args),
      );
    };
  }

  return {
    library: {
      ...fieldwright,
      compile: (fields: Field[], options: ITransformOptions = {}) =>
        watch(
          () => ({ fields, options }),
          () => fieldwright.compile(fields, options),
        ),
      useTransform: (model: unknown, fields: Field[], options: ITransformOptions = {}) =>
        watch(
          () => ({ fields, options }),
          () => fieldwright.useTransform(model, fields, options),
        ),
    },
    /** The list that made the subject, or else the one that was used last. */
    listBehind: (subject: unknown): List | undefined =>
      isChain(subject) ? listOf(subject) : (origins.get(subject) ?? latest)?.(),
  };
}
