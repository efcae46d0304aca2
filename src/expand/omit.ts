import { useTransform } from '../run/use-transform.js';
import { isObject } from '../support/objects.js';
import { isIndex, type Key, type Segment, WILDCARD, writePath } from '../support/path.js';
import { INEXACT, keysOf, read, UNKNOWN } from './data.js';

type Paths = readonly (readonly Segment[])[];

/** What is left of the paths that lead through a key. An empty one omits the key itself. */
export function pathsBelow(paths: Paths, key: Key): Paths {
  return paths
    .filter(([first]) => first === WILDCARD || `${first}` === `${key}`)
    .map((path) => path.slice(1));
}

/** The `omit` of a named entry that takes these paths, which start at its value, out of it. */
export function toOmit(paths: Paths, value: unknown): string[] {
  if (!paths.length || !Array.isArray(value)) return paths.map(writePath);
  // Over an array, the paths of a named entry start at each element, however deep that lies.
  const nested = keysOf(value)?.some((index) => Array.isArray(read(value, [index])));
  return paths.flatMap(([first, ...rest]) => {
    if (first !== WILDCARD && !isIndex(first)) return writePath([first as Key, ...rest]);
    if (first !== WILDCARD && !(`${first}` in value)) return [];
    if (first !== WILDCARD || !rest.length || nested) throw INEXACT;
    return writePath(rest);
  });
}

/** What a named entry with this `omit` copies. */
export function without(value: unknown, omit: readonly string[] | undefined): unknown {
  if (!omit?.length || !isObject(value)) return value;
  return useTransform({ value }, [{ key: 'value', omit }]).value.value ?? UNKNOWN;
}
