import type { Field, FieldObject } from '../../types/field.js';
import { parsePath } from '../support/parse-path.js';
import { refuse } from '../support/refuse.js';
import { append, type Draft, fieldsOf, withSlots } from './draft.js';
import { stageOf } from './nested.js';

/** The chain for a tag. The one without a tag takes all the others. */
export interface Case {
  readonly tag: string | undefined;
  readonly draft: Draft;
}

/** Whether a field does something of its own with the tag: names it, or omits it from `*`. */
function decidesOn(field: Field, tag: string): boolean {
  const { key, omit } = typeof field === 'string' ? ({ key: field } as FieldObject) : field;
  return (
    key === tag || (key === '*' && !!omit?.some((path) => path === tag || path === `**.${tag}`))
  );
}

function listOf(
  key: string,
  before: readonly Field[],
  inner: Draft,
  firstSlot: number,
): readonly Field[] {
  const stage = stageOf(inner, firstSlot);
  const { fields = [], start = '.' } = stage;
  const isBare = !!stage.fields && Object.keys(stage).length === 1;
  const list = isBare ? fields : [{ key, path: '.', merge: true, inline: true, ...stage }];
  // The tag is copied so that the output narrows. In a scope, the same key is another object's.
  const isDecided = before
    .concat(start === '.' ? fields : [])
    .some((field) => decidesOn(field, key));
  return isDecided ? list : [key, ...list];
}

export function checkTagKey(key: string): void {
  if (parsePath(key, '.match()', 'the key').parts.length > 1)
    refuse('.match()', 'the key cannot hold a *');
}

export function match(draft: Draft, key: string, cases: readonly Case[]): Draft {
  const before = fieldsOf(draft);
  const lists = new Map<string | undefined, readonly Field[]>();
  let used = 0;
  for (const { tag, draft: inner } of cases) {
    lists.set(tag, listOf(key, before, inner, draft.slots + used));
    used += inner.slots;
  }
  const otherwise = lists.get(undefined);
  lists.delete(undefined);
  const choice: FieldObject = {
    key,
    cases: Object.fromEntries(lists),
    ...(otherwise && { otherwise }),
  };
  return withSlots(append(draft, [choice]), used);
}
