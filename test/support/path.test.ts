import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePath } from '../../src/support/parse-path.js';
import { WILDCARD, writePath } from '../../src/support/path.js';

const parse = (text) => parsePath(text, 'here', 'path', true);

test.each([
  ['a', ['a']],
  ['a.0', ['a', '0']],
  ['a[0][12].b', ['a', 0, 12, 'b']],
  ['[0]', [0]],
  ['a.*.b[*]', ['a', WILDCARD, 'b', WILDCARD]],
  ['a\\.b.\\*.\\[0].\\\\', ['a.b', '*', '[0]', '\\']],
  ['a[""]', ['a', '']],
  [' a\n.b]', [' a\n', 'b]']],
])('%j parses', (text, segments) => {
  expect(parse(text).segments).toEqual(segments);
  expect(parse(text).relative).toBe(false);
});

test('a leading dot makes a path relative', () => {
  expect(parse('.')).toMatchObject({ relative: true, segments: [] });
  expect(parse('.a.*')).toMatchObject({ relative: true, segments: ['a', WILDCARD] });
  expect(() => parsePath('.a', 'here', 'key')).toThrow('cannot start with a dot');
});

test('parts are the keys around the wildcards', () => {
  expect(parse('*.a.b.*').parts).toEqual([[], ['a', 'b'], []]);
});

test.each([
  '',
  '..',
  'a.',
  'a..b',
  'a*',
  '*a',
  '**',
  'a[',
  'a[b]',
  'a[01]',
  'a[0]b',
  'a\\',
  'a\\b',
])('%j is malformed', (text) => {
  expect(() => parse(text)).toThrow(`here: path ${JSON.stringify(text)} is malformed`);
});

test('a written path parses to its segments', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a0.*[]\\"\n') });
  const segment = fc.oneof(name, fc.nat(99_999), fc.constant(WILDCARD));
  const property = fc.property(fc.array(segment, { minLength: 1 }), (segments) => {
    expect(parse(writePath(segments)).segments).toEqual(segments);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
