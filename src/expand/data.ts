import { isObject, readKey } from '../support/objects.js';
import type { Key } from '../support/path.js';

/** A value that only a run can tell: a callback makes it, or reading it throws. */
export const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol();

/** Thrown where named entries could give another result than the wildcard does. */
export const INEXACT: unique symbol = /* @__PURE__ */ Symbol();

/** A key that a wildcard matched, or the index of an element. A `*` in a path may stand for it. */
export interface Match {
  /** The way from the model to the container. */
  readonly trail: readonly Key[];
  readonly key: Key;
  /** The new list names this key, so a `*` can no longer stand for it. */
  readonly spelled: boolean;
}

/** A value of the model, with the way that led to it. */
export interface Spot {
  readonly value: unknown;
  readonly trail: readonly Key[];
  readonly matches: readonly Match[];
  /** The elements of an array that a `*` in a path collected. */
  readonly collected?: readonly Spot[];
}

export function read(source: unknown, keys: readonly Key[]): unknown {
  try {
    const value = source === UNKNOWN ? source : keys.reduce(readKey, source);
    // A revoked proxy throws at any look, so this is the place to find out.
    Array.isArray(value);
    return value;
  } catch {
    return UNKNOWN;
  }
}

/** What a wildcard matches in a value; `undefined` if the value will not tell. */
export function keysOf(value: unknown): Key[] | undefined {
  if (!isObject(value)) return value === UNKNOWN ? undefined : [];
  try {
    return Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  } catch {
    return undefined;
  }
}

export function follow({ value, trail, matches }: Spot, keys: readonly Key[]): Spot {
  return { value: read(value, keys), trail: [...trail, ...keys], matches };
}

export function matchAt(container: Spot, key: Key, spelled = false): Spot {
  const { trail, matches } = container;
  return { ...follow(container, [key]), matches: [...matches, { trail, key, spelled }] };
}

export function matchEach(container: Spot): readonly Spot[] {
  const matches = keysOf(container.value)?.map((key) => matchAt(container, key));
  return container.collected ?? matches ?? [{ ...container, value: UNKNOWN }];
}
