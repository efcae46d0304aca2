// What the lists and the mappings of a field take over from the fields above them.
import type { FieldObject, MappingFunction, Stage } from '../../types/field.js';
import type { ModelRule } from '../nodes/mapping.js';
import { type CheckedList, hasWildcard, isAll } from '../plan/checked.js';
import type { OmitPath } from '../support/path.js';
import { INEXACT, isWild } from './entries.js';
import { enter, type Site, valueAt } from './sites.js';
import type { Member } from './spell.js';

export interface Setting {
  /** The objects that the list is applied to; `undefined` when only a run can tell. */
  readonly sites: readonly Site[] | undefined;
  readonly depth: number;
  readonly formatted: boolean;
  /** Whether `model` means `current`, in the old list and in the new. */
  readonly scoped: boolean;
  readonly newScoped: boolean;
  /** The field that holds the list, and the `omit` beside it. */
  readonly holder?: Member;
  readonly omit?: readonly OmitPath[] | undefined;
  /** Some wildcard above was spelled out. */
  readonly isBelowSpelled?: boolean;
  /** A run may pass over some of the sites, as a `filter` does. */
  readonly isFiltered?: boolean;
}

/** A list to expand, and the stage of the new list whose `fields` it is. */
export type Task = readonly [Stage, CheckedList, Setting];

const ruleOf = (locator: unknown, scoped: boolean): ModelRule =>
  locator ? 'value' : scoped ? 'current' : 'own';

const matchOf = (member: Member | undefined): string | undefined =>
  member?.draft?.use.match?.place.match?.toString();

const staysWild = (member: Member | undefined): boolean =>
  !!member && isWild(member.entry) && !member.draft;

function pin(mapping: MappingFunction, key?: string, rule?: ModelRule): MappingFunction {
  if (key === undefined && !rule) return mapping;
  return (input) => {
    const { value, current, parent } = input;
    const isOwn = rule === 'own' && value !== undefined;
    const models = isOwn
      ? { model: value, parentModel: current }
      : { model: current, parentModel: parent };
    return mapping({ ...input, key: key ?? input.key, ...(rule && models) });
  };
}

/** Wraps each mapping of a new field that would get another `key` or `model` than in the old one. */
export function pinMappings(member: Member, field: FieldObject, outer: Setting): void {
  const { locator } = member.entry;
  const key = staysWild(member) ? undefined : (matchOf(member) ?? matchOf(outer.holder));
  const keepsKey = key === field.key && !staysWild(outer.holder);
  const rule = ruleOf(locator, outer.scoped);
  const keepsRule = rule === ruleOf(locator ?? field.path, outer.newScoped);
  for (const stage of [field, ...(field.pipe ?? [])]) {
    stage.mapping &&= pin(stage.mapping, keepsKey ? undefined : key, keepsRule ? undefined : rule);
  }
}

function settingBelow(member: Member, field: FieldObject, outer: Setting): Setting {
  const { entry, uses } = member;
  const filters = entry.stages.some((stage) => stage.filter !== undefined);
  return {
    sites: uses.length ? undefined : [],
    depth: outer.depth + 1,
    formatted: outer.formatted,
    scoped: outer.scoped || !!entry.locator || isWild(entry),
    newScoped: outer.newScoped || !!(entry.locator ?? field.path) || staysWild(member),
    holder: member,
    isBelowSpelled: outer.isBelowSpelled || matchOf(member) !== undefined,
    isFiltered: outer.isFiltered || filters || staysWild(member),
  };
}

/** The nested lists of a new field. Their sites are known as long as no step has changed the value. */
export function tasksOf(member: Member, field: FieldObject, outer: Setting): Task[] {
  const { entry, uses } = member;
  const below = settingBelow(member, field, outer);
  // An `omit` that was put in front has a stage of its own.
  const stages = [field, ...(field.pipe ?? [])].slice(-entry.stages.length);
  const trims = entry.trims.length || (isAll(entry) && outer.omit);
  let isSource = staysWild(member) ? !trims : stages[0] === field;
  const tasks: Task[] = [];
  for (const [index, { nested, omit }] of entry.stages.entries()) {
    const stage = stages[index] as Stage;
    isSource &&= !(stage.mapping ?? stage.mapper);
    if (nested && isSource) {
      const live = uses.filter(({ site }) => site.value !== undefined);
      const values = live.map((use) => [use.site, valueAt(entry, use)] as const);
      tasks.push([stage, nested.list, { ...below, omit, sites: enter(stage, nested, values) }]);
    } else if (nested) {
      if (below.isBelowSpelled && nested.start && hasWildcard(nested.start)) throw INEXACT;
      tasks.push([stage, nested.list, { ...below, omit }]);
    }
    isSource &&= !(nested || stage.omit || stage.dropNulls) && stage.default === undefined;
  }
  return tasks;
}
