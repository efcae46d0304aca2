import type {
  Field,
  FieldObject,
  ITransformOptions,
  Stage,
  TransformFormat,
} from '../../types/field.js';
import { clone, type Style } from '../support/copy.js';
import { MAX_DEPTH, TOO_DEEP } from '../support/depth.js';
import { formatKey } from '../support/key-format.js';
import type { Omissions } from '../support/omit.js';
import { type Path, parsePath, type Segment, WILDCARD } from '../support/path.js';
import { AN_ARRAY, expectValue, refuse } from '../support/refuse.js';
import { callbackOf } from './callback.js';
import { CHOICE, check, FIELD, OPTIONS, STAGE } from './check.js';
import { createList } from './list.js';
import type { Entry, Fallback, List, Plan, Step } from './plan.js';

/** What a list inherits from the field that holds it. */
interface Setting extends Style {
  /** A field above has a `path`, a `scope` or a wildcard, or `mappingModel` is `'current'`. */
  readonly scoped: boolean;
  /** The holder, if it has an `omit` for this list's `*` entry. */
  readonly omitter: Stage | undefined;
  readonly depth: number;
  readonly enclosed: boolean;
  /** Lists planned so far, so that a list may contain itself. */
  readonly known: Map<readonly Field[], [Setting, List][]>;
}

export function createPlan(fields: readonly Field[], options: ITransformOptions): Plan {
  check(options, OPTIONS, 'options');
  const { format, scope, mappingModel } = options;
  const setting: Setting = {
    own: format,
    below: format,
    scoped: !!mappingModel,
    omitter: undefined,
    depth: 1,
    enclosed: scope !== undefined,
    known: new Map(),
  };
  const list = planList(fields, setting, 'fields');
  const start = planStart(scope, list, 'options');
  return { top: { list, start, newRoot: true }, options: { ...options } };
}

/** A start is planned as a field that reads the scope and applies the list. It is never written. */
function planStart(scope: string | undefined, list: List, where: string): Entry | undefined {
  const source = planPath(scope, where, 'scope');
  const steps = [{ nesting: { list, keepsParent: true } }];
  return source && ({ source, steps, wildcards: 0, enclosed: true } as unknown as Entry);
}

function planPath(text: string | undefined, where: string, name: string): Path | undefined {
  return text === undefined ? text : parsePath(text, where, name, true);
}

function planOmissions(paths: readonly string[], where: string): Omissions {
  return Array.from(paths, (path) =>
    parsePath(path, where, 'omit').segments.map((key) => (key === WILDCARD ? key : `${key}`)),
  );
}

function planFallback({ default: value }: Stage): Fallback | undefined {
  if (value === undefined || typeof value === 'function') return value as Fallback | undefined;
  return typeof value === 'object' ? () => clone(value) : () => value;
}

/** The style of a field's value, given its own format and what it would inherit. */
function styleOf(field: FieldObject, format?: TransformFormat, setting?: Setting): Style {
  const below = format ?? setting?.below;
  return {
    own: field.keepKeys ? undefined : field.merge ? (format ?? setting?.own) : below,
    below: field.keepKeys === 'deep' ? undefined : below,
  };
}

/** Some entry has a `path` or `scope`, and every other entry has a `mapping`. */
export function isGroup(fields: readonly Field[]): boolean {
  const located = (field: Field): unknown =>
    (field as FieldObject).path ?? (field as FieldObject).scope;
  return (
    fields.some(located) &&
    fields.every((field) => located(field) ?? (field as FieldObject).mapping)
  );
}

function planList(fields: readonly Field[], setting: Setting, where: string): List {
  const known = setting.known.get(fields) ?? [];
  const twin = known.find(
    ([{ own, below, scoped, omitter, enclosed }]) =>
      enclosed === setting.enclosed &&
      own === setting.own &&
      below === setting.below &&
      scoped === setting.scoped &&
      omitter === setting.omitter,
  );
  if (twin) return twin[1];
  const list = createList([]);
  known.push([setting, list]);
  setting.known.set(fields, known);
  return Object.assign(list, createList(planEntries(fields, setting, where)));
}

function planEntries(fields: readonly Field[], setting: Setting, where: string): Entry[] {
  if (setting.depth > MAX_DEPTH) refuse(where, `the list is ${TOO_DEEP}`);
  expectValue(fields, AN_ARRAY, where, 'a list');
  const entries: Entry[] = [];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    const place = `${where}[${index}]`;
    entries.push(planEntry(typeof field === 'string' ? { key: field } : field, setting, place));
  }
  return entries;
}

function planCases(field: FieldObject, setting: Setting, where: string): Entry['cases'] {
  const inner = { ...setting, depth: setting.depth + 1 };
  const cases = new Map<string | undefined, Entry[]>();
  for (const [tag, fields] of Object.entries(field.cases ?? {})) {
    cases.set(tag, planEntries(fields, inner, `${where}.cases.${tag}`));
  }
  if (field.otherwise) {
    cases.set(undefined, planEntries(field.otherwise, inner, `${where}.otherwise`));
  }
  return cases;
}

/** Checks one entry, and decides where it reads and writes. */
function planPlaces(field: FieldObject, where: string) {
  check(field, field?.cases === undefined ? FIELD : CHOICE, where);
  if (field.key === undefined) refuse(where, 'it has no key');
  const key = parsePath(field.key, where, 'key');
  const target = field.newKey === undefined ? key : parsePath(field.newKey, where, 'newKey');
  const wildcards = key.parts.length - 1;
  if (target.parts.length !== key.parts.length) {
    refuse(where, `newKey must have as many * as key, which has ${wildcards}`);
  }
  if (field.cases && wildcards) refuse(where, 'the key of cases cannot hold a *');
  const path = planPath(field.path, where, 'path');
  const scope = planPath(field.scope, where, 'scope');
  if (path && scope) refuse(where, 'it has both path and scope');

  const all = field.key === '*';
  const open = key.segments.at(-1) === WILDCARD;
  // Beside `fields`, `omit` is for the inner `*`. Without one it can only mean the matches.
  const trims =
    open && !path && !field.fields?.some((inner) => ((inner as FieldObject)?.key ?? inner) === '*');
  const works = field.mapping || (!all && (field.filter || field.fields || (field.omit && !trims)));
  const inside = scope && !works;
  let source = inside ? undefined : (path ?? scope);
  if (inside && !wildcards) {
    const joined = field.scope === '.' ? '.' : `${field.scope}.`;
    source = planPath(joined + field.key, where, 'scope');
  }
  return {
    key,
    target,
    wildcards,
    all,
    trims,
    source,
    within: inside && !source ? scope : undefined,
  };
}

function planEntry(field: FieldObject, setting: Setting, where: string): Entry {
  const { key, target, wildcards, all, trims, source, within } = planPlaces(field, where);
  const stages: Stage[] = [field];
  for (const stage of field.pipe ?? []) {
    check(stage, STAGE, `${where}.pipe[${stages.length - 1}]`);
    stages.push(stage);
  }

  // Only a list whose result goes straight out may format as it writes: later callbacks must see
  // the keys as they were written.
  let final = stages.length - 1;
  const closing = stages[final] as Stage;
  if (final && !(closing.mapping || closing.filter || closing.fields || closing.omit)) {
    if (stages[final - 1]?.default === undefined) final--;
  }
  let format: TransformFormat | undefined;
  const steps: Step[] = [];
  for (let index = 0; index < stages.length; index++) {
    const stage = stages[index] as Stage;
    const { mapping, filter, fields } = stage;
    const place = index ? `${where}.pipe[${index - 1}]` : where;
    const omit = stage.omit && !(trims && !index) ? planOmissions(stage.omit, place) : undefined;
    const fallback = planFallback(stage);
    format = stage.format ?? format;
    const list =
      fields &&
      planList(
        fields,
        {
          ...setting,
          ...styleOf(field, format, index === final ? setting : undefined),
          scoped: setting.scoped || !!(source || wildcards),
          omitter: omit && stage,
          depth: setting.depth + 1,
          enclosed: true,
        },
        `${place}.fields`,
      );
    const nesting = list && {
      list,
      start: planStart(stage.start, list, place),
      newRoot: stage.newRoot,
      keepsParent: field.path === '.' && !mapping && !index,
      group: !(index || source || wildcards || mapping || fallback) && isGroup(fields),
    };
    if (fallback || mapping || filter || nesting || omit) {
      steps.push({ fallback, mapping, filter, nesting, omit: nesting ? undefined : omit });
    }
  }

  const { own, below } = setting;
  const spell = <Item extends Segment>(keys: readonly Item[], first: boolean): (Item | string)[] =>
    keys.map((segment, index) => formatKey(segment, first && !index ? own : below));
  const leads = target.segments[0] === WILDCARD;
  const omitted = [...((trims && field.omit) || []), ...((all && setting.omitter?.omit) || [])];
  const trim = omitted.length ? planOmissions(omitted, where) : undefined;
  const style = styleOf(field, format, setting);
  return {
    key: field.key,
    name: key.segments.length > 1 || all ? undefined : `${key.segments[0]}`,
    all,
    wildcards,
    from: key.parts,
    to:
      own || below
        ? (target.parts.map((keys, index) => spell(keys, !index)) as unknown as Path['parts'])
        : target.parts,
    mirrors: target === key || field.newKey === field.key,
    matchFormats: key.parts.map((_, index) => (leads && !index ? own : below)),
    source,
    within,
    enclosed: setting.enclosed,
    computed: callbackOf(field.mapping)?.takes === 'current' && field.default === undefined,
    model: source ? 'source' : setting.scoped ? 'current' : 'own',
    steps,
    fallback: steps.at(-1)?.fallback,
    style: style.own || style.below ? style : undefined,
    styled: !!stages[final]?.fields,
    merge: !!field.merge,
    trim,
    retract: trim && [...trim, ...trim.map((path) => spell(path, leads && wildcards < 2))],
    skip: undefined,
    cases: field.cases && planCases(field, setting, where),
  };
}
