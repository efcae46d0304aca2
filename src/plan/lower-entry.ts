// Picks the node that writes a field's value into the result.
import { assign, assignPath } from '../nodes/assign.js';
import { merge } from '../nodes/merge.js';
import { move } from '../nodes/move.js';
import type { Member, Value } from '../nodes/node.js';
import { spread } from '../nodes/spread.js';
import { emptyValue, value } from '../nodes/value.js';
import { namedWay } from '../nodes/way.js';
import { wildcard } from '../nodes/wildcard.js';
import type { Skips, Style } from '../runtime/run.js';
import type { Route } from '../runtime/write.js';
import { isIndex } from '../support/path.js';
import { hasWildcard, isIdle } from './checked.js';
import { formatsOf, hasStyle, spellPath, styleOfCopy } from './formats.js';
import { type FieldTask, lowerDefault, lowerValue, nameOf } from './lower-value.js';
import { matchSecretsOf } from './secrets.js';

export interface EntryTask extends FieldTask {
  /** For the key `*`: what its siblings name. */
  readonly skips: Skips | undefined;
  /** It may write below keys with a spelling of their own. */
  readonly isBelowKept: boolean;
  readonly isFirst: boolean;
}

const routeOf = ({ entry, setting, isBelowKept }: EntryTask): Route => ({
  reads: entry.reads.parts,
  writes: entry.writes?.parts,
  style: { own: setting.own, below: setting.below },
  spellsValue: isBelowKept,
});

function valueInMode(task: EntryTask): Value | undefined {
  // Only the place where it lands can tell such a value's format, so it gets none before.
  const own = task.isBelowKept
    ? { ...task, setting: { ...task.setting, own: undefined, below: undefined, marks: true } }
    : task;
  const { mode } = task.setting;
  const pipeline = mode === 'defaults' ? lowerDefault(own) : lowerValue(own);
  return pipeline && (mode === 'empty' ? emptyValue(pipeline) : value(pipeline));
}

/** The keys that a field writes, if an object literal can hold them. */
function plainNames({ entry, setting, isBelowKept }: EntryTask): string[] | undefined {
  const names = spellPath((entry.writes ?? entry.reads).parts[0], setting).map(String);
  const isPlain =
    names.length === 1
      ? names[0] !== '__proto__'
      : names.every((name, index) => !(name in Object.prototype) && !(index && isIndex(name)));
  return isPlain && !isBelowKept ? names : undefined;
}

/** Whether the field reads its key, and does nothing to the value but format it. */
function onlyMoves({ entry, setting, guarded }: EntryTask): boolean {
  const { locator, within, merge, stages } = entry;
  if (setting.mode !== 'map' || setting.marks || guarded || merge || locator || within)
    return false;
  return stages.every(isIdle);
}

function copyStyle({ entry, setting }: EntryTask): Style | undefined {
  const style = styleOfCopy(entry, formatsOf(entry, setting), 'other');
  return hasStyle(style) ? style : undefined;
}

function lowerNamed(task: EntryTask, names: readonly string[] | undefined): Member | undefined {
  const { entry, setting } = task;
  const value = valueInMode(task);
  if (!value) return undefined;
  const way = namedWay(entry.reads.parts[0], false);
  if (entry.merge) return merge(value, way, setting.marks);
  const seesResult = entry.stages.some((stage) => stage.mapping !== undefined && !stage.callback);
  const assignment = { value, names, seesResult };
  return names?.length === 1
    ? assign(assignment, names[0] as string)
    : assignPath(assignment, routeOf(task), way);
}

/** The usual `*`, which makes the result in one go. */
function lowerSpread(task: EntryTask): Member | undefined {
  const { entry, setting, skips, trims, isFirst } = task;
  const trimsKeys = (trims?.paths ?? []).every(
    ([key, below]) => typeof key === 'string' && below === undefined,
  );
  if (!skips || !isFirst || entry.writes || !trimsKeys || !onlyMoves(task)) return undefined;
  return spread({
    skips: { keys: [...skips.keys, ...(trims?.ends ?? [])], staying: skips.staying },
    format: setting.own,
    style: copyStyle(task),
  });
}

function lowerWildcard(task: EntryTask): Member {
  const { entry, setting, trims, skips } = task;
  const secrets = matchSecretsOf(entry);
  const guarded = task.guarded || !!secrets;
  const own: EntryTask = secrets
    ? { ...task, guarded, setting: { ...setting, guard: 'all' } }
    : task;
  const within = entry.within && {
    parts: entry.within.parts,
    relative: entry.within.relative,
    guarded,
  };
  const merges = entry.merge ? (setting.marks ? 'marked' : 'plain') : undefined;
  const route = { ...routeOf(task), within, trims, secrets, skips, guarded, merges } as const;
  return wildcard(nameOf(entry), route, valueInMode(own) as Value);
}

/** Nothing, if the field has no part in this mode. */
export function lowerEntry(task: EntryTask): Member | undefined {
  if (hasWildcard(task.entry.reads)) {
    return task.setting.mode === 'defaults'
      ? undefined
      : (lowerSpread(task) ?? lowerWildcard(task));
  }
  const names = plainNames(task);
  if (names?.length !== 1 || !onlyMoves(task)) return lowerNamed(task, names);
  const general = (): Member => lowerNamed(task, names) as Member;
  return move(task.entry.reads.parts[0], copyStyle(task), names[0] as string, general);
}
