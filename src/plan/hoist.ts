// An inline list builds an object of its own, whose keys then replace those of the result. A dotted
// field must add to what is there instead, so the fields of such a list join the enclosing one.
import type { CheckedStage, Entry, Item, Nested } from './checked.js';
import { type Format, formatsOf } from './formats.js';
import type { Setting } from './setting.js';
import { openList, withInlined } from './siblings.js';

const isDotted = (item: Item): boolean =>
  item.kind === 'entry' && !item.merge && (item.writes ?? item.reads).segments.length > 1;

/** Whether a format is all that the list adds to its fields, and no later one can undo that. */
function onlyFormats({ stages }: Entry, { newRoot }: Nested, { atRoot, marks }: Setting): boolean {
  const [{ omit, dropNulls, format }, later] = stages as [CheckedStage, CheckedStage?];
  return !(later ?? omit) && !dropNulls && (atRoot || !newRoot) && !(marks && format);
}

export function hoist(items: readonly Item[], setting: Setting): readonly Item[] {
  if (!items.some(openList)) return items;
  return items.flatMap((item) => {
    const nested = openList(item);
    if (!nested || !withInlined([item]).some(isDotted)) return item;
    if (!onlyFormats(item as Entry, nested, setting)) return item;
    const listFormat = formatsOf(item as Entry, setting).lists[0] as Format;
    return hoist(nested.list.items, { ...setting, ...listFormat }).map((inner) =>
      inner.kind === 'entry' ? { listFormat, ...inner } : inner,
    );
  });
}
