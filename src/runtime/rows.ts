// When one field filters or sorts an array and a later one writes into its rows, an index of the
// source is no longer an index of the result. So each row is traced back to its element.
import { MappingError } from '../support/mapping-error.js';
import { isObject, isPlain } from '../support/objects.js';
import { describePlace } from '../support/path.js';
import { Exit } from './failure.js';
import { marksOf } from './marks.js';
import { type Place, pathTo } from './place.js';
import type { Mark, Run } from './run.js';

/** How a step gets from one array to the next: row by row, by a filter, or by any callback. */
export type RowChange = 'aligned' | 'filtered' | 'replaced';

/** Stands for a primitive that a callback gave, which may equal an element by chance. */
const UNTRACEABLE = {};

/** Hands out the indices of each element in turn, and the last one again once they run out. */
function indexFinder(elements: readonly unknown[]): (element: unknown) => number | undefined {
  const indices = new Map<unknown, number[]>();
  for (let index = elements.length - 1; index >= 0; index--) {
    const known = indices.get(elements[index]);
    if (known) known.push(index);
    else indices.set(elements[index], [index]);
  }
  return (element) => {
    const left = indices.get(element) ?? [];
    return left.length > 1 ? left.pop() : left[0];
  };
}

/** Notes where the rows of a step's output came from. */
export function followRows(input: unknown, output: unknown, change: RowChange, run: Run): void {
  const marks = marksOf(run);
  if (!Array.isArray(output)) {
    // An object that was made of rows has no place for one of them.
    if (isObject(output) && (Array.isArray(input) || marks.get(input)?.rows)) {
      marks.set(output, { ...marks.get(output), rows: [UNTRACEABLE] });
    }
    return;
  }
  const before: unknown[] = Array.isArray(input) ? input : [];
  const known = marks.get(input);
  if (output === input && !known) return;
  const { rows = before, pickedFrom = before, order = before } = known ?? {};
  const indexOf = indexFinder(order);
  const originOf = (row: unknown): unknown => {
    if (change === 'replaced' && !isObject(row) && row != null) return UNTRACEABLE;
    const index = indexOf(row);
    return index === undefined ? row : rows[index];
  };
  const origins = change === 'aligned' ? rows : Array.from(output, originOf);
  marks.set(output, { rows: origins, pickedFrom, order: [...output] });
}

/** The arrays in the first `levels` levels of plain data, the value itself left out. */
function arraysBelow(value: unknown, levels: number, found = new Set<unknown[]>()): Set<unknown[]> {
  if (!levels || !isObject(value) || !(Array.isArray(value) || isPlain(value))) return found;
  // No field has asked for these values, so no getter is called.
  for (const { value: item } of Object.values(Object.getOwnPropertyDescriptors(value))) {
    if (Array.isArray(item)) found.add(item);
    arraysBelow(item, levels - 1, found);
  }
  return found;
}

/** Notes the rows of each array that a callback has put inside its output. */
export function followInnerRows(input: unknown, output: unknown, levels: number, run: Run): void {
  const given = arraysBelow([input], levels + 1);
  for (const array of arraysBelow(output, levels)) {
    if (!given.has(array) && !run.marks?.get(array)) followRows(undefined, array, 'replaced', run);
  }
}

/** The index in `source` of each row of a marked array. It ends the call if one has none. */
export function sourceIndices(mark: Mark, source: readonly unknown[], place: Place): number[] {
  const { order } = mark;
  const isUnmoved = order?.length === source.length && order.every((row, at) => row === source[at]);
  if (isUnmoved || !source.length) return [...source.keys()];
  for (const elements of [source, mark.pickedFrom ?? []]) {
    const indices = (mark.rows ?? []).map(indexFinder(elements));
    if (indices.includes(undefined)) continue;
    // Where no row has moved, a longer source adds rows, as it does to an array without a mark.
    const isWhole = indices.length === elements.length && indices.every((at, row) => at === row);
    return isWhole ? [...source.keys()] : (indices as number[]);
  }
  const path = pathTo(place);
  throw new Exit(
    new MappingError(
      `Cannot map ${describePlace(path)}: an earlier field replaced the rows of this array, so a later one cannot write into them. Map them in one field, with .fields()`,
      path,
    ),
  );
}
