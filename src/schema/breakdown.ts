// A validator that throws has given no verdict on its input. Nested in a mapper, its error comes
// out wrapped as any callback's does, so it carries a mark by which `validate` tells the two apart.
import { MappingError } from '../support/mapping-error.js';
import { isObject } from '../support/objects.js';
import { describe } from '../support/refuse.js';

/** Why a validator gave no verdict. */
export interface Breakdown {
  readonly thrown: unknown;
  /** The answer that came too late to be used. If it rejects, that is the true reason. */
  readonly pending?: PromiseLike<unknown>;
}

/** A registered symbol, since a nested chain may come from the package's other build. */
const BREAKDOWN: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.breakdown');

const markOf = (error: unknown): Breakdown | undefined =>
  isObject(error) ? (error as { [BREAKDOWN]?: Breakdown })[BREAKDOWN] : undefined;

/** Marks `error`. It is false for a primitive or a frozen object, which cannot bear a mark. */
export const markBreakdown = (error: unknown, breakdown: Breakdown): boolean =>
  isObject(error) &&
  Reflect.defineProperty(error, BREAKDOWN, { value: breakdown, configurable: true });

/** `thrown` with its mark, or else an error that bears the mark in its place. */
export function withMark(thrown: unknown): unknown {
  if (markBreakdown(thrown, { thrown })) return thrown;
  const reason = isObject(thrown) ? thrown['message'] : thrown;
  const bearer = new Error(typeof reason === 'string' ? reason : describe(thrown), {
    cause: thrown,
  });
  markBreakdown(bearer, { thrown });
  return bearer;
}

/** The breakdown that a mapper's error stems from, through any number of nested mappers. */
export function breakdownIn(error: unknown): Breakdown | undefined {
  return markOf(error) ?? (error instanceof MappingError ? breakdownIn(error.cause) : undefined);
}
