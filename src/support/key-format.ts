import type { TransformFormat } from '../../types/field.js';
import { notesOn } from './cache.js';

// `types/support/key-format.ts` repeats these rules. It cannot test Unicode categories, so both sides tell
// letters by their case mappings, and list what counts as punctuation.

/** A key without its leading and trailing marks. */
const CORE = /[^_$@-](.*[^_$@-])?/s;
const STAYS_WHOLE =
  /^[\d ]|[^ \wªµºÀ-\uffff-]|[×÷‐-‧₹€™←-↓、。\ud801\ud803\ud806\ud81b\ud83a\ud83c-\ud83e]|^[\da-fA-F]{8}(-[\da-fA-F]{4}){4}[\da-fA-F]{8}$/;
/** A capital "changes when lowercased", and a small letter "changes when uppercased". */
const WORD_END = /[_ -]|(?<=[\d\p{CWU}])(?=\p{CWL})|(?=\p{CWL}\p{CWU})/u;

const respell = (core: string, format: TransformFormat): string => {
  // The name of a format is spelled in that format.
  const separator = /[_-]/.exec(format)?.[0] ?? '';
  return core
    .split(WORD_END)
    .filter((word) => word)
    .map((text, index) => {
      const word = text.toLowerCase();
      if (format === 'CONSTANT_CASE') return word.toUpperCase();
      if (separator || (format === 'camelCase' && !index)) return word;
      const [first = ''] = word;
      return first.toUpperCase() + word.slice(first.length);
    })
    .join(separator);
};

export const formatKey = <Key>(key: Key, format: TransformFormat | undefined): Key | string => {
  if (!format || typeof key !== 'string') return key;
  const notes = notesOn(key);
  notes[format] ??= key.replace(CORE, (core) =>
    STAYS_WHOLE.test(core) ? core : respell(core, format),
  );
  return notes[format];
};
