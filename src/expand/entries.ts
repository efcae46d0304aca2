// What the entries of a list tell without any data.
import { type CheckedList, type Entry, hasWildcard, type Item } from '../plan/checked.js';
import type { Path } from '../support/path.js';

/** Thrown where named entries could give another result than a wildcard does. */
export const INEXACT: unique symbol = /* @__PURE__ */ Symbol();

export const isWild = (item: Item): boolean => item.kind === 'entry' && hasWildcard(item.reads);

/** It brings no keys and no siblings that only a run can tell, as cases and `extend` do. */
export const isOrdinary = (item: Item): item is Entry => item.kind === 'entry' && !item.inline;

/** Whether the entry gives nothing for a missing key, unless it is a group. */
export const needsValue = ({ locator, stages }: Entry): boolean =>
  !locator && !stages.some((it) => it.required || (it.mapping ?? it.default) !== undefined);

/** Whether the entry's `path` or `scope`, or the `start` of one of its lists, passes the test. */
export const somePath = ({ locator, within, stages }: Entry, test: (path: Path) => boolean) =>
  [locator, within, ...stages.map(({ nested }) => nested?.start)].some((it) => it && test(it));

export function listsIn(item: Item): CheckedList[] {
  if (item.kind === 'entry') return item.stages.flatMap(({ nested }) => nested?.list ?? []);
  return item.kind === 'cases' ? [...item.lists.values()].concat(item.otherwise ?? []) : [];
}

/** Whether an item of these lists, or of any list below them, passes the test. */
export function someItem(top: readonly CheckedList[], test: (item: Item) => unknown): boolean {
  const lists = new Set(top);
  for (const { items } of lists) {
    if (items.some(test)) return true;
    for (const list of items.flatMap(listsIn)) lists.add(list);
  }
  return false;
}

export const someEntry = (top: readonly CheckedList[], test: (entry: Entry) => unknown): boolean =>
  someItem(top, (item) => item.kind === 'entry' && test(item));
