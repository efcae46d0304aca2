import type { Field, FieldObject, Stage } from '../../types/field.js';
import { callbackOf, toMapping } from '../engine/callback.js';
import type { Entry, Nesting, Step } from '../engine/plan.js';
import type { Style } from '../support/copy.js';
import { formatKey } from '../support/key-format.js';
import { isObject, isPlain } from '../support/objects.js';
import { type Key, writePath } from '../support/path.js';
import { refuse } from '../support/refuse.js';
import { addStep } from './stage.js';

/** Where one entry wrote, and where it read unless it was computed. */
interface Link {
  readonly entry: Entry;
  readonly to: readonly Key[];
  readonly from: readonly Key[] | undefined;
}

const cannotUndo = (entry: Entry, cause: string): never =>
  refuse(`.reverse() cannot undo ${entry.key ?? 'the scope'}`, cause);

const nests = ({ steps }: Entry): boolean => steps.some((step) => step.nesting);

/** The links of a list. Groups, merges and scopes only move keys, so their lists are inlined. */
const linksOf = (
  { list, start, newRoot }: Nesting,
  to: readonly Key[],
  from: readonly Key[],
  outerRoot: readonly Key[] | undefined,
): Link[] => {
  const root = newRoot ? from : outerRoot;
  return (start ? [start] : list.members).flatMap((entry): Link | Link[] => {
    const { locator: source, merge, steps } = entry;
    if (entry.cases || entry.wildcards || source?.parts[1])
      cannotUndo(entry, 'its keys depend on the data');
    const target = merge || start ? to : [...to, ...entry.writes[0]];
    if (entry.computed) return merge ? [] : { entry, to: target, from: undefined };
    if (entry.style && !entry.styled && nests(entry))
      cannotUndo(entry, 'name its keys with .fields() last');
    const base =
      !source || source.relative
        ? from
        : (root ?? cannotUndo(entry, 'it reads from outside its object'));
    const origin = [...base, ...(source?.parts ?? entry.reads)[0]];
    if (!merge && !start && source?.segments.length !== 0)
      return { entry, to: target, from: origin };
    const [only, another] = steps.filter((step) => step.nesting ?? callbackOf(step.mapping));
    if (!only?.nesting || callbackOf(only.mapping) || another)
      return cannotUndo(entry, 'name its keys with .fields() alone');
    return linksOf(only.nesting, target, origin, root);
  });
};

/** What undoes a step, in the step's own order. A `mapping` that is no callback only checks. */
const undo = (entry: Entry, { mapping, nesting }: Step): Stage[] => {
  const stages: Stage[] = [];
  const callback = callbackOf(mapping);
  if (callback) {
    const { inverse = cannotUndo(entry, 'its callback has no inverse'), takes } = callback;
    // A key that the body lacks stays out of the patch.
    const call = (value: unknown): unknown => (value === undefined ? value : inverse(value));
    stages.push({ mapping: toMapping({ call, takes }) });
  }
  if (nesting) stages.push({ fields: reverseFields(nesting) });
  return stages;
};

/** Refuses a formatted copy in which some key does not tell how its source spelled it. */
const checkKeys = (entry: Entry, value: unknown): unknown => {
  const formats = new Map([[value, (entry.style as Style).own]]);
  for (const [item, format] of formats) {
    const isList = Array.isArray(item);
    if (!isObject(item) || !(isList || isPlain(item))) continue;
    for (const [key, inner] of Object.entries(item)) {
      if (format && formatKey(key, 'camelCase') + formatKey(key, 'snake_case') !== key + key) {
        cannotUndo(
          entry,
          'the format changes its keys: name them with .fields(), or call .keepKeys()',
        );
      }
      formats.set(inner, isList ? format : entry.style?.below);
    }
  }
  return value;
};

const startsWith = (path: readonly Key[], head: readonly Key[]): boolean =>
  head.every((key, index) => `${key}` === path[index]?.toString());

/** Whether one field wrote into the other, or would put back a part where the other has more. */
const overlaps = (link: Link, other: Link): boolean => {
  const { from } = link;
  if (startsWith(link.to, other.to)) return true;
  if (!from || !other.from || !startsWith(from, other.from)) return false;
  const isPart = link.entry.steps.some((step) => step.nesting ?? step.filter ?? step.omit);
  return (
    other.entry.steps.some((step) => step.filter) ||
    (isPart && (startsWith(other.from, from) || !nests(other.entry)))
  );
};

/** The list that leads from a result back to the part of the source that was read. */
export const reverseFields = (nesting: Nesting): Field[] => {
  const links = linksOf(nesting, [], [], undefined);
  // An object must be written before the keys inside it.
  links.sort((a, b) => (a.from?.length ?? 0) - (b.from?.length ?? 0));
  return links.flatMap((link) => {
    const { entry, to, from } = link;
    if (links.some((other) => other !== link && overlaps(link, other))) {
      cannotUndo(entry, 'another field overlaps it');
    }
    if (!from) return [];
    const key = writePath(to);
    // Nothing says any more what held `items.0`, so a small index is taken for an array's.
    const newKey = writePath(from.map((step) => (/^\d\d?$/.test(`${step}`) ? +step : step)));
    const field: FieldObject = key === writePath(from) ? { key } : { key, newKey };
    // What a callback made is left to its inverse.
    if (entry.style && !entry.styled && !entry.steps.some((step) => step.mapping)) {
      field.mapping = ({ value }) => checkKeys(entry, value);
    }
    const stages = entry.steps.flatMap((step) => undo(entry, step));
    const back = stages.reduceRight(addStep, field);
    return Object.keys(back).length > 1 ? back : key;
  });
};
