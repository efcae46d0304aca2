// A format that runs after a later step, and a field that writes below an earlier one, both meet
// objects whose keys are final. Marks say which those are, wherever a callback has moved them.
import { checkDepth } from '../support/depth.js';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { copy } from './copy.js';
import { isData, keysOf, plainCopy } from './records.js';
import type { Copier, Mark, Marks, Run, Spelling } from './run.js';
import { shapeOf } from './shape.js';

class MarkMap extends Map<unknown, Mark> implements Marks {
  carry(original: unknown, copied: object): void {
    const mark = this.get(original);
    if (mark) this.set(copied, mark);
  }

  copy(value: Container, copier: Copier, depth: number): unknown {
    const { spelling, finalKeys } = this.get(value) as Mark;
    if (spelling?.deep) return value;
    const keys = keysOf(value, copier.run);
    const open = spelling ? [] : keys.filter((key) => !finalKeys?.has(key));
    const { names } = shapeOf(open, copier.format);
    const result: Container = {};
    copier.copies.set(value, result);
    this.carry(value, result);
    let next = 0;
    for (const key of keys) {
      const item = value[key];
      const inner = finalKeys?.get(key) ? undefined : copier.inner;
      const name = key === open[next] ? (names[next++] as string) : key;
      writeKey(result, name, inner && isObject(item) ? copy(item, inner, depth + 1) : item);
    }
    return result;
  }
}

export function marksOf(run: Run): Marks {
  run.marks ??= new MarkMap();
  return run.marks;
}

/**
 * Marks an object, or each element of an array, as spelled for good. The mark goes on a copy,
 * since the source may hold the same object elsewhere.
 */
export function markSpelled(value: unknown, spelling: Spelling, run: Run, depth: number): unknown {
  if (!isObject(value)) return value;
  const marks = marksOf(run);
  if (Array.isArray(value)) {
    checkDepth(depth);
    const items = [...value].map((item) => markSpelled(item, spelling, run, depth + 1));
    marks.carry(value, items);
    return items;
  }
  const mark = marks.get(value);
  if (mark?.spelling?.deep || !isData(value, run)) return value;
  const marked = plainCopy(value, run);
  if (!spelling.keysAreOpen) marks.set(marked, { ...mark, spelling });
  else {
    for (const [key, item] of Object.entries(marked)) {
      writeKey(marked, key, markSpelled(item, { deep: true }, run, depth + 1));
    }
  }
  return marked;
}

/** Marks the keys that `result` took from `source` as final, if they were so there or are `exact`. */
export function markMerged(result: Container, source: unknown, exact: boolean, run: Run): void {
  if (!isObject(source)) return;
  const marks = marksOf(run);
  const from = marks.get(source);
  const finalKeys = new Map(marks.get(result)?.finalKeys);
  for (const key of Object.keys(plainCopy(source, run))) {
    const deep = exact || from?.finalKeys?.get(key) || from?.spelling?.deep;
    if (deep !== undefined || from?.finalKeys?.has(key)) finalKeys.set(key, !!deep);
  }
  if (finalKeys.size) marks.set(result, { finalKeys });
}
