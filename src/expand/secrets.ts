import { type CheckedList, type Entry, isAll } from '../plan/checked.js';
import { matchSecretsOf, trimsOf } from '../plan/secrets.js';
import type { Setting } from '../plan/setting.js';
import type { OmitPath } from '../support/path.js';

/** Whether an omit may hold for more than the matches of its own field, in its short form. */
export function omitReachesFurther(top: CheckedList): boolean {
  const lists = new Map<CheckedList, readonly OmitPath[]>([[top, []]]);
  const entries: Entry[] = [];
  let hasSecrets = false;
  for (const [{ items }, omit] of lists) {
    for (const item of items) {
      if (item.kind === 'cases') {
        for (const list of [...item.lists.values(), item.otherwise])
          if (list) lists.set(list, omit);
      }
      if (item.kind !== 'entry') continue;
      entries.push(item);
      for (const stage of item.stages)
        if (stage.nested) lists.set(stage.nested.list, stage.omit ?? []);
      const trims = trimsOf(item, { omit } as Setting);
      if (!isAll(item) && (trims.length > item.trims.length || matchSecretsOf(item))) return true;
      if (!isAll(item) || !trims.length) continue;
      hasSecrets = true;
      const reaches =
        trims.some((path) => path.length > 1 || path[0] === null) ||
        items.filter((other) => other.kind === 'entry' && other.reads.segments[0] === null).length >
          1;
      if (reaches && items.length > 1) return true;
    }
  }
  return hasSecrets && entries.some(({ locator, within }) => locator ?? within);
}
