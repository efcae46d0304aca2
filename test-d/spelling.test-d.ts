import { expectAssignable, expectError, expectType } from 'tsd';
import { map } from '../src/index.js';

type Texts = { 'en-GB': { is_on: boolean } };
type Row = { row_id: number; kind: 'a'; by_tag: Texts };
declare const source: { the_rows: Row[]; holes: (Row | null)[]; the_row: Row };
const camel = map(source).format('camelCase');
const keeping = map<Row>().pick('row_id').field('by_tag').keepKeys();
type Kept = { rowId: number; byTag: { 'en-GB': { isOn: boolean } } };

// `.keepKeys()` and a format inside `.fields()` hold through later steps.
const rows = camel.field('the_rows').fields(keeping);
expectType<{ theRows: Kept[] }>(rows.filter((row) => row.row_id > 0).value());
expectType<{ theRows: Kept[] }>(
  rows
    .filter((row) => row.row_id > 0)
    .default([])
    .required()
    .value(),
);
expectType<{ holes: Kept[] }>(
  camel
    .field('holes')
    .fields(keeping)
    .filter((row) => row !== null)
    .value(),
);
expectType<{ theRows: { byTag: Kept['byTag'] }[] }>(rows.omit('row_id').value());
expectType<{ theRows: Kept[] }>(rows.map((all) => all.slice(1)).value());
expectType<{ theRows: { allTexts: Kept['byTag'][] } }>(
  rows.map((all) => ({ all_texts: all.map((row) => row.by_tag) })).value(),
);
const loud = camel.field('the_row').fields((row) => row.pick('row_id').format('CONSTANT_CASE'));
expectType<{ theRow: { oldRow: { ROW_ID: number } } }>(
  loud.map((row) => ({ old_row: row })).value(),
);

// A nested chain's format ends at a callback.
expectType<{ the_row: { AB_CD: number } }>(
  map(source)
    .field('the_row')
    .fields((row) => row.pick('row_id').format('camelCase'))
    .map((row) => ({ AB_CD: row.rowId }))
    .value(),
);

// A later write below kept keys uses their spelling.
expectType<{ byTag: { 'en-GB': { isOn: string } } }>(
  map(source.the_row)
    .field('by_tag')
    .keepKeys()
    .field('by_tag.*.is_on')
    .map(String)
    .format('camelCase')
    .value(),
);

// A shallow format respells the keys that the chain writes.
const shallow = map(source).format('camelCase', { deep: false });
expectType<{ theRow: Row }>(shallow.pick('the_row').value());
expectType<{ theRows: Row[]; holes: (Row | null)[]; theRow: Row }>(shallow.all().value());
expectType<{ theRow: { byTag: Texts } }>(shallow.pick('the_row.by_tag').value());
expectType<{ rowId: number; kind: 'a'; byTag: Texts }>(shallow.field('the_row').merge().value());
expectType<{ theRows: { byTag: Texts }[] }>(
  shallow
    .field('the_rows')
    .fields((row) => row.pick('by_tag'))
    .filter(Boolean)
    .value(),
);
expectType<{ theRow: { a_b: number } }>(
  shallow
    .field('the_row')
    .map((row) => ({ a_b: row.row_id }))
    .value(),
);
expectType<{ theRow: { BY_TAG: { EN_GB: { IS_ON: boolean } } } }>(
  shallow
    .field('the_row')
    .fields((row) => row.pick('by_tag').format('CONSTANT_CASE'))
    .value(),
);
expectType<{ theRow: { BY_TAG: Texts } }>(
  camel
    .field('the_row')
    .fields((row) => row.pick('by_tag').format('CONSTANT_CASE', { deep: false }))
    .value(),
);
expectType<{ theRow: Row | null }>(shallow.pick('the_row').getEmpty());
expectType<(source: { theRow: Row }) => { the_row: Row }>(
  shallow.pick('the_row').reverse().build(),
);
expectError(camel.format('camelCase', { deep: 'no' }));
expectError(camel.format('camelCase', { shallow: true }));

// Plural acronyms and double underscores
expectType<{ image_urls: 1; ids: 1; user_id_is_set: 1; owner__first_name: 1 }>(
  map({ imageURLs: 1, IDs: 1, userIDIsSet: 1, owner__firstName: 1 } as const)
    .all()
    .format('snake_case')
    .value(),
);

// Where `.all()` omits a key, the chain writes that object itself, so a shallow format reaches it.
declare const profile: { user: { pw: string }; name: string };
expectType<{ name: string; user: { fullName: number } }>(
  map(profile)
    .all()
    .omit('user')
    .compute('user.full_name', () => 1)
    .format('camelCase', { deep: false })
    .value(),
);
expectType<{ name: string; old: { pw: string }; user: { fullName: number } }>(
  map(profile)
    .all()
    .pick({ old: 'user' })
    .compute('user.full_name', () => 1)
    .format('camelCase', { deep: false })
    .value(),
);

// Where the data decides a spelling, neither is promised.
const eitherWay = map(profile)
  .field('user')
  .compute('user.full_name', () => 1)
  .format('camelCase', { deep: false })
  .getEmpty();
expectAssignable<typeof eitherWay>({ user: { fullName: null } });
