import type { Place } from '../runtime/place.js';
import { checkDepth } from '../support/depth.js';
import type { Container } from '../support/objects.js';
import type { Call, Frame } from './node.js';

/** Stands in `result` until the list starts one. */
const NO_RESULT: Container = {};

export function createFrame(
  run: Call,
  current: unknown,
  parent: unknown,
  root: unknown,
  place: Place,
  key: string | undefined,
  depth: number,
): Frame {
  checkDepth(depth);
  return {
    run,
    current: current as Container,
    parent,
    root,
    place,
    key,
    depth,
    result: NO_RESULT,
    owned: undefined,
    match: undefined,
    holder: undefined,
    cursor: undefined,
    rows: undefined,
    sample: undefined,
  };
}
