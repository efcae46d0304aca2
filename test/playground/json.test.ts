import { expect, test } from 'vitest';
import { indentJson, readJson } from '../../playground/src/page/json.js';

test.each([
  ['{"a": 1,}', '}', 'no comma after the last'],
  ["{'a': 1}", "'a'", 'double quotes'],
  ['{"a" 1}', '1', 'colon'],
  ['[1, undefined]', 'undefined', 'Unexpected text'],
  ['[1] // one', '// one', 'no comments'],
  ['{"a": "b\n}', '"b', 'no closing quote'],
  ['{} []', '[', 'several values'],
  ['["C:\\dir"]', '"C:\\dir"', 'unknown escape'],
  ['[1', '', 'closing ]'],
])('%j is refused at %j', (text, place, cause) => {
  const { message, span } = readJson(text).problem;
  expect(message).toContain(cause);
  expect(text.slice(span.start, span.end)).toBe(place);
});

test('JSON may be nested as deep as the library allows', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  expect(readJson(nested(1000)).problem).toBeUndefined();
  expect(readJson(nested(100_000)).problem?.message).toBe('Nested more than 1000 levels deep.');
});

test('formatting keeps the digits of a long number, and gives up past the limit', () => {
  const text = '{"id":12345678901234567890}';
  expect(indentJson(text, 100)).toBe('{\n  "id": 12345678901234567890\n}');
  expect(indentJson(text, 10)).toBeUndefined();
});
