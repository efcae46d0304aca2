import { describe, test } from 'vitest';
import { map } from '../../src/index.js';
import { gives } from './check.js';

// biome-ignore format: one case to a line
const laterSteps = [
  ['.filter()', (b) => b.filter(Boolean)],
  ['two defaults', (b) => b.default([]).default([])],
  ['.required()', (b) => b.required()],
  ['.omit()', (b) => b.omit('none', '**.other')],
  ['.map()', (b) => b.map((rows) => rows.slice())],
  ['.map() that copies each row', (b) => b.map((rows) => rows.map((row) => ({ ...row })))],
  ['.fields()', (b) => b.fields((row) => row.all())],
  ['.filter() and .fields()', (b) => b.filter(Boolean).fields((row) => row.pick('by_tag', 'row_id'))],
  ['a built mapper', (b) => b.fields(map().all().build())],
];

// biome-ignore format: one case to a line
describe.each(laterSteps)('through %s', (_, later) => {
  const model = { l: [{ row_id: 1, by_tag: { 'en-GB': { is_on: true } } }] };
  const holds = (inner, byTag) =>
    gives(model, (b) => later(b.field('l').fields((row) => inner(row.pick('row_id').field('by_tag')))).format('camelCase'), { l: [{ rowId: 1, byTag }] });

  test('.keepKeys() inside .fields() holds', () => {
    holds((b) => b.keepKeys(), { 'en-GB': { isOn: true } });
    holds((b) => b.keepKeys('deep'), { 'en-GB': { is_on: true } });
  });

  test('a format further down holds', () => {
    holds((b) => b.fields(map().all().format('CONSTANT_CASE')), { EN_GB: { IS_ON: true } });
  });
});

// biome-ignore format: one case to a line
describe("a nested chain's own format", () => {
  const model = { l: [{ code: 'AB_CD', row_id: 1 }] };
  const camel = map().all().format('camelCase');
  const byCode = (rows) => ({ [rows[0].code]: rows[0] });

  test('ends at a callback', () => {
    gives(model, (b) => b.field('l').fields(camel).map(byCode), { l: { AB_CD: { code: 'AB_CD', rowId: 1 } } });
    gives(model, (b) => b.field('l').fields(camel).mapPresent(byCode).format('kebab-case'), { l: { 'ab-cd': { code: 'AB_CD', rowId: 1 } } });
    gives(model, (b) => b.field('l').fields(camel).filter(Boolean).map(() => ({ a_b: 1 })), { l: { a_b: 1 } });
  });

  test('holds through a filter, against the outer format', () => {
    gives(model, (b) => b.field('l').fields(camel).filter((row) => row.rowId).format('CONSTANT_CASE'), { L: [{ code: 'AB_CD', rowId: 1 }] });
  });

  test('reaches the keys that a later .fields() writes', () => {
    gives(model, (b) => b.field('l').fields(camel).fields((row) => row.pick({ my_id: 'rowId' })), { l: [{ myId: 1 }] });
  });
});

test('an object that is kept in one place is respelled in another', () => {
  const tags = { 'en-GB': 1 };
  const steps = (b) =>
    b
      .field('l')
      .fields((l) => l.field('a').keepKeys().pick('b'))
      .filter(Boolean);
  gives({ l: [{ a: tags, b: tags }] }, (b) => steps(b).format('camelCase'), {
    l: [{ a: tags, b: { enGb: 1 } }],
  });
});

// biome-ignore format: one case to a line
test.each([
  ['imageURLs', 'snake_case', 'image_urls'],
  ['imageURLs', 'camelCase', 'imageUrls'],
  ['IDs', 'camelCase', 'ids'],
  ['userIDsByTeam', 'kebab-case', 'user-ids-by-team'],
  ['owner__firstName', 'snake_case', 'owner__first_name'],
  ['owner__firstName__in', 'CONSTANT_CASE', 'OWNER__FIRST_NAME__IN'],
])('%s in %s is %s, named or copied', (key, format, spelled) => {
  gives({ [key]: { [key]: 1 } }, (b) => b.pick(key).format(format), { [spelled]: { [spelled]: 1 } });
  gives({ [key]: 1 }, (b) => b.all().format(format), { [spelled]: 1 });
});

// biome-ignore format: one case to a line
describe('of two copied keys with one spelling, both stay', () => {
  const both = { user_id: 1, userId: 2 };
  const camel = (model, steps, expected) => gives(model, (b) => steps(b).format('camelCase'), expected);

  test('wherever they are copied', () => {
    camel(both, (b) => b.all(), both);
    camel({ userId: 2, user_id: 1 }, (b) => b.all(), both);
    camel({ a: [both] }, (b) => b.all(), { a: [both] });
    camel({ a: both }, (b) => b.field('a.*'), { a: both });
    camel({ a: both }, (b) => b.field('a').merge(), both);
    camel({ a: both }, (b) => b.field('a').fields((a) => a.all()).map((a) => a), { a: both });
    camel({}, (b) => b.compute('a', () => both), { a: both });
    camel(both, (b) => b.all().map((n) => n), both);
  });

  test('the later wins the name if neither has it', () => {
    camel({ user_id: 1, 'user-id': 2, USER_ID: 3 }, (b) => b.all(), { user_id: 1, 'user-id': 2, userId: 3 });
  });

  test('beside a named field', () => {
    camel(both, (b) => b.all().field('userId').map(String), { user_id: 1, userId: '2' });
  });

  test('unless one is omitted or moved', () => {
    camel(both, (b) => b.all().omit('userId'), { userId: 1 });
    camel(both, (b) => b.all().pick({ other: 'userId' }), { userId: 1, other: 2 });
  });
});
