import type { TransformFormat } from '../../types/field.js';
import { Cache } from './cache.js';

// `types/support/key-format.ts` repeats these rules. It cannot test Unicode categories, so both
// sides tell letters by their case mappings, and list what counts as punctuation.

/** A key without its leading and trailing marks. */
const CORE = /[^_$@-](.*[^_$@-])?/s;
const STAYS_WHOLE =
  /^[\d ]|[^ \wªµºÀ-\uffff-]|[×÷‐-‧₹€™←-↓、。\ud801\ud803\ud806\ud81b\ud83a\ud83c-\ud83e]|^[\da-fA-F]{8}(-[\da-fA-F]{4}){4}[\da-fA-F]{8}$/;

/**
 * A capital "changes when lowercased" (CWL), and a small letter "changes when uppercased" (CWU).
 * A word ends at a separator, before a capital that follows a small letter or a digit, and before
 * the last capital of a run that a small letter follows. The lone `s` of `URLs` is no such letter,
 * but that of `Is` or `As` in mid-key is, as in `userIDIsSet`, unless the word is `APIs` or `URIs`.
 */
const WORD_END =
  /[_ -]|(?<=[\d\p{CWU}])(?=\p{CWL})|(?=\p{CWL}\p{CWU})(?!(?<=\p{CWL}).s(?!\p{CWU}))|(?=[IA]s\p{CWL})(?<!(?:AP|UR)(?=I))/u;

function respell(core: string, format: TransformFormat): string {
  // The name of a format is spelled in that format.
  const separator = /[_-]/.exec(format)?.[0] ?? '';
  const spellWord = (text: string, index: number): string => {
    const word = text.toLowerCase();
    if (format === 'CONSTANT_CASE') return word.toUpperCase();
    if (separator || (format === 'camelCase' && !index)) return word;
    return word.replace(/./su, (first) => first.toUpperCase());
  };
  // A run of underscores means something of its own in snake case, such as a Django look-up.
  return (separator === '_' ? core.split(/(__+)/) : [core])
    .map((part, index) =>
      index % 2 ? part : part.split(WORD_END).filter(Boolean).map(spellWord).join(separator),
    )
    .join('');
}

const spellings = /* @__PURE__ */ new Cache<Partial<Record<TransformFormat, string>>>(2e6);

export function formatKey<Key>(key: Key, format: TransformFormat | undefined): Key | string {
  if (!format || typeof key !== 'string') return key;
  let known = spellings.get(key);
  if (!known) {
    spellings.spend(200 + key.length * 9);
    known = {};
    spellings.set(key, known);
  }
  known[format] ??= key.replace(CORE, (core) =>
    STAYS_WHOLE.test(core) ? core : respell(core, format),
  );
  return known[format];
}
