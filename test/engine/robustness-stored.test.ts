import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

// Format version 1, with each property that JSON can hold. Stored lists must keep opening, so
// add to this text, but never change it.
const STORED = String.raw`{
  "options": { "scope": "data", "format": "camelCase", "onError": "throw", "jit": false },
  "fields": [
    { "key": "*", "omit": ["pin", "rows", "geo"] },
    { "key": "cpu\\.max", "newKey": "limits[0].cpu" },
    { "key": "[\"\"]", "newKey": "blank" },
    { "key": "bio", "default": "" },
    { "key": "ids", "path": ".rows.*.row_id" },
    { "key": "page_no", "scope": "meta" },
    { "key": "geo", "merge": true, "format": "CONSTANT_CASE" },
    { "key": "by_lang", "keepKeys": true },
    { "key": "raw", "keepKeys": "deep" },
    { "key": "box", "newRoot": true, "start": "inner", "fields": ["size", { "key": "tag", "path": "tag" }] },
    { "key": "first", "path": "data.rows[0]", "pipe": [{ "omit": ["pin"] }] },
    { "key": "kind", "cases": { "user": [{ "key": "kind", "newKey": "role" }] }, "otherwise": [] }
  ]
}`;

test('a list stored in format version 1 keeps its meaning', () => {
  const { fields, options } = JSON.parse(STORED);
  const data = {
    user_id: 1,
    pin: 7,
    'cpu.max': 2,
    '': 3,
    rows: [{ row_id: 4, pin: 7 }],
    geo: { lat_deg: 5 },
    by_lang: { 'en-GB': { is_on: true } },
    raw: { a_b: { c_d: 6 } },
    box: { tag: 't', inner: { size: 8 } },
    kind: 'user',
  };
  expect(compile(fields, options)({ data, meta: { page_no: 9 } })).toStrictEqual({
    userId: 1,
    limits: [{ cpu: 2 }],
    blank: 3,
    bio: '',
    ids: [4],
    pageNo: 9,
    LAT_DEG: 5,
    byLang: { 'en-GB': { isOn: true } },
    raw: { a_b: { c_d: 6 } },
    box: { size: 8, tag: 't' },
    first: { rowId: 4 },
    role: 'user',
  });
});
