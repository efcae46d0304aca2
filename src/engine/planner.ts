import type { Field, FieldObject, ITransformOptions, Stage } from '../../types/field.js';
import { clone, type Style } from '../support/copy.js';
import { MAX_DEPTH, TOO_DEEP } from '../support/depth.js';
import { formatKey } from '../support/key-format.js';
import type { Omissions } from '../support/omit.js';
import { type Path, parsePath, same, WILDCARD } from '../support/path.js';
import { AN_ARRAY, expectValue, refuse } from '../support/refuse.js';
import { callbackOf } from './callback.js';
import { CHOICE, check, FIELD, OPTIONS, STAGE } from './check.js';
import { createList, setMembers } from './list.js';
import type { Entry, List, Plan, Step } from './plan.js';
import { recall, remember } from './simple-entries.js';

/** What a list inherits from the field that holds it. */
interface Setting extends Style {
  /** A field above has a `path`, a `scope` or a wildcard, or `mappingModel` is `'current'`. */
  readonly scoped: boolean;
  /** The holder's `omit`, which is for this list's `*` entry. */
  readonly omit?: readonly string[] | undefined;
  /** Lists planned so far, so that a list may contain itself. */
  readonly known: List[];
}

export const createPlan = (fields: readonly Field[], options: ITransformOptions): Plan => {
  check(options, OPTIONS, 'options');
  const { format } = options;
  const setting = { own: format, below: format, scoped: !!options.mappingModel, known: [] };
  const list = planList(fields, setting, 'fields', 1);
  const start = planStart(options.scope, list, 'options');
  return { top: { list, start, newRoot: true }, options };
};

/** A start is planned as a field that reads the scope and applies the list. It is never written. */
const planStart = (scope: string | undefined, list: List, where: string): Entry | undefined => {
  const locator = planPath(scope, where, 'scope');
  const steps = [{ nesting: { list, keepsParent: true } }];
  return locator && ({ locator, steps, wildcards: 0 } as unknown as Entry);
};

const planPath = (text: string | undefined, where: string, name: string): Path | undefined =>
  text === undefined ? text : parsePath(text, where, name, true);

const planOmissions = (paths: readonly string[] = [], where: string): Omissions =>
  [...paths].map((path) =>
    parsePath(path, where, 'omit').segments.map((key) => (key === WILDCARD ? key : `${key}`)),
  );

/** Whether a stage does anything to a value that is there. */
export const works = (stage: Stage): unknown =>
  stage.mapping ?? stage.filter ?? stage.fields ?? stage.omit;

/** Some entry has a `path` or `scope`, and every other entry has a `mapping`. */
export const isGroup = (fields: readonly Field[]): boolean => {
  const located = (field: Field): unknown =>
    (field as FieldObject)?.path ?? (field as FieldObject)?.scope;
  return (
    fields.some(located) &&
    fields.every((field) => located(field) ?? (field as FieldObject)?.mapping)
  );
};

/** A case takes its choice's place, so it cannot be a list that is still being planned. */
const planList = (
  fields: readonly Field[],
  setting: Setting,
  where: string,
  depth: number,
  isCase?: boolean,
): List => {
  const { own, below, scoped, omit, known } = setting;
  const signature = [fields, own, below, scoped, omit];
  const twin = known.find((list) => same(signature, list.signature) && (!isCase || list.members));
  if (twin) return twin;
  if (depth > MAX_DEPTH) refuse(where, `the list is ${TOO_DEEP}`);
  expectValue(fields, AN_ARRAY, where, 'a list');
  const list = createList(signature);
  const entries: Entry[] = [];
  known.push(list);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    let entry = recall(field, setting);
    if (!entry) {
      const place = `${where}[${index}]`;
      entry = planEntry(field, setting, place, depth + 1);
      remember(field, entry);
      // Here and not in `planEntry`, whose many variables would fill the stack.
      if ((field as FieldObject).cases)
        entry.cases = planCases(field as FieldObject, setting, place, depth + 1);
    }
    entries.push(entry);
  }
  return setMembers(list, entries);
};

const planCases = (
  { cases, otherwise }: FieldObject,
  setting: Setting,
  where: string,
  depth: number,
): Entry['cases'] => {
  const lists = new Map<string | undefined, List>();
  for (const [tag, fields] of Object.entries(cases as object)) {
    lists.set(tag, planList(fields, setting, `${where}.cases.${tag}`, depth, true));
  }
  return otherwise
    ? lists.set(undefined, planList(otherwise, setting, `${where}.otherwise`, depth, true))
    : lists;
};

/** `depth` is that of the entry's own lists. */
const planEntry = (given: Field, setting: Setting, where: string, depth: number): Entry => {
  const field: FieldObject = typeof given === 'string' ? { key: given } : given;
  if (field === given) check(field, field?.cases === undefined ? FIELD : CHOICE, where);

  // Where it reads and writes.
  const { key, newKey = key, keepKeys, merge, pipe = [] } = field;
  if (key === undefined) refuse(where, 'it has no key');
  const { parts: reads } = parsePath(key, where, 'key');
  const targets = newKey === key ? reads : parsePath(newKey, where, 'newKey').parts;
  const wildcards = reads.length - 1;
  if (targets.length !== reads.length) {
    refuse(where, `newKey must have as many * as key, which has ${wildcards}`);
  }
  if (field.cases && wildcards) refuse(where, 'the key of cases cannot hold a *');
  const path = planPath(field.path, where, 'path');
  const scope = planPath(field.scope, where, 'scope');
  if (path && scope) refuse(where, 'it has both path and scope');

  const endsInWildcard = !reads[wildcards]?.length;
  // Beside `fields`, `omit` is for the inner `*`. Without one it can only mean the matches.
  const omitsMatches =
    endsInWildcard &&
    !path &&
    !field.fields?.some((inner) => ((inner as FieldObject)?.key ?? inner) === '*');
  const keyInScope =
    scope &&
    !field.mapping &&
    (key === '*' || !(field.filter || field.fields || (field.omit && !omitsMatches)));
  const locator = !keyInScope
    ? (path ?? scope)
    : wildcards
      ? undefined
      : planPath(`${field.scope === '.' ? '' : field.scope}.${key}`, where, 'scope');
  const scoped = setting.scoped || !!(locator || wildcards);

  // What it does on the way.
  const stages: Stage[] = [field];
  for (const stage of pipe) check(stage, STAGE, `${where}.pipe[${stages.push(stage) - 2}]`);
  // Only a list whose result goes straight out may format as it writes: later callbacks must see
  // the keys as they were written.
  let final = pipe.length;
  if (final && !works(stages[final] as Stage) && stages[final - 1]?.default === undefined) final--;
  let format: Stage['format'];
  /** The style in which the value is written, given the formats of the stages so far. */
  const finalStyle = (): Style => {
    const below = format ?? setting.below;
    return {
      own: keepKeys ? undefined : merge ? (format ?? setting.own) : below,
      below: keepKeys === 'deep' ? undefined : below,
    };
  };
  const steps: Step[] = [];
  for (let index = 0; index < stages.length; index++) {
    const stage = stages[index] as Stage;
    const { default: value, mapping, filter, fields } = stage;
    const omit = omitsMatches && !index ? undefined : stage.omit;
    format = stage.format ?? format;
    if (value === undefined && !(mapping || filter || fields || omit)) continue;
    const place = index ? `${where}.pipe[${index - 1}]` : where;
    const omissions = omit && planOmissions(omit, place);
    const { own, below } = index === final ? finalStyle() : { own: format, below: format };
    const inner = { own, below, scoped, omit, known: setting.known };
    const list = fields && planList(fields, inner, `${place}.fields`, depth);
    steps.push({
      preset: value,
      fallback: (value === undefined || typeof value === 'function'
        ? value
        : () => clone(value)) as Step['fallback'],
      mapping,
      filter,
      omit: list ? undefined : omissions,
      nesting: list && {
        list,
        start: planStart(stage.start, list, place),
        newRoot: stage.newRoot,
        keepsParent: locator && !locator.segments.length && !mapping && !index,
      },
    });
  }

  const style = finalStyle();
  const writes = (!setting.own && !setting.below
    ? targets
    : targets.map((keys, level) =>
        keys.map((step, index) => formatKey(step, level || index ? setting.below : setting.own)),
      )) as unknown as Path['parts'];
  const trims = wildcards
    ? planOmissions(
        [...((omitsMatches && field.omit) || []), ...((key === '*' && setting.omit) || [])],
        where,
      )
    : [];
  const slot = writes[0][0];
  const bare = !locator && !wildcards && !field.mapping && field.default === undefined;
  return {
    key,
    newKey,
    wildcards,
    reads,
    writes,
    slot: !wildcards && !merge && writes[0].length < 2 && slot !== '__proto__' && (slot as string),
    plain:
      !steps.length &&
      !locator &&
      !merge &&
      (!wildcards ||
        (endsInWildcard && !writes[wildcards]?.length && trims.every((path) => path.length < 2))),
    locator,
    within: keyInScope && wildcards ? scope : undefined,
    computed: callbackOf(field.mapping)?.takes === 'current' && field.default === undefined,
    grouped: bare && field.fields && isGroup(field.fields),
    ownModel: !locator && !setting.scoped,
    steps,
    fallback: steps[steps.length - 1]?.fallback,
    listStyle: { own: setting.own, below: setting.below },
    style: style.own || style.below ? style : undefined,
    styled: stages[final]?.fields,
    merge,
    trims,
    dropped: trims.map((path) => (path.length < 2 ? path[0] : undefined)),
    cases: undefined,
  };
};
