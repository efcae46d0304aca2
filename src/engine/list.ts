import type { Entry, List } from './plan.js';

/** A list exists before its entries do, so that one of them may hold it. */
export const createList = (signature: List['signature'] = []): List =>
  ({
    signature,
    members: undefined,
    choice: undefined,
    runs: 0,
    code: undefined,
  }) as unknown as List;

/** Puts entries in the order in which they apply, and tells each `*` what its siblings name. */
export const setMembers = (list: List, entries: readonly Entry[]): List => {
  const alls: Entry[] = [];
  for (const entry of entries) {
    if (entry.key === '*') alls.push(entry);
    if (entry.cases) list.choice ??= entry;
  }
  // A case may bring a `*` of its own, so a list with a choice leaves this to its branches.
  list.members =
    alls.length && !list.choice
      ? [
          ...alls.map((all) => ({ ...all, dropped: all.dropped.concat(entries.map(nameOf)) })),
          ...entries.filter((entry) => entry.key !== '*'),
        ]
      : entries;
  return list;
};

const nameOf = ({ wildcards, cases, reads: [keys] }: Entry): string | undefined =>
  wildcards || cases || keys.length > 1 ? undefined : `${keys[0]}`;
