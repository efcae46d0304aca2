import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useTransform } from '../../src/index.js';
import { FORMATS, runs } from './fuzz-cases.js';

const formats = fc.constantFrom(...FORMATS);
const keyLike = fc.string({ unit: fc.constantFrom(...'abAB12_- $@.éÉß中') });
const anyKey = fc.oneof(keyLike, fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));

const format = (object, name) => useTransform(object, ['*'], { format: name }).value;
const respell = (key, name) => Object.keys(format(Object.fromEntries([[key, 1]]), name))[0];

test('a format changes only the case of a key and its separators', () => {
  const letters = (key) => key.replace(/[-_ ]/g, '').toLowerCase().toUpperCase();
  const ends = (key) => [key.match(/^[-_$@]*/)[0], key.match(/[-_$@]*$/)[0]];
  fc.assert(
    fc.property(anyKey, formats, (key, name) => {
      const spelled = respell(key, name);
      expect(letters(spelled)).toBe(letters(key));
      for (const [index, marks] of ends(key).entries()) expect(ends(spelled)[index]).toBe(marks);
      expect(spelled.isWellFormed()).toBe(key.isWellFormed());
    }),
    runs(2000),
  );
});

test('words go from any format to any other', () => {
  const words = fc.array(fc.stringMatching(/^[a-zé]{2,5}\d{0,2}$/u), {
    minLength: 1,
    maxLength: 4,
  });
  const title = (word) => word[0].toUpperCase() + word.slice(1);
  const spellings = (list) => ({
    camelCase: list[0] + list.slice(1).map(title).join(''),
    PascalCase: list.map(title).join(''),
    snake_case: list.join('_'),
    'kebab-case': list.join('-'),
    CONSTANT_CASE: list.join('_').toUpperCase(),
  });
  fc.assert(
    fc.property(words.map(spellings), formats, formats, (spelled, from, to) => {
      expect(respell(spelled[from], to)).toBe(spelled[to]);
    }),
    runs(1000),
  );
});

test('of keys that collide, the one already spelled so wins, else the later, and none is lost', () => {
  const keys = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aAb_'), maxLength: 3 }));
  fc.assert(
    fc.property(keys, formats, (list, name) => {
      const source = Object.fromEntries(list.map((key) => [key, key]));
      const winners = Object.fromEntries(list.map((key) => [respell(key, name), key]));
      for (const key of list) if (respell(key, name) === key) winners[key] = key;
      const losers = list.filter((key) => winners[respell(key, name)] !== key);
      const result = format(source, name);
      expect(Object.values(result).sort()).toStrictEqual([...list].sort());
      expect(format({ 1: source }, name)).toStrictEqual({ 1: result });
      // A loser keeps its spelling, and so takes that name from whichever key would have had it.
      if (losers.some((key) => key in winners)) return;
      expect(result).toStrictEqual({
        ...winners,
        ...Object.fromEntries(losers.map((key) => [key, key])),
      });
    }),
    runs(1000),
  );
});
