// Lowers a field's stages to the steps that make its value.
import { call } from '../nodes/call.js';
import type { Slot } from '../nodes/code.js';
import { dropNulls } from '../nodes/drop-nulls.js';
import { fallback } from '../nodes/fallback.js';
import { filter } from '../nodes/filter.js';
import { follow, followInside } from '../nodes/follow.js';
import { mapper } from '../nodes/mapper.js';
import { type ModelRule, mapping } from '../nodes/mapping.js';
import { type Nesting, nest } from '../nodes/nest.js';
import type { Step, Way } from '../nodes/node.js';
import { omit } from '../nodes/omit.js';
import { nothing } from '../nodes/read.js';
import { required } from '../nodes/required.js';
import { spelled } from '../nodes/spelled.js';
import type { Pipeline } from '../nodes/value.js';
import { namedWay, replacedWay } from '../nodes/way.js';
import { withhold } from '../nodes/withhold.js';
import { Omissions } from '../runtime/omissions.js';
import type { RowChange } from '../runtime/rows.js';
import {
  type CheckedStage,
  changesValue,
  type Entry,
  hasWildcard,
  isIdle,
  type Nested,
} from './checked.js';
import { authorOf, type FieldFormats, type Format, formatsOf, hasStyle } from './formats.js';
import { finishingSteps } from './lower-finish.js';
import { lowerSource } from './lower-source.js';
import type { LowerNested, Setting } from './setting.js';

/** A field, with all that its list has decided about it. */
export interface FieldTask {
  readonly entry: Entry;
  /** Its `guard` and `named` are those for the field's nested lists. */
  readonly setting: Setting;
  /** Its value may hold what an omit on `*` names. */
  readonly guarded: boolean;
  readonly trims: Omissions | undefined;
  readonly lowerNested: LowerNested;
}

/** The stage whose default also stands in after a failure, and for a missing object. */
function rescuingStage({ stages }: Entry): CheckedStage | undefined {
  const last = stages.filter((stage) => !isIdle(stage)).pop();
  return last?.default === undefined ? undefined : last;
}

function rescueOf({ entry, setting }: FieldTask, formats: FieldFormats): Step[] {
  const slot = rescuingStage(entry)?.default;
  if (slot === undefined) return [];
  const how = { author: 'other', isSpelled: false, marks: setting.marks } as const;
  return [fallback(slot), ...finishingSteps(entry, formats, how)];
}

/** The last key that a field writes, on which the names in generated code are based. */
export const nameOf = ({ writes, reads }: Entry): string =>
  `${(writes ?? reads).segments.reduce((last, key) => key ?? last, 'each')}`;

/** Collects the steps of one field, and keeps track of where its value came from. */
class Steps {
  readonly list: Step[] = [];
  /** The value has not been through a callback or a list since it was read. */
  private isFromSource = true;
  private readonly onMatch: boolean;

  constructor(
    private readonly task: FieldTask,
    private readonly formats: FieldFormats,
    private way: Way,
    private hasRows: boolean,
    /** Some step asks where each element came from. */
    private readonly needsRows: boolean,
  ) {
    this.onMatch = hasWildcard(task.entry.reads);
  }

  addStage(stage: CheckedStage, format: Format): void {
    const { entry, setting } = this.task;
    if (stage.required) this.list.push(required);
    if (stage.mapping !== undefined) this.addMapping(stage, stage.mapping);
    if (stage.filter !== undefined) this.addFilter(stage.filter);
    if (stage.mapper !== undefined) {
      if (!stage.nested) this.leaveSource();
      this.addCallback(mapper(stage.mapper, this.way, this.hasRows), 'aligned');
    }
    if (stage.nested) {
      // In the empty form, a default stands for the nested list too.
      if (setting.mode !== 'empty' || stage.default === undefined) {
        this.addNested(stage, stage.nested, format);
      }
    } else if (stage.omit) this.add(omit(new Omissions(stage.omit)));
    if (stage.dropNulls) this.add(dropNulls);
    if (stage.default !== undefined && stage !== rescuingStage(entry)) {
      this.list.push(fallback(stage.default));
    }
  }

  finish(): void {
    const { entry, setting } = this.task;
    const isSpelled = !!this.formats.spelledBy;
    const how = { author: authorOf(entry), isSpelled, marks: setting.marks };
    this.leaveSource();
    for (const step of finishingSteps(entry, this.formats, how)) this.add(step);
  }

  private add(step: Step, change: RowChange = 'aligned'): void {
    this.list.push(this.task.setting.follows ? follow(step, change) : step);
  }

  private addCallback(step: Step, change: RowChange): void {
    const { follows } = this.task.setting;
    this.add(follows ? followInside(step, follows) : step, change);
  }

  /** Secrets go as late as they can, so that a filter sees the source. A list sees to its own. */
  private leaveSource(): void {
    if (this.isFromSource && this.task.guarded) this.add(withhold(this.way, this.hasRows));
    this.isFromSource = false;
  }

  private addMapping({ callback, default: given }: CheckedStage, slot: Slot): void {
    const { entry, setting } = this.task;
    const naming = { key: entry.key, onMatch: this.onMatch };
    const skipsMissing = given !== undefined || callback?.takes === 'present';
    const rule: ModelRule = entry.locator ? 'value' : setting.scoped ? 'current' : 'own';
    this.leaveSource();
    const step = callback
      ? call(slot, callback.takes, skipsMissing, naming)
      : mapping(slot, rule, skipsMissing, naming);
    this.addCallback(step, 'replaced');
    this.way = replacedWay(this.way);
    this.hasRows = false;
  }

  private addFilter(slot: Slot): void {
    this.add(filter(slot, this.needsRows ? this.way : undefined, this.hasRows), 'filtered');
    this.hasRows = this.needsRows;
  }

  private addNested(stage: CheckedStage, nested: Nested, format: Format): void {
    const { entry, setting, lowerNested } = this.task;
    const isRespelled = stage !== this.formats.spelledBy && hasStyle(this.formats.value);
    const marks = setting.marks || isRespelled;
    const scoped = setting.scoped || this.onMatch || !!entry.locator;
    const { list, body } = lowerNested(nested, {
      ...setting,
      ...format,
      marks,
      scoped,
      omit: stage.omit,
    });
    const { way, hasRows } = this;
    const key = this.onMatch ? 'match' : 'none';
    const keepsParent = this.keepsParent(stage);
    this.add(nest({ list, body, newRoot: nested.newRoot, keepsParent, key, way, hasRows }));
    this.isFromSource = false;
    if (stage !== this.formats.spelledBy && marks && hasStyle(format)) {
      this.add(spelled({ own: format.own, below: format.below, deep: true }));
    }
  }

  private keepsParent(stage: CheckedStage): Nesting['keepsParent'] {
    const { locator, isGroup, stages } = this.task.entry;
    if (isGroup) return 'if it stays';
    return locator?.segments.length === 0 && stage === stages[0] && stage.mapping === undefined;
  }
}

/** A format does the same to each element as to their array, unless another step comes before it. */
function stepsOnEach({ entry, setting }: FieldTask, formats: FieldFormats): Step[] | undefined {
  const isOnlyCopied =
    !entry.merge && entry.stages.length === 1 && !entry.stages.some(changesValue);
  if (!entry.locator || !isOnlyCopied || setting.mode !== 'map') return undefined;
  return finishingSteps(entry, formats, {
    author: 'other',
    isSpelled: false,
    marks: setting.marks,
  });
}

export function lowerValue(task: FieldTask): Pipeline {
  const { entry, setting, guarded, trims } = task;
  const formats = formatsOf(entry, setting);
  const needsRows =
    guarded || entry.stages.some((stage) => stage.nested ?? stage.mapper !== undefined);
  const { source, way, hasRows, isFinished } = lowerSource(entry, trims, {
    onMatch: hasWildcard(entry.reads),
    atRoot: setting.atRoot,
    followed: setting.follows > 0,
    guarded,
    needsRows,
    stepsOnEach: stepsOnEach(task, formats),
  });
  const steps = new Steps(task, formats, way, !!hasRows, needsRows);
  for (const [index, stage] of entry.stages.entries()) {
    steps.addStage(stage, formats.lists[index] as Format);
  }
  if (!isFinished) steps.finish();
  const filters = entry.stages.some((stage) => stage.filter !== undefined);
  return {
    name: nameOf(entry),
    source,
    origin: way,
    steps: steps.list,
    rescue: rescueOf(task, formats),
    usesRows: !!hasRows || (needsRows && filters),
  };
}

/** Where a field would have read, had its object been there. */
function wayToMissing({ locator, reads }: Entry, { missing }: Setting): Way {
  const [keys] = (locator ?? reads).parts;
  if (locator && !locator.relative) return namedWay(keys, false, true);
  return namedWay([...(missing?.parts[0] ?? []), ...keys], false, missing && !missing.relative);
}

/** What a field gives for a missing object: its default, or an error if it is required. */
export function lowerDefault(task: FieldTask): Pipeline | undefined {
  const { entry, setting } = task;
  // A last `required` does not stand between the default and the result: it checks that default.
  const working = entry.stages.map((stage) => changesValue(stage) || stage.default !== undefined);
  const stages = entry.stages.slice(0, working.lastIndexOf(true) + 1);
  const rescue = rescueOf({ ...task, entry: { ...entry, stages } }, formatsOf(entry, setting));
  const checks = entry.stages.slice(rescue.length && stages.length).some((stage) => stage.required);
  if (!rescue.length && !checks) return undefined;
  return {
    name: nameOf(entry),
    source: nothing,
    origin: checks ? wayToMissing(entry, setting) : namedWay(entry.reads.parts[0], false),
    steps: checks ? [...rescue, required] : [],
    rescue: checks ? [] : rescue,
    usesRows: false,
  };
}
