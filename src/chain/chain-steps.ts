// The steps on the whole chain.
import type { TransformFormat } from '../../types/field.js';
import { FORMATS } from '../plan/properties.js';
import { expectValue } from '../support/refuse.js';
import { type Draft, withOptions } from './draft.js';

export function format(draft: Draft, name: TransformFormat, isDeep: boolean): Draft {
  expectValue(name, FORMATS, '.format()', 'the format');
  const { deepFormat: _replaced, ...options } = draft.options;
  return withOptions(
    { ...draft, options },
    isDeep ? { format: name } : { format: name, deepFormat: false },
  );
}

export const dropNulls = (draft: Draft): Draft => withOptions(draft, { dropNulls: true });
