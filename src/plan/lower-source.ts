// Picks the node that reads a value.
import { collect } from '../nodes/collect.js';
import { group } from '../nodes/group.js';
import { locate } from '../nodes/locate.js';
import type { Source, Step, Way } from '../nodes/node.js';
import { nothing, read, readMatch } from '../nodes/read.js';
import { foundWay, namedWay } from '../nodes/way.js';
import type { Omissions } from '../runtime/omissions.js';
import type { Key, Path } from '../support/path.js';
import { type Entry, hasWildcard, isComputed } from './checked.js';

export interface LoweredSource {
  readonly source: Source;
  readonly way: Way;
  /** It notes the place of each value that it collects. */
  readonly hasRows?: boolean;
  /** It has done the `stepsOnEach`. */
  readonly isFinished?: boolean;
}

/** What decides how a path is read. */
export interface Circumstances {
  /** The field has a wildcard, and reads once for each match. */
  readonly onMatch: boolean;
  readonly atRoot: boolean;
  readonly guarded: boolean;
  readonly followed: boolean;
  /** A later step asks where each element came from. */
  readonly needsRows: boolean;
  /** All that is left to do, if that can be done to each element of an array. */
  readonly stepsOnEach?: readonly Step[] | undefined;
}

export function lowerPath({ parts, relative }: Path, given: Circumstances): LoweredSource {
  const { onMatch, atRoot, guarded, followed, needsRows, stepsOnEach } = given;
  const [keys, inEach, deeper] = parts;
  const way = namedWay(keys, onMatch && !relative, !relative);
  if (!inEach) return { source: read(keys, !relative), way };
  // No match lies on the way to where the path starts, so its `*` is sure to collect.
  const collects = !onMatch && (relative || atRoot);
  if (collects && !deeper && !guarded && !followed && !needsRows) {
    const source = collect(read(keys, !relative), { keys: inEach, steps: stepsOnEach ?? [] });
    return { source, way, isFinished: !!stepsOnEach };
  }
  const source = locate({ parts, relative, guarded, followed }, onMatch);
  return { source, way: foundWay, hasRows: true };
}

export function lowerSource(
  entry: Entry,
  trims: Omissions | undefined,
  given: Circumstances,
): LoweredSource {
  const { locator, reads } = entry;
  if (locator) return lowerPath(locator, given);
  const keys = reads.parts[reads.parts.length - 1] as readonly Key[];
  if (entry.isGroup) return { source: group(keys), way: foundWay };
  const way = namedWay(keys, given.onMatch);
  if (isComputed(entry)) return { source: nothing, way };
  return { source: hasWildcard(reads) ? readMatch(keys, trims) : read(keys), way };
}
