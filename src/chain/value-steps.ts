// The steps on the open field.
import type { Stage } from '../../types/field.js';
import { KEEP_KEYS } from '../plan/properties.js';
import { placeholder } from '../plan/slots.js';
import { toMapping } from '../support/callback.js';
import { parseOmitPath, parsePath } from '../support/parse-path.js';
import { expectValue, refuse } from '../support/refuse.js';
import { type Draft, editEach, editOne, withOptions, withSlots } from './draft.js';
import { stageOf } from './nested.js';
import { addStep, isUsed } from './stage.js';

const work = (draft: Draft, step: string, stage: Stage, slots = 0): Draft =>
  withSlots(
    editEach(draft, step, (field) => addStep(field, stage)),
    slots,
  );

export const rename = (draft: Draft, path: string): Draft =>
  editOne(draft, '.rename()', (field) => {
    const where = `.rename() on ${field.key}`;
    if (parsePath(path, where).parts.length !== parsePath(field.key, where).parts.length) {
      refuse(where, 'the new path must have as many * as the field');
    }
    return { ...field, newKey: path };
  });

/** Before any field, it is the scope of the whole chain. */
export function scope(draft: Draft, path: string): Draft {
  parsePath(path, '.scope()', 'the path', true);
  if (!draft.closed && !draft.open.length && !draft.options.scope) {
    return withOptions(draft, { scope: path });
  }
  return editOne(draft, '.scope()', (field) => {
    if (isUsed(field) || field.path || field.scope || field.key === '*') {
      const cause = 'it comes once, on a .field(), before any step that uses the value';
      refuse(`.scope() on ${field.key}`, cause);
    }
    return { ...field, scope: path };
  });
}

export const required = (draft: Draft): Draft => work(draft, '.required()', { required: true });

export const filter = (draft: Draft): Draft =>
  work(draft, '.filter()', { filter: placeholder(draft.slots) }, 1);

export const fields = (draft: Draft, inner: Draft): Draft =>
  work(draft, '.fields()', stageOf(inner, draft.slots), inner.slots);

export function map(draft: Draft, step: '.map()' | '.mapPresent()', hasInverse: boolean): Draft {
  const mapping = toMapping({
    call: placeholder(draft.slots),
    takes: step === '.map()' ? 'value' : 'present',
    inverse: hasInverse ? placeholder(draft.slots + 1) : undefined,
  });
  return work(draft, step, { mapping }, hasInverse ? 2 : 1);
}

export const fallback = (draft: Draft): Draft =>
  work(draft, '.default()', { default: placeholder(draft.slots) }, 1);

export function omit(draft: Draft, paths: readonly string[]): Draft {
  for (const path of paths) parseOmitPath(path, '.omit()');
  return work(draft, '.omit()', { omit: paths });
}

export const merge = (draft: Draft): Draft =>
  editOne(draft, '.merge()', (field) => ({ ...field, merge: true }));

export function keepKeys(draft: Draft, depth: true | 'deep'): Draft {
  expectValue(depth, KEEP_KEYS, '.keepKeys()', 'the depth');
  return editEach(draft, '.keepKeys()', (field) => ({ ...field, keepKeys: depth }));
}
