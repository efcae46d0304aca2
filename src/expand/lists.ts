// Rewrites a list and those below it, from a stack of tasks, so that depth costs no calls.
import type { Field } from '../../types/field.js';
import { type CheckedList, hasWildcard, type Item, isAll } from '../plan/checked.js';
import { isGroup } from '../plan/reading.js';
import { pathTo } from '../runtime/place.js';
import { depthError, MAX_DEPTH } from '../support/depth.js';
import { INEXACT, isOrdinary, isWild, someItem, somePath } from './entries.js';
import { withholds } from './secrets.js';
import { pinMappings, type Setting, type Task, tasksOf } from './setting.js';
import { isCycle, usesOf } from './sites.js';
import { type Member, spell } from './spell.js';
import { toField } from './to-field.js';

interface Work {
  readonly pending: Task[];
  /** Lists that apply to no object are the same everywhere, which ends those that hold themselves. */
  readonly idle: Map<CheckedList, Field[]>;
}

/** Whether a path or a callback of the item can tell that a wildcard above it is gone. */
const usesMatch = (item: Item): boolean =>
  item.kind === 'entry'
    ? somePath(item, hasWildcard) || item.stages.some((stage) => stage.mapping !== undefined)
    : item.kind === 'extension';

const isStar = (field: Field): boolean => (typeof field === 'string' ? field : field.key) === '*';

function newField(member: Member, setting: Setting, { pending }: Work): Field {
  const { entry, draft } = member;
  const field = toField(member, setting.sites ?? []);
  const wasString = !entry.stages.length;
  if (!wasString && !draft?.filler) {
    pinMappings(member, field, setting);
    pending.push(...tasksOf(member, field, setting));
  }
  const mayBeString = wasString || (draft && isWild(entry));
  return mayBeString && Object.keys(field).length === 1 ? field.key : field;
}

/** Nothing, if the list and all below it must stay as they are. */
function newList(list: CheckedList, setting: Setting, work: Work): Field[] | undefined {
  const { sites, depth, omit, formatted } = setting;
  const endless = sites?.find((site) => depth > MAX_DEPTH || isCycle(site));
  if (endless && !setting.isFiltered) throw depthError(pathTo(endless.place));
  if (!sites || endless || withholds(list, sites, omit)) return undefined;
  if (!sites.length && work.idle.has(list)) return work.idle.get(list);
  const { items } = list;
  const keep = (item: Item): Field => {
    if (!isOrdinary(item)) return item.field;
    const uses = sites.flatMap((site) => usesOf(item, site));
    return newField({ entry: item, uses }, setting, work);
  };
  const members =
    items.every(isOrdinary) && items.some(isWild) && spell(items, sites, omit, formatted);
  const fields = members ? members.map((it) => newField(it, setting, work)) : items.map(keep);
  if (!sites.length) work.idle.set(list, fields);
  return fields;
}

function expand([stage, list, setting]: Task, work: Work): void {
  const mustChange = setting.isBelowSpelled && someItem([list], usesMatch);
  if (!mustChange && !someItem([list], isWild)) return;
  const fields = newList(list, setting, work);
  const fits = fields && (!setting.holder || isGroup(fields) === isGroup(stage.fields ?? []));
  if (mustChange && !(fits && list.items.every(isOrdinary))) throw INEXACT;
  if (!fits) return;
  if (list.items.some(isAll) && !fields.some(isStar)) delete stage.omit;
  stage.fields = fields;
}

/** Replaces the `fields` of the task's stage. */
export function expandAll(top: Task): void {
  const work: Work = { pending: [top], idle: new Map() };
  for (let task = work.pending.pop(); task; task = work.pending.pop()) expand(task, work);
}
