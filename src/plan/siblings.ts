// What `*` has to do with the other fields of its list.
import type { Skips } from '../runtime/run.js';
import { type Entry, type Item, isAll, type Nested } from './checked.js';

/** The list of an inline field, if it works on the same object as the enclosing list. */
export function inlineList(item: Item): Nested | undefined {
  if (item.kind !== 'entry' || !item.inline) return undefined;
  const { nested, mapping } = item.stages[0] ?? {};
  const { start } = nested ?? {};
  const staysPut = !start || (start.relative && !start.segments.length);
  return staysPut && mapping === undefined ? nested : undefined;
}

/** The list's own items, and those of its inline lists. */
export const withInlined = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => inlineList(item)?.list.items ?? item);

function withItems(entry: Entry, nested: Nested, items: readonly Item[]): Entry {
  const stages = entry.stages.map((stage, index) =>
    index ? stage : { ...stage, nested: { ...nested, list: { items } } },
  );
  return { ...entry, stages };
}

/** The items in the order in which they apply: each `*` before its siblings, an inline one too. */
export function inOrder(items: readonly Item[]): Item[] {
  const first: Item[] = [];
  const rest: Item[] = [];
  for (const item of items) {
    const nested = inlineList(item);
    const alls = nested?.list.items.filter(isAll);
    // A schema must not run twice.
    if (nested && alls?.length && (item as Entry).stages[0]?.mapper === undefined) {
      const others = nested.list.items.filter((inner) => !isAll(inner));
      first.push(withItems(item as Entry, nested, alls));
      rest.push(withItems(item as Entry, nested, others));
    } else (isAll(item) ? first : rest).push(item);
  }
  return first.concat(rest);
}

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
