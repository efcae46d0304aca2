import type { Field, FieldObject, Stage } from '../../types/field.js';
import { callbackOf, toMapping } from '../engine/callback.js';
import type { Entry, Nesting, Step } from '../engine/plan.js';
import { type Key, writePath } from '../support/path.js';
import { refuse } from '../support/refuse.js';
import { addStep, closeField } from './stage.js';

/** Where one entry wrote, and where it read unless it was computed. */
interface Link {
  readonly entry: Entry;
  readonly to: readonly Key[];
  readonly from: readonly Key[] | undefined;
}

const cannotUndo = (entry: Entry, cause: string): never =>
  refuse(`.reverse() cannot undo ${entry.key ?? 'the scope'}`, cause);

/** The links of a list. Groups, merges and scopes only move keys, so their lists are inlined. */
function linksOf(
  { list, start, newRoot }: Nesting,
  to: readonly Key[],
  from: readonly Key[],
  outerRoot: readonly Key[] | undefined,
): Link[] {
  const root = newRoot ? from : outerRoot;
  return (start ? [start] : list.entries).flatMap((entry): Link | Link[] => {
    const { source, merge, steps } = entry;
    if (entry.cases || entry.wildcards || source?.parts[1])
      cannotUndo(entry, 'its keys depend on the data');
    const target = merge || start ? to : [...to, ...entry.to[0]];
    if (entry.computed) return merge ? [] : { entry, to: target, from: undefined };
    const base =
      !source || source.relative
        ? from
        : (root ?? cannotUndo(entry, 'it reads from outside its object'));
    const origin = [...base, ...(source?.parts ?? entry.from)[0]];
    if (!merge && !start && source?.segments.length !== 0)
      return { entry, to: target, from: origin };
    const [only, another] = steps.filter((step) => step.nesting ?? step.mapping);
    if (!only?.nesting || only.mapping || another)
      return cannotUndo(entry, 'name its keys with .fields() alone');
    return linksOf(only.nesting, target, origin, root);
  });
}

function undo(entry: Entry, { mapping, nesting }: Step): Stage[] {
  const stages: Stage[] = [];
  if (nesting) {
    if (entry.style && !entry.styled) cannotUndo(entry, 'name its keys with .fields() last');
    stages.push({ fields: reverseFields(nesting) });
  }
  if (mapping) {
    const { inverse = cannotUndo(entry, 'its callback has no inverse'), takes } =
      callbackOf(mapping) ?? {};
    // A key that the body lacks stays out of the patch.
    const call = (value: unknown): unknown => (value === undefined ? value : inverse(value));
    stages.push({ mapping: toMapping({ call, takes: takes ?? 'value' }) });
  }
  return stages;
}

const startsWith = (path: readonly Key[], head: readonly Key[]): boolean =>
  head.every((key, index) => `${key}` === `${path[index]}`);

/** The list that leads from a result back to the part of the source that was read. */
export function reverseFields(nesting: Nesting): Field[] {
  const links = linksOf(nesting, [], [], undefined);
  // An object must be written before the keys inside it.
  links.sort((a, b) => (a.from?.length ?? 0) - (b.from?.length ?? 0));
  return links.flatMap(({ entry, to, from }, index) => {
    const nests = entry.steps.some((step) => step.nesting);
    for (const other of links) {
      if (other === links[index]) continue;
      if (startsWith(to, other.to) || (nests && `${from}` === `${other.from}`)) {
        cannotUndo(entry, 'another field overlaps it');
      }
    }
    if (!from) return [];
    const key = writePath(to);
    // Nothing says any more what held `items.0`, so a small index is taken for an array's.
    const newKey = writePath(from.map((step) => (/^\d\d?$/.test(`${step}`) ? +step : step)));
    const field: FieldObject = key === writePath(from) ? { key } : { key, newKey };
    return closeField(
      [...entry.steps]
        .reverse()
        .flatMap((step) => undo(entry, step))
        .reduce(addStep, field),
    );
  });
}
