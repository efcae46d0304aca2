import type { TransformFormat } from '../../types/field.js';
import { remember } from './cache.js';

// `types/key-format.ts` repeats these rules. It cannot test Unicode categories, so both sides tell
// letters by their case mappings, and list what counts as punctuation.
const MARKS = '_$@-';
const STAYS_WHOLE =
  /^[\d ]|[^ \w\-ªµºÀ-\uffff]|[×÷\u2010-\u2027₹€™←-↓、。\ud83c-\ud83e]|^[\da-fA-F]{8}(-[\da-fA-F]{4}){4}[\da-fA-F]{8}$/;

const SEPARATORS: Record<TransformFormat, string> = {
  camelCase: '',
  PascalCase: '',
  snake_case: '_',
  'kebab-case': '-',
  CONSTANT_CASE: '_',
};

export const FORMATS: readonly string[] = /* @__PURE__ */ Object.keys(SEPARATORS).map(
  (format) => `"${format}"`,
);

const isSmall = (letter: string): boolean => letter !== letter.toUpperCase();

function splitWords(text: string): string[] {
  const words: string[] = [];
  for (const run of text.match(/[^_ -]+/g) ?? []) {
    let start = 0;
    for (let index = 1; index < run.length; index++) {
      const letter = run.charAt(index);
      const before = run.charAt(index - 1);
      if (
        letter !== letter.toLowerCase() &&
        (isSmall(before) || /\d/.test(before) || isSmall(run.charAt(index + 1)))
      ) {
        words.push(run.slice(start, index));
        start = index;
      }
    }
    words.push(run.slice(start));
  }
  return words;
}

function respell(key: string, format: TransformFormat): string {
  let start = 0;
  let end = key.length;
  while (start < end && MARKS.includes(key.charAt(start))) start++;
  while (start < end && MARKS.includes(key.charAt(end - 1))) end--;
  const core = key.slice(start, end);
  if (STAYS_WHOLE.test(core)) return key;
  const separator = SEPARATORS[format];
  const words = splitWords(core).map((text, index) => {
    const word = text.toLowerCase();
    if (format === 'CONSTANT_CASE') return word.toUpperCase();
    if (separator || (format === 'camelCase' && !index)) return word;
    return word.charAt(0).toUpperCase() + word.slice(1);
  });
  return key.slice(0, start) + words.join(separator) + key.slice(end);
}

const spelled: Partial<Record<TransformFormat, Map<string, string>>> = {};

export function formatKey<Key>(key: Key, format: TransformFormat | undefined): Key | string {
  if (!format || typeof key !== 'string') return key;
  spelled[format] ??= new Map();
  return remember(spelled[format], key, (text) => respell(text, format));
}
