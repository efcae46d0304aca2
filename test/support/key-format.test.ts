import { expect, test } from 'vitest';
import { formatKey } from '../../src/support/key-format.js';

const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];
const spellings = (key) => FORMATS.map((format) => formatKey(key, format));

test.each([
  ['avatar_url', 'avatarUrl AvatarUrl avatar_url avatar-url AVATAR_URL'],
  ['XMLHttpPort', 'xmlHttpPort XmlHttpPort xml_http_port xml-http-port XML_HTTP_PORT'],
  ['posXY', 'posXy PosXy pos_xy pos-xy POS_XY'],
  ['v2Item', 'v2Item V2Item v2_item v2-item V2_ITEM'],
  ['max_4k', 'max4k Max4k max_4k max-4k MAX_4K'],
  ['Ship  To', 'shipTo ShipTo ship_to ship-to SHIP_TO'],
  ['a__b-_c', 'aBC ABC a__b_c a-b-c A__B_C'],
  ['étéÉtat', 'étéÉtat ÉtéÉtat été_état été-état ÉTÉ_ÉTAT'],
  ['имя_поля', 'имяПоля ИмяПоля имя_поля имя-поля ИМЯ_ПОЛЯ'],
  ['__row_id__', '__rowId__ __RowId__ __row_id__ __row-id__ __ROW_ID__'],
  ['$@-a_b-$', '$@-aB-$ $@-AB-$ $@-a_b-$ $@-a-b-$ $@-A_B-$'],
])('%s', (key, expected) => {
  expect(spellings(key)).toEqual(expected.split(' '));
});

test.each([
  '',
  '___',
  '+1',
  '-1',
  '2nd_try',
  ' a_b',
  'a.b_c',
  'text/x-c',
  'a$b_c',
  'price_€',
  'fa1b2c3d-aaaa-4bbb-8ccc-0d1e2f3a4b5c',
])('%j stays whole', (key) => {
  expect(spellings(key)).toEqual(FORMATS.map(() => key));
});

test('a key too long to be cached is formatted like any other', () => {
  expect(formatKey(`${'ab_'.repeat(50_000)}c`, 'kebab-case')).toBe(`${'ab-'.repeat(50_000)}c`);
});
