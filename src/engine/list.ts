import type { Entry, List } from './plan.js';

/** Puts entries in the order in which they apply, and tells each `*` what its siblings name. */
export function createList(entries: readonly Entry[]): List {
  const choice = entries.find((entry) => entry.cases);
  let ordered = entries;
  if (!choice && entries.some((entry) => entry.all)) {
    const skip = new Set(entries.map((entry) => entry.name));
    ordered = [
      ...entries.filter((entry) => entry.all).map((entry) => ({ ...entry, skip })),
      ...entries.filter((entry) => !entry.all),
    ];
  }
  return { entries: ordered, choice, branches: undefined, runs: 0, code: undefined };
}

/**
 * The list with one case in place of its choice; `undefined` stands for `otherwise`. Branches are
 * made on demand, since several choices in one list multiply.
 */
export function branchOf(list: List, tag: string | undefined): List {
  list.branches ??= new Map();
  let branch = list.branches.get(tag);
  if (!branch) {
    const at = list.entries.indexOf(list.choice as Entry);
    branch = createList(
      list.entries.flatMap((entry, index) =>
        index === at ? (entry.cases?.get(tag) ?? []) : entry,
      ),
    );
    list.branches.set(tag, branch);
  }
  return branch;
}
