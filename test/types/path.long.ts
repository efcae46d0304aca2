import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePath } from '../../src/support/parse-path.js';
import { writePath } from '../../src/support/path.js';
import { exportedTypes } from './compiler.js';

const text = JSON.stringify;

/** The result of one of the path types for each input. */
function apply(name, inputs) {
  return exportedTypes(`
    import type { ${name} } from '../../types/path/path.js';
    export type Results = [${inputs.map((input) => `${name}<${text(input)}>`)}];`).Results;
}

function parse(path) {
  try {
    return parsePath(path, 'here', 'the path').segments;
  } catch (error) {
    expect(error.message).toContain('malformed');
    return 'malformed';
  }
}

function everyText(letters, length) {
  if (length === 0) return [''];
  return [
    '',
    ...everyText(letters, length - 1).flatMap((rest) => letters.map((letter) => letter + rest)),
  ];
}

const pieces = [
  'a',
  'bc',
  '0',
  '12',
  ' ',
  '.',
  '.',
  '.',
  '*',
  '[0]',
  '[10]',
  '[*]',
  '[""]',
  '[',
  ']',
  '\\.',
  '\\*',
  '\\[',
  '\\\\',
  '\\',
];

test.each([
  ['every text of up to four characters', everyText([...'a0.*[]\\"'], 4)],
  [
    'random paths',
    fc.sample(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }), {
      seed: 3,
      numRuns: 2000,
    }),
  ],
  [
    'odd indices',
    [
      '00',
      '01',
      '-1',
      '+1',
      '1.5',
      '1e3',
      '1E3',
      '0x1',
      ' 1',
      '1 ',
      '1_0',
      'NaN',
      'Infinity',
      '999999999',
      '1000000000',
      '"a"',
      "''",
    ].map((index) => `a[${index}]`),
  ],
  [
    'long paths',
    ['a.'.repeat(200), '[0]'.repeat(200), 'a\\.'.repeat(100), '*.'.repeat(100)].flatMap((path) => [
      path,
      `${path}z`,
    ]),
  ],
])('the type splits %s as the parser does', (_, paths) => {
  const types = apply('Split', paths).map((found) => (found.includes(false) ? 'malformed' : found));
  const differences = paths
    .map((path, index) => ({ path, type: types[index], value: parse(path) }))
    .filter(({ type, value }) => text(type) !== text(value));
  expect(differences).toEqual([]);
});

test('the type writes a path as the run time does', () => {
  const key = fc.string({ unit: fc.constantFrom(...'ab0.*[]\\" '), maxLength: 4 });
  const path = fc.array(fc.oneof(key, key, fc.nat(20), fc.constant(null)), {
    minLength: 1,
    maxLength: 4,
  });
  const paths = fc.sample(path, { seed: 3, numRuns: 500 });
  expect(apply('Join', paths)).toEqual(paths.map(writePath));
});
