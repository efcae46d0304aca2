import { expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { gives, refuses, stores } from './check.js';

const by_tag = { 'en-GB': { is_on: true } };
const row = { row_id: 1, by_tag };
const spelled = { rowId: 1, byTag: by_tag };
const model = { the_row: row, the_rows: [row] };
const shallow = (b) => b.format('camelCase', { deep: false });
const all = (b) => b.all();

// biome-ignore format: one case to a line
test.each([
  ['.all()', all, { theRow: row, theRows: [row] }],
  ['a dotted path', (b) => b.pick('the_row.by_tag', { my_ids: { row_ids: 'the_rows.*.row_id' } }), { theRow: { byTag: by_tag }, myIds: { rowIds: [1] } }],
  ['a wildcard', (b) => b.field('the_rows.*.*'), { theRows: [spelled] }],
  ['.fields()', (b) => b.pick('the_row', 'the_rows').fields(all), { theRow: spelled, theRows: [spelled] }],
  ['a reusable chain', (b) => b.field('the_row').fields(map().all()), { theRow: spelled }],
  ['a built mapper', (b) => b.field('the_rows').fields(map().all().build()), { theRows: [spelled] }],
  ['.fields() and .filter()', (b) => b.field('the_rows').fields(all).filter((r) => r.row_id), { theRows: [spelled] }],
  ['.fields() and .omit()', (b) => b.field('the_row').fields(all).omit('row_id'), { theRow: { byTag: by_tag } }],
  ['.fields() twice', (b) => b.field('the_row').fields(all).fields(all), { theRow: spelled }],
  ['.merge()', (b) => b.field('the_row').merge(), spelled],
  ['.group()', (b) => b.group('my_group', (g) => g.pick('the_row')), { myGroup: { theRow: row } }],
  ['a case', (b) => b.match('k', {}, (c) => c.scope('.the_row').all()), spelled],
  ['.omit()', (b) => b.field('the_row').omit('row_id'), { theRow: { by_tag } }],
  ['.map()', (b) => b.field('the_row').fields(all).map((r) => r), { theRow: row }],
  ['.compute() and .default()', (b) => b.compute('a_b', () => row).field('c_d').default(row), { aB: row, cD: row }],
  ['a write into a copied value', (b) => b.pick('the_row').field('the_row.row_id').map(String), { theRow: { row_id: '1', by_tag } }],
  ['a write into what .all() copied', (b) => b.all().field('the_rows.*.row_id').map(String), { theRow: row, theRows: [{ row_id: '1', by_tag }] }],
  ['a write into what .fields() made', (b) => b.field('the_row').fields(all).field('the_row.row_id').map(String), { theRow: { ...spelled, rowId: '1' } }],
])('it respells the keys that the chain writes, and none in a value: %s', (_, steps, expected) => {
  gives(model, (b) => shallow(steps(b)), expected);
});

test('a copied value is shared', () => {
  expect(shallow(map(model).pick('the_row')).value().theRow).toBe(row);
});

test("the last .format() counts, and a nested chain's own wins below it", () => {
  const deep = { rowId: 1, byTag: { enGb: { isOn: true } } };
  gives(row, (b) => shallow(b.all()).format('camelCase'), deep);
  gives(row, (b) => shallow(b.all().format('snake_case', { deep: true })), spelled);
  gives(model, (b) => shallow(b.field('the_row').fields((r) => r.all().format('camelCase'))), {
    theRow: deep,
  });
  const inner = (b) => b.field('the_rows').fields((r) => shallow(r.all()));
  gives(model, (b) => inner(b).format('PascalCase'), { TheRows: [spelled] });
  gives(model, (b) => inner(b).filter(Boolean).format('PascalCase'), { TheRows: [spelled] });
});

test('it is the option deepFormat, and a property of a nested stage', () => {
  const chain = shallow(
    map()
      .field('the_row')
      .fields((r) => shallow(r.all())),
  );
  stores(chain, model, [{ key: 'the_row', fields: ['*'], format: 'camelCase', deepFormat: false }]);
  expect(compile(['*'], { format: 'camelCase', deepFormat: false })(row)).toStrictEqual(spelled);
});

test('it has an empty form, and .reverse() undoes it', () => {
  const chain = shallow(
    map()
      .field('the_row')
      .default(row)
      .field('the_rows')
      .fields((r) => r.pick('row_id', 'by_tag')),
  );
  expect(chain.getEmpty()).toStrictEqual({ theRow: row, theRows: { rowId: null, byTag: null } });
  expect(chain.reverse().build()(chain.build()(model))).toStrictEqual(model);
});

test('it refuses other options', () => {
  refuses(() => map().format('camelCase', { deep: 'no' }), /^\.format\(\): deep/);
  refuses(() => map().format('camelCase', { depth: 1 }), /^\.format\(\): unknown property "depth"/);
  refuses(() => map().format('camelCase', false), /^\.format\(\): /);
});
