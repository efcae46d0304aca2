import { isObject } from '../support/objects.js';
import { readPath } from '../support/path.js';
import { describe } from '../support/refuse.js';
import { fail } from './failure.js';
import type { Frame } from './frame.js';
import { branchOf } from './list.js';
import type { Entry, List } from './plan.js';

/** The case that a value selects, or `undefined` for `otherwise`. `strict` minds an unknown one. */
function tagOf({ cases }: Entry, value: unknown, strict: boolean): string | undefined {
  const tag = value === undefined || isObject(value) ? undefined : String(value);
  if (cases?.has(tag)) return tag;
  if (!strict || cases?.has(undefined)) return undefined;
  const known = [...(cases?.keys() ?? [])].join(', ');
  throw new TypeError(`unknown tag ${describe(value)}, expected one of ${known}`);
}

/** The list with every choice made for `frame.current`. */
export function chooseBranch(list: List, frame: Frame, strict: boolean): List {
  let branch = list;
  while (branch.choice) {
    const [keys] = branch.choice.from;
    let tag: string | undefined;
    try {
      tag = tagOf(branch.choice, readPath(frame.current, keys), strict);
    } catch (error) {
      fail(error, { up: frame.at, move: keys }, frame.run);
    }
    branch = branchOf(branch, tag);
  }
  return branch;
}
