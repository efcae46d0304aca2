import type { Field, FieldObject, ITransformOptions, Stage } from '../../types/field.js';
import {
  type CheckedStage,
  type Entry,
  hasWildcard,
  isComputed,
  type Nested,
} from '../plan/checked.js';
import {
  authorOf,
  type FieldFormats,
  type Format,
  formatsOf,
  hasStyle,
  spellPath,
  styleOfCopy,
} from '../plan/formats.js';
import { check, settingOf } from '../plan/plan.js';
import type { Style } from '../runtime/run.js';
import { toMapping } from '../support/callback.js';
import { type Key, type Path, startsWith, writePath } from '../support/path.js';
import { addStep } from './stage.js';
import { cannotUndo, undoCopy, undoPresent } from './undo.js';

/** Where one field wrote, and where it read unless it was computed. */
interface Link {
  readonly entry: Entry;
  readonly formats: FieldFormats;
  /** The style in which its value was copied after its last step, if it was. */
  readonly respelled: Style | undefined;
  readonly to: readonly Key[];
  readonly from: readonly Key[] | undefined;
}

/** Where a list writes and reads. `root` is missing if that lies outside the object being undone. */
interface Position {
  readonly to: readonly Key[];
  readonly from: readonly Key[];
  readonly root: readonly Key[] | undefined;
}

/** The call that made each callback, for the plugin to write. */
export const recipes: WeakMap<object, ['undoPresent' | 'undoCopy', ...unknown[]]> =
  /* @__PURE__ */ new WeakMap();

const DEPENDS_ON_DATA = 'its keys depend on the data';

const nests = ({ stages }: Entry): boolean => stages.some((stage) => stage.nested);
const filters = ({ stages }: Entry): boolean => stages.some((stage) => stage.filter !== undefined);

function resolve(path: Path, { from, root }: Position, key: string): Key[] {
  if (hasWildcard(path)) cannotUndo(key, DEPENDS_ON_DATA);
  const base = path.relative ? from : (root ?? cannotUndo(key, 'it reads from outside its object'));
  // Nothing says any more what held `items.0`, so a small index is taken for an array's. A path
  // starts in an object, so its first key is none.
  const keys = path.parts[0].map((step, at) => (at && /^\d\d?$/.test(`${step}`) ? +step : step));
  return [...base, ...keys];
}

function linksOfEntry(entry: Entry, format: Format, position: Position): Link[] {
  const { key, reads, writes = reads, locator, merge, stages } = entry;
  if (hasWildcard(reads) || (locator && hasWildcard(locator))) cannotUndo(key, DEPENDS_ON_DATA);
  const formats = formatsOf(entry, format);
  const style = styleOfCopy(entry, formats, authorOf(entry));
  const respelled = hasStyle(style) && !formats.spelledBy ? style : undefined;
  const to = merge ? position.to : [...position.to, ...spellPath(writes.parts[0], format)];
  if (isComputed(entry)) return merge ? [] : [{ entry, formats, respelled, to, from: undefined }];
  if (stages.some((stage) => stage.mapper !== undefined && !stage.nested)) {
    cannotUndo(key, 'a built mapper has no inverse: pass its chain');
  }
  if (respelled && nests(entry)) cannotUndo(key, 'name its keys with .fields() last');
  const from = resolve(locator ?? { ...reads, relative: true }, position, key);
  if (!merge && locator?.segments.length !== 0) return [{ entry, formats, respelled, to, from }];
  // Groups and merges only move keys, so their lists are inlined.
  const [only, another] = stages.filter((stage) => stage.nested ?? stage.callback);
  if (!only?.nested || only.callback || another)
    return cannotUndo(key, 'name its keys with .fields() alone');
  return linksOf(only.nested, formats.lists[stages.indexOf(only)] as Format, {
    ...position,
    to,
    from,
  });
}

function linksOf({ list, start, newRoot }: Nested, format: Format, outer: Position): Link[] {
  const entered = newRoot ? { ...outer, root: outer.from } : outer;
  const position = start ? { ...entered, from: resolve(start, entered, 'the scope') } : entered;
  return list.items.flatMap((item) => {
    if (item.kind === 'cases') return cannotUndo(item.key, DEPENDS_ON_DATA);
    return item.kind === 'entry' ? linksOfEntry(item, format, position) : [];
  });
}

/** What undoes a stage, in the stage's own order. A schema's `mapper` only checks. */
function undo({ key }: Entry, { callback, nested }: CheckedStage, format: Format): Stage[] {
  const stages: Stage[] = [];
  if (callback) {
    const { inverse = cannotUndo(key, 'its callback has no inverse'), takes } = callback;
    const call = undoPresent(inverse);
    recipes.set(call, ['undoPresent', inverse]);
    stages.push({ mapping: toMapping({ call, takes }) });
  }
  if (nested) stages.push({ fields: reverseList(nested, format) });
  return stages;
}

/** Whether one field wrote into the other, or would put back a part where the other has more. */
function overlaps({ entry, to, from }: Link, other: Link): boolean {
  if (startsWith(to, other.to)) return true;
  if (!from || !other.from || !startsWith(from, other.from)) return false;
  const isPart = nests(entry) || filters(entry) || entry.stages.some((stage) => stage.omit);
  return filters(other.entry) || (isPart && (startsWith(other.from, from) || !nests(other.entry)));
}

function fieldBack({ entry, formats, respelled, to }: Link, from: readonly Key[]): Field {
  const key = writePath(to);
  const newKey = writePath(from);
  const field: FieldObject = key === writePath(from) ? { key } : { key, newKey };
  // What a callback made is left to its inverse.
  if (respelled && !entry.stages.some((stage) => stage.callback)) {
    field.mapping = undoCopy(respelled, entry.key);
    recipes.set(field.mapping, ['undoCopy', respelled, entry.key]);
  }
  const stages = entry.stages.flatMap((stage, at) =>
    undo(entry, stage, formats.lists[at] as Format),
  );
  const back = stages.reduceRight(addStep, field);
  return Object.keys(back).length > 1 ? back : key;
}

function reverseList(nested: Nested, format: Format): Field[] {
  const links = linksOf(nested, format, { to: [], from: [], root: undefined });
  // An object must be written before the keys inside it.
  links.sort((one, other) => (one.from?.length ?? 0) - (other.from?.length ?? 0));
  return links.flatMap((link) => {
    if (links.some((other) => other !== link && overlaps(link, other))) {
      cannotUndo(link.entry.key, 'another field overlaps it');
    }
    return link.from ? fieldBack(link, link.from) : [];
  });
}

/** The list that leads from a result back to the part of the source that was read. */
export const reverseFields = (fields: readonly Field[], options: ITransformOptions): Field[] =>
  reverseList(check(fields, options).root, settingOf(options));
