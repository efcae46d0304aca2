import type { Key } from '../support/path.js';

/**
 * One link of the way that led to a value. Its moves happen in the order of its members. Only an
 * error, a `*` in a path and an omit that holds ever follow the links.
 */
export interface Place {
  readonly up?: Place | undefined;
  /** Back to the root. */
  readonly fromRoot?: boolean | undefined;
  /** Down these named keys. */
  readonly keys?: readonly Key[] | undefined;
  /** Into an element of an array, or a match of a wildcard. */
  readonly match?: Key | undefined;
  /** A callback replaced the value, so what lies below is no longer the source. */
  readonly replaced?: boolean | undefined;
  /** Paths start here from now on. */
  readonly isRoot?: boolean | undefined;
}

/** The keys from the model to a place, with `undefined` where a callback replaced the value. */
export type Trail = (Key | undefined)[];

/** `visit` sees each link with the trail so far, before that takes the link's match. */
export function trace(
  place: Place | undefined,
  visit?: (link: Place, trail: Trail, rootLength: number) => void,
): Trail {
  const links: Place[] = [];
  for (let link = place; link; link = link.up) links.push(link);
  const trail: Trail = [];
  let rootLength = 0;
  for (const link of links.reverse()) {
    if (link.fromRoot) trail.length = rootLength;
    trail.push(...(link.keys ?? []));
    visit?.(link, trail, rootLength);
    if (link.match !== undefined) trail.push(link.match);
    if (link.replaced) trail.push(undefined);
    if (link.isRoot) rootLength = trail.length;
  }
  return trail;
}

/** The place as an error gives it. */
export const pathTo = (place: Place | undefined): Key[] =>
  trace(place).filter((key) => key !== undefined);
