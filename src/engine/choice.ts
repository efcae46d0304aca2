import { isObject } from '../support/objects.js';
import { readPath } from '../support/path.js';
import { describe } from '../support/refuse.js';
import { fail } from './failure.js';
import type { Frame } from './frame.js';
import { createList, setMembers } from './list.js';
import type { Entry, List } from './plan.js';

/**
 * The list with its first choice made for `frame.current`. `strict` minds an unknown tag. Branches
 * are made on demand, since several choices in one list multiply.
 */
export const chooseBranch = (list: List, choice: Entry, frame: Frame, strict: boolean): List => {
  const cases = choice.cases as NonNullable<Entry['cases']>;
  let chosen = cases.get(undefined);
  try {
    const tag = readPath(frame.current, choice.reads[0]);
    if (tag !== undefined && !isObject(tag)) chosen = cases.get(String(tag)) ?? chosen;
    if (strict && !chosen) {
      const known = [...cases.keys()].join(', ');
      throw new TypeError(`unknown tag ${describe(tag)}, expected one of ${known}`);
    }
  } catch (error) {
    fail(error, { up: frame.at, move: choice.reads[0] }, frame.run);
  }
  list.branches ??= new Map();
  let branch = list.branches.get(chosen);
  if (!branch) {
    branch = setMembers(
      createList(),
      list.members.flatMap((entry) => (entry === choice ? (chosen?.members ?? []) : entry)),
    );
    list.branches.set(chosen, branch);
  }
  return branch;
};
