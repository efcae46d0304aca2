import type { Field, FieldObject } from '../../types/field.js';
import { notesOn, spend } from '../support/cache.js';
import type { Style } from '../support/copy.js';
import type { Container } from '../support/objects.js';
import type { Entry } from './plan.js';

// Most fields hold no callback and no list. One-shot calls plan those over and over, so the entry
// for the last such field is kept in the notes on its key.

/** The cache does not count a field's other text, so that must be short. */
const MAX_TEXT = 100;

/** The entry that was planned for an equal field in this style. */
export const recall = (field: Field, { own, below }: Style): Entry | undefined => {
  const key = typeof field === 'string' ? field : field?.constructor === Object && field.key;
  if (typeof key !== 'string') return undefined;
  const { entry, written = [] } = notesOn(key);
  let index = 0;
  if (key !== field) {
    for (const name in field as FieldObject) {
      const value = (field as unknown as Container)[name];
      if (written[index++] !== name || !Object.is(written[index++], value)) return undefined;
    }
  }
  const fits = index === written.length && entry?.listStyle.own === own;
  return fits && entry?.listStyle.below === below ? entry : undefined;
};

/** Keeps the entry of a simple field. That of a `*` also depends on its holder's `omit`. */
export const remember = (field: Field, entry: Entry): void => {
  const written: unknown[] = [];
  if (typeof field !== 'string') {
    if (field.constructor !== Object) return;
    for (const name in field) {
      const value = (field as unknown as Container)[name];
      if (typeof value === 'string' ? value.length > MAX_TEXT : Object(value) === value) return;
      written.push(name, value);
    }
  }
  if (entry.key === '*') return;
  const notes = notesOn(entry.key);
  if (!notes.entry) spend(entry.key);
  notes.entry = entry;
  notes.written = written;
};
