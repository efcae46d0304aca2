// A wildcard's `omit`, in the terms of named entries.
import type { Omissions } from '../runtime/omissions.js';
import { ANY_DEPTH, type OmitPath, writePath } from '../support/path.js';
import { INEXACT } from './entries.js';

export function writeOmit(paths: readonly OmitPath[] = []): string[] {
  const spell = (key: OmitPath[number]): string => (key === ANY_DEPTH ? '**' : writePath([key]));
  const texts = new Set(paths.map((path) => path.map(spell).join('.')));
  return [...texts].filter((text) => !texts.has(`**.${text}`));
}

/** The `omit` of a named entry that takes these paths, which start at its value, out of it. */
export function omitFor(value: unknown, paths: Omissions | undefined): string[] {
  if (!paths || !Array.isArray(value)) return writeOmit(paths?.paths);
  // Over an array, the paths of a named entry start at each element, however deep that lies.
  const inEach = paths.below(-1, true);
  for (const [index, item] of value.entries()) {
    const isUnlike = paths.drops(index) || paths.below(index, true) !== inEach;
    if (isUnlike || (inEach && Array.isArray(item))) throw INEXACT;
  }
  return writeOmit(inEach?.paths);
}
