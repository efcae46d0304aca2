import { expect, test } from 'vitest';
import { declareGlobals } from '../../playground/src/compiler/globals.js';

const sourceType = (data: unknown) =>
  declareGlobals(data)
    .replace(/\s+/g, ' ')
    .match(/type Source = (.*); \/\*\* The JSON/)?.[1];

test.each([
  [{ id: 1, note: null }, '{ id: number; note: null }'],
  [[{ id: 1, note: 'a' }, { id: null }], '{ id: number | null; note?: string }'],
  [{ list: [1, 'a', [true]] }, '{ list: Array<number | string | Array<boolean>>; }'],
  [[{ tags: [] }, { tags: ['a'] }], '{ tags: Array<string> }'],
  [{ tags: [] }, '{ tags: Array<unknown> }'],
  [{ 'a"; b\n': 1 }, '{ "a\\"; b\\n": number }'],
  [null, 'null'],
])('%j has the type %s', (data, type) => {
  expect(sourceType(data)).toBe(type);
});

test('an object with very many keys is a dictionary', () => {
  const users = Object.fromEntries(Array.from({ length: 501 }, (_, id) => [`u${id}`, { id }]));
  expect(sourceType(users)).toBe('{ [key: string]: { id: number } }');
});

test('the type of deep data ends in unknown', () => {
  const deep = JSON.parse(`${'{"a":'.repeat(1000)}1${'}'.repeat(1000)}`);
  expect(sourceType(deep)).toMatch(/^({ a: ){41}unknown/);
});
