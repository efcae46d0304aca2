// The callbacks that `.reverse()` makes. A compiled chain makes them by the same calls.
import type { MappingFunction } from '../../types/field.js';
import type { Style } from '../runtime/run.js';
import { formatKey } from '../support/key-format.js';
import { isObject, isPlain } from '../support/objects.js';
import { refuse } from '../support/refuse.js';

type Inverse = (value: unknown) => unknown;

export const cannotUndo = (key: string, cause: string): never =>
  refuse(`.reverse() cannot undo ${key}`, cause);

/** A key that the body lacks stays out of the patch. */
export const undoPresent =
  (inverse: Inverse): Inverse =>
  (value) =>
    value === undefined ? value : inverse(value);

/** Refuses a formatted copy in which some key does not tell how its source spelled it. */
export const undoCopy =
  ({ own, below }: Style, field: string): MappingFunction =>
  ({ value }) => {
    const formats = new Map<unknown, Style['own']>([[value, own]]);
    for (const [item, format] of formats) {
      const isList = Array.isArray(item);
      if (!isObject(item) || !(isList || isPlain(item))) continue;
      for (const [key, inner] of Object.entries(item)) {
        if (format && formatKey(key, 'camelCase') + formatKey(key, 'snake_case') !== key + key) {
          cannotUndo(
            field,
            'the format changes its keys: name them with .fields(), or call .keepKeys()',
          );
        }
        formats.set(inner, isList ? format : below);
      }
    }
    return value;
  };
