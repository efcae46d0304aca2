import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { writePath } from '../../src/support/path.js';
import { exportedTypes } from './compiler.js';
import { PAYLOAD_KEYS } from './payload-keys.js';

const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];

const AWKWARD = [
  ...['XMLHttpPort', 'posXY', 'userID', 'ID', 'iOS', 'aB', 'ABc', 'A_B', 'URLs', 'HTML5Parser'],
  ...[
    'v2Item',
    'max_4k',
    'sha256',
    'a1B2',
    'x_1_y',
    '2nd_try',
    '200',
    '1.5',
    '1e3',
    '0x1f',
    '+1',
    '-1',
  ],
  ...['étéÉtat', 'Ärger_über', 'straße_nr', 'ßeta', 'İstanbul_il', 'имя_поля', 'ΟΔΟΣ_ΟΔΟΣ', 'ǅ_ǆ'],
  ...['e\u0301te\u0301_x', '名前_かな', 'ﬁle_ﬁle', 'µ_ª', '𐐀𐐨_𐐨𐐀', '🎉_day', 'price_€', 'a×b_c'],
  ...['Ship  To', ' a_b', 'a_b ', 'a\tb_c', 'a\u00a0b_c', 'a\u2028b_c', ' ', ''],
  ...[
    '_links',
    '__row_id__',
    '$ref_id',
    '@odata_id',
    '--dry-run',
    '$@-a_b-$',
    '___',
    '_1_a',
    '_ a',
  ],
  ...['a__b-_c', 'X-Rate-Limit', 'a.b_c', 'text/x-c', 'a$b_c', 'a*b_c', 'a[0]_b', 'a\\b_c', '*'],
  ...[
    'fa1b2c3d-aaaa-4bbb-8ccc-0d1e2f3a4b5c',
    'FA1B2C3D-AAAA-4BBB-8CCC-0D1E2F3A4B5C',
    'fa1b2c3d-aaaa-4bbb-8ccc-0d1e',
  ],
  ...[
    'to_string',
    'constructor',
    'value_of',
    'length',
    'NaN',
    'Infinity',
    'very_long_'.repeat(20),
    'veryLong'.repeat(20),
  ],
];

const sample = (unit, numRuns) =>
  fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), { seed: 3, numRuns });
const character = (min, max) => fc.integer({ min, max }).map((code) => String.fromCodePoint(code));

const RANDOM = [
  ...sample(fc.constantFrom(...'aabbAABB12__- '), 300),
  ...sample(fc.constantFrom(...'abAB1_- $@.+éÉßİΣς中'), 200),
  ...sample(
    fc.oneof(fc.constantFrom(...'aB_'), character(0, 0x24f), character(0x2000, 0x21ff)),
    200,
  ),
];

const text = JSON.stringify;

/** Each key has an object to itself, so that none hides another by colliding with it. */
const tablesOf = (keys) =>
  Array.from({ length: Math.ceil(keys.length / 20) }, (_, index) =>
    keys.slice(index * 20, index * 20 + 20).map((key) => ({ [key]: 0 })),
  );

describe.each(FORMATS)('%s gives the same key in the type as at run time', (format) => {
  const sets = [
    ['every key of the GitHub payloads', PAYLOAD_KEYS],
    ['awkward keys', AWKWARD],
    ['random keys', RANDOM],
  ];

  test.each(sets)('for %s, when they are copied or matched', (_, keys) => {
    const tables = tablesOf(keys);
    const { copied, matched } = exportedTypes(`
      declare const tables: ${text(tables)};
      export const copied = map({ tables }).pick('tables').format('${format}').value();
      export const matched = [${tables.map((_, index) => `map(tables[${index}]).all().format('${format}').value()`)}] as const;`);
    expect(copied).toEqual(map({ tables }).pick('tables').format(format).value());
    expect(matched).toEqual(map(tables).all().format(format).value());
  });

  test('for awkward keys, when they are named', () => {
    const paths = AWKWARD.map((key) => writePath([key]));
    const { named } = exportedTypes(`
      const zero = map({ zero: 0 as const }).format('${format}').field('zero');
      export const named = [${paths.map((path) => `zero.rename(${text(path)}).value()`)}] as const;`);
    const zero = map({ zero: 0 }).format(format).field('zero');
    expect(named).toEqual(paths.map((path) => zero.rename(path).value()));
  });
});

test('the payloads have some 600 keys', () => {
  expect(PAYLOAD_KEYS.length).toBeGreaterThan(590);
});
