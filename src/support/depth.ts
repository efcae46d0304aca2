import { MappingError } from './mapping-error.js';

/**
 * How deep data, lists and paths may nest. The outermost value is level 1. An array that an
 * object holds shares its level, so a tree of `{ children: [...] }` takes one level a generation.
 */
export const MAX_DEPTH = 1000;

export const TOO_DEEP = 'nested deeper than the limit of 1,000 levels';

export const depthError = (path?: readonly (string | number)[]): MappingError =>
  new MappingError(`Data is ${TOO_DEEP}`, path);

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw depthError();
}
