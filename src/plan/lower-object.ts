// Lowers a list without cases to the node that builds its object.
import { extend } from '../nodes/extend.js';
import { keepSecrets } from '../nodes/keep-secrets.js';
import type { ListNode, Member } from '../nodes/node.js';
import { object } from '../nodes/object.js';
import { passOpaque } from '../nodes/pass-opaque.js';
import { Omissions } from '../runtime/omissions.js';
import type { Skips } from '../runtime/run.js';
import { type Entry, type Extension, hasWildcard, type Item, isAll } from './checked.js';
import { hoist } from './hoist.js';
import { type EntryTask, lowerEntry } from './lower-entry.js';
import { type Overlaps, overlapsOf } from './overlap.js';
import { isGuarded, type ListSecrets, secretsOf, trimsOf } from './secrets.js';
import type { Guard, LowerNested, Setting } from './setting.js';
import { inlineList, inOrder, namedBy } from './siblings.js';

/** What the fields of one list must know of each other. */
interface Siblings {
  readonly items: readonly Item[];
  readonly named: Skips;
  readonly secrets: ListSecrets;
  readonly overlaps: Overlaps;
}

const isEntry = (item: Item): item is Entry => item.kind === 'entry';

/** A nested list can reach any secret through the root. */
function guardBelow(guarded: boolean, { secrets }: Siblings, { guard }: Setting): Guard {
  if (guarded) return 'all';
  return secrets.size || guard !== 'none' ? 'those that read the root' : 'none';
}

const levelsFollowed = (item: Entry | Extension, { overlaps }: Siblings, outer: Setting): number =>
  outer.mode === 'map' ? Math.max(outer.follows, overlaps.followed.get(item) ?? 0) : 0;

function taskOf(
  entry: Entry,
  siblings: Siblings,
  outer: Setting,
  lowerNested: LowerNested,
): EntryTask {
  const { items, named, secrets, overlaps } = siblings;
  const guarded = isGuarded(entry, secrets, outer);
  const trims = hasWildcard(entry.reads) ? trimsOf(entry, outer) : [];
  const setting: Setting = {
    ...outer,
    ...entry.listFormat,
    named: inlineList(entry) && named,
    guard: guardBelow(guarded, siblings, outer),
    marks: outer.marks || overlaps.covered.has(entry),
    follows: levelsFollowed(entry, siblings, outer),
  };
  return {
    entry,
    setting,
    guarded,
    trims: trims.length ? new Omissions(trims) : undefined,
    skips: isAll(entry) ? named : undefined,
    isBelowKept: overlaps.belowKept.has(entry),
    isFirst: entry === items[0],
    lowerNested,
  };
}

function lowerExtension(item: Extension, siblings: Siblings, setting: Setting): Member | undefined {
  if (setting.mode !== 'map') return undefined;
  const noting = { marks: setting.marks, follows: levelsFollowed(item, siblings, setting) };
  return extend(item.slot, noting);
}

/** Whether some field may ask for the list's secrets. */
const asksForSecrets = (tasks: readonly EntryTask[]): boolean =>
  tasks.some(({ guarded, entry }) => guarded || entry.stages.some((stage) => stage.nested));

export function lowerObject(
  given: readonly Item[],
  setting: Setting,
  lowerNested: LowerNested,
): ListNode {
  const items = inOrder(hoist(given, setting));
  const siblings: Siblings = {
    items,
    named: namedBy(items, setting.named),
    secrets: secretsOf(items, setting),
    overlaps: overlapsOf(
      items.filter((item) => item.kind !== 'cases'),
      setting,
    ),
  };
  const tasks: EntryTask[] = [];
  const members: Member[] = [];
  for (const item of items) {
    const task = isEntry(item) && taskOf(item, siblings, setting, lowerNested);
    const member = task ? lowerEntry(task) : lowerExtension(item as Extension, siblings, setting);
    if (task) tasks.push(task);
    if (member) members.push(member);
  }
  const notes = [...siblings.secrets.values()];
  if (
    setting.mode === 'map' &&
    items.some((item) => isAll(item) && !(item.within ?? item.locator))
  ) {
    members.push(passOpaque(notes.flatMap(({ paths }) => [...paths.ends])));
  }
  const keepsSecrets = notes.length && setting.mode !== 'defaults' && asksForSecrets(tasks);
  return keepsSecrets ? keepSecrets(object(members), notes) : object(members);
}
