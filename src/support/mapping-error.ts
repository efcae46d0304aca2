import type { SchemaIssue } from '../../types/standard-schema.js';

/** A registered symbol, which the ESM and CommonJS builds share though their classes differ. */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.MappingError');

/**
 * Data could not be mapped: a callback or getter threw, a schema refused the input, or the data
 * is nested too deeply.
 *
 * @example
 * const error = new MappingError('No total at orders[1]', ['orders', 1]);
 * error.path; // => ['orders', 1]
 */
export class MappingError extends Error {
  override name = 'MappingError';
  /** The place in the source, such as `['orders', 1, 'total']`. */
  declare readonly path: readonly (string | number)[];
  /** What the schema reported, when a `fromSchema` chain refused its input. */
  declare readonly issues?: readonly SchemaIssue[];

  constructor(
    message: string,
    path: readonly (string | number)[] = [],
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.path = path;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also true for an error of the package's other build. A subclass keeps the usual check. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that was asked, which may be a subclass
    return (this === MappingError && BRAND in Object(value)) || super[Symbol.hasInstance](value);
  }
}
