// The steps that add a field.
import type { FieldObject, Stage } from '../../types/field.js';
import { placeholder } from '../plan/slots.js';
import { toMapping } from '../support/callback.js';
import { parsePath } from '../support/parse-path.js';
import { refuse } from '../support/refuse.js';
import { append, begin, type Draft, withSlots } from './draft.js';
import { stageOf } from './nested.js';

export function checkName(name: string, step: string): void {
  if (parsePath(name, step).parts.length > 1)
    refuse(step, 'the name of a new field cannot hold a *');
}

function beginNamed(draft: Draft, step: string, field: FieldObject): Draft {
  checkName(field.key, step);
  return begin(draft, [field]);
}

export function field(draft: Draft, path: string): Draft {
  parsePath(path, '.field()');
  return begin(draft, [path]);
}

export function path(draft: Draft, name: string, from: string): Draft {
  parsePath(from, '.path()', 'the path', true);
  return beginNamed(draft, '.path()', { key: name, path: from });
}

export function compute(draft: Draft, name: string): Draft {
  const mapping = toMapping({ call: placeholder(draft.slots), takes: 'current' });
  return withSlots(beginNamed(draft, '.compute()', { key: name, mapping }), 1);
}

export function group(draft: Draft, name: string, inner: Draft): Draft {
  const stage: Stage = stageOf(inner, draft.slots);
  return withSlots(beginNamed(draft, '.group()', { key: name, path: '.', ...stage }), inner.slots);
}

export const extend = (draft: Draft): Draft =>
  withSlots(append(draft, [{ key: '.', extend: placeholder(draft.slots) }]), 1);
