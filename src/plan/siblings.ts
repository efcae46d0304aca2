// What `*` has to do with the other fields of its list.
import type { Skips } from '../runtime/run.js';
import { type Cases, type Entry, type Item, isAll, type Nested } from './checked.js';

/** The list of an inline field, if it works on the same object as the enclosing list. */
export function inlineList(item: Item): Nested | undefined {
  if (item.kind !== 'entry' || !item.inline) return undefined;
  const { nested, mapping } = item.stages[0] ?? {};
  const { start } = nested ?? {};
  const staysPut = !start || (start.relative && !start.segments.length);
  return staysPut && mapping === undefined ? nested : undefined;
}

/** The same, unless it has a schema, which must run once and before any of its items. */
export const openList = (item: Item): Nested | undefined =>
  item.kind === 'entry' && item.stages[0]?.mapper === undefined ? inlineList(item) : undefined;

function flatten(items: readonly Item[], listOf: typeof inlineList): readonly Item[] {
  if (!items.some(listOf)) return items;
  return items.flatMap((item) => {
    const nested = listOf(item);
    return nested ? flatten(nested.list.items, listOf) : item;
  });
}

/** The list's own items, and those of its inline lists. */
export const withInlined = (items: readonly Item[]): readonly Item[] => flatten(items, inlineList);

/** The first choice of a list or of its inline lists. */
export const firstCases = (items: readonly Item[]): Cases | undefined =>
  flatten(items, openList).find((item) => item.kind === 'cases');

function withItems(entry: Entry, nested: Nested, items: readonly Item[]): Entry {
  const stages = entry.stages.map((stage, index) =>
    index ? stage : { ...stage, nested: { ...nested, list: { items } } },
  );
  return { ...entry, stages };
}

/** The items with the chosen case in the place of its choice. */
export function withCase(items: readonly Item[], cases: Cases, chosen: readonly Item[]): Item[] {
  return items.flatMap((item) => {
    const nested = openList(item);
    if (!nested) return item === cases ? chosen : item;
    return withItems(item as Entry, nested, withCase(nested.list.items, cases, chosen));
  });
}

/** Each `*`, or else all the other items. An inline list that has a `*` is split in the same way. */
function partOf(items: readonly Item[], alls: boolean): Item[] {
  return items.flatMap((item) => {
    const nested = openList(item);
    if (nested && flatten(nested.list.items, openList).some(isAll)) {
      return withItems(item as Entry, nested, partOf(nested.list.items, alls));
    }
    return isAll(item) === alls ? item : [];
  });
}

/** The items in the order in which they apply: each `*` before its siblings, an inline one too. */
export const inOrder = (items: readonly Item[]): readonly Item[] =>
  withInlined(items).some(isAll) ? partOf(items, true).concat(partOf(items, false)) : items;

/** The keys that `*` passes over, since another field has exactly that key. */
export function namedBy(items: readonly Item[], outer: Skips | undefined): Skips {
  const keys = [...(outer?.keys ?? [])];
  const staying = [...(outer?.staying ?? [])];
  for (const item of withInlined(items)) {
    if (item.kind !== 'entry' || item.inline) continue;
    const [key, below] = item.reads.segments;
    if (key === null || below !== undefined) continue;
    keys.push(`${key}`);
    if (!item.writes && !item.merge) staying.push(`${key}`);
  }
  return { keys, staying };
}
