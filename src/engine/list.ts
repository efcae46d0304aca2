import type { Entry, List } from './plan.js';

/** Puts entries in the order in which they apply, and tells each `*` what its siblings name. */
export const createList = (entries: readonly Entry[]): List => {
  const choice = entries.find((entry) => entry.cases);
  const members = entries
    .filter((entry) => entry.key === '*')
    .map(
      (all): Entry => ({ ...all, dropped: all.dropped.concat(choice ? [] : entries.map(nameOf)) }),
    );
  for (const entry of entries) if (entry.key !== '*') members.push(entry);
  return { members, choice, runs: 0, code: undefined };
};

const nameOf = ({ wildcards, reads: [keys] }: Entry): string | undefined =>
  wildcards || keys.length > 1 ? undefined : `${keys[0]}`;
