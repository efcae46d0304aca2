import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { gives as listGives } from '../engine/check.js';
import { failsAt, gives } from './check.js';

const team = { us: [{ id: 1, bio: 'one' }, { id: 2, bio: 'two' }, { id: 3 }] };
const [one, two] = team.us;
const three = { id: 3, bio: '' };
const bios = (b) => b.field('us.*.bio').default('');
const reversed = (rows) => [...rows].reverse();

// biome-ignore format: one case to a line
describe('a later field follows the rows of an earlier one', () => {
  test.each([
    ['a filter', (b) => b.filter((u) => u.id === 2), [two]],
    ['two filters', (b) => b.filter((u) => u.id > 1).filter((u) => u.id > 2), [three]],
    ['a filter that keeps nothing', (b) => b.filter(() => false), []],
    ['a sort', (b) => b.map(reversed), [three, two, one]],
    ['a slice', (b) => b.mapPresent((rows) => rows.slice(1)), [two, three]],
    ['a row that comes twice', (b) => b.map((rows) => [rows[2], rows[2]]), [three, three]],
    ['a filter and a sort in place', (b) => b.filter((u) => u.id > 1).map((rows) => rows.reverse()), [three, two]],
    ['a filter and .fields()', (b) => b.filter((u) => u.id > 1).fields((u) => u.pick('id')), [two, three]],
    ['.fields() and a filter', (b) => b.fields((u) => u.pick('id')).filter((u) => u.id > 1), [two, three]],
    ['.fields() and a sort', (b) => b.fields((u) => u.pick('id')).map(reversed), [three, two, one]],
    ['a filter and a mapper', (b) => b.filter((u) => u.id > 1).fields(map().pick('id').build()), [two, three]],
    ['a filter and an omit', (b) => b.filter((u) => u.id > 1).omit('bio'), [two, three]],
    ['a filter and a default', (b) => b.filter((u) => u.id > 1).default([]), [two, three]],
  ])('through %s', (_, steps, us) => {
    gives(team, (b) => bios(steps(b.field('us'))), { us });
    gives(team, (b) => bios(steps(b.all().field('us'))), { us });
    gives({ t: team }, (b) => b.field('t').fields((t) => bios(steps(t.field('us')))), { t: { us } });
    gives({ t: team }, (b) => steps(b.field('t.us')).field('t.us.*.bio').default(''), { t: { us } });
    gives({ t: team }, (b) => b.field('t').fields((t) => steps(t.field('us'))).field('t.us.*.bio').default(''), { t: { us } });
    gives({ ts: [team] }, (b) => steps(b.field('ts.*.us')).field('ts.*.us.*.bio').default(''), { ts: [{ us }] });
    gives(team, (b) => steps(b.pick({ to: 'us' })).field('us.*.bio').rename('to.*.bio').default(''), { to: us });
  });

  const kept = (b) => b.field('us').filter((u) => u.id === 2);

  test('under a format, past an omit on *, and from a case', () => {
    gives(team, (b) => bios(kept(b)).format('PascalCase'), { Us: [{ Id: 2, Bio: 'two' }] });
    gives(team, (b) => bios(kept(b.all().omit('us.id'))), { us: [{ bio: 'two' }] });
    gives(team, (b) => kept(b).match('k', {}, bios), { us: [two] });
    gives(team, (b) => kept(b).match('k', {}, (c) => bios(c).format('camelCase')), { us: [two] });
  });

  test('for several later fields, whole rows and one index', () => {
    gives(team, (b) => bios(kept(b)).field('us.*.id').map(String), { us: [{ id: '2', bio: 'two' }] });
    gives(team, (b) => kept(b).field('us.*').fields((u) => u.pick('bio')), { us: [{ bio: 'two' }] });
    gives(team, (b) => kept(b).field('us.0.bio'), { us: [two] });
    gives(team, (b) => kept(b).field('us.1.bio').map(() => 'new'), { us: [{ id: 2, bio: 'new' }] });
  });

  test('where rows are equal primitives, or were collected', () => {
    gives({ ns: [1, 5, 1, 7] }, (b) => b.field('ns').filter((n) => n !== 5).field('ns.*').map((n) => n * 2), { ns: [2, 2, 14] });
    const model = { us: [{ id: 1 }, { id: 2, home: { city: 'Oslo' } }] };
    gives(model, (b) => b.path('to', 'us.*.home').field('us.*.id').rename('to.*.id'), { to: [{ city: 'Oslo', id: 2 }] });
  });

  test('in a list', () => {
    listGives(team, [{ key: 'us', filter: (u) => u.id === 2 }, { key: 'us.*.bio', default: '' }], { us: [two] });
    listGives(team, [{ key: 'us', mapping: ({ value }) => reversed(value) }, 'us.*.id'], { us: reversed(team.us) });
  });

  test('and a filter that comes last replaces the rows', () => {
    gives(team, (b) => kept(bios(b)), { us: [two] });
  });
});

// biome-ignore format: one case to a line
test.each([
  ['.map()', (b) => b.field('us').map((rows) => reversed(rows).map((u) => ({ ...u })))],
  ['.map() to primitives', (b) => b.field('us').map((rows) => reversed(rows).map((u) => u.id))],
  ['.map() to a dictionary', (b) => b.field('us').map((rows) => Object.fromEntries(rows.map((u) => [u.id, u])))],
  ['.compute()', (b) => b.compute('us', (t) => [{ ...t.us[1] }])],
  ['.extend()', (b) => b.extend((t) => ({ us: [{ ...t.us[1] }] }))],
])('rows that %s made anew are refused, with the way to do it', (_, steps) => {
  expect(failsAt(team, (b) => bios(steps(b)), ['us']).message).toContain('.fields()');
});

test('rows that .compute() or .extend() pass on are followed', () => {
  gives(team, (b) => bios(b.compute('us', (t) => t.us.slice(1))), { us: [two, three] });
  gives(team, (b) => bios(b.extend((t) => ({ us: t.us.slice(1) }))), { us: [two, three] });
});

test('rows that a callback has moved further down are followed, or refused', () => {
  const later = (steps) => (b) => steps(b.field('t')).field('t.us.*.bio').default('');
  const cut = (t) => ({ us: t.us.slice(1) });
  const ids = (b) => b.fields((t) => t.field('us').fields((u) => u.pick('id')));
  gives(
    { t: team },
    later((b) => b.map(cut)),
    { t: { us: [two, three] } },
  );
  gives(
    { t: team },
    later((b) => ids(b.map(cut))),
    { t: { us: [two, three] } },
  );
  gives(
    { t: team },
    later((b) => ids(b).map((t) => ({ ...t }))),
    { t: { us: [one, two, three] } },
  );
  gives({ t: team }, (b) => later((c) => c.map(cut))(b).format('camelCase'), {
    t: { us: [two, three] },
  });
  gives(team, (b) => bios(b.compute('x', cut).merge()), { us: [two, three] });
  failsAt(
    { t: team },
    later((b) => b.map((t) => structuredClone(cut(t)))),
    ['t', 'us'],
  );
});

test('rows that have not moved are joined by index with those of another array', () => {
  const steps = (b) =>
    b
      .field('a')
      .fields((a) => a.pick('x'))
      .field('b.*.y')
      .rename('a.*.y');
  gives({ a: [{ x: 1 }], b: [{ y: 2 }, { y: 3 }] }, steps, { a: [{ x: 1, y: 2 }, { y: 3 }] });
});

test('primitives that a callback has left in their places are followed', () => {
  gives(
    { ns: [1, 2] },
    (b) =>
      b
        .extend((s) => s)
        .field('ns.*')
        .map(String),
    { ns: ['1', '2'] },
  );
});

test('rows that a built mapper has moved are followed', () => {
  const kept = map()
    .field('us')
    .filter((u) => u.id === 2)
    .build();
  gives({ t: team }, (b) => b.field('t').fields(kept).field('t.us.*.bio').default(''), {
    t: { us: [two] },
  });
});

// biome-ignore format: one case to a line
describe('a later field writes below kept keys as they are spelled', () => {
  const model = { a: { 'en-GB': { on: 1, is_x: { b_c: 2 } } } };
  const camel = (steps, expected) => gives(model, (b) => steps(b).format('camelCase'), expected);
  const shallow = { a: { 'en-GB': { on: 1, isX: { bC: 2 } } } };

  test('with a wildcard', () => {
    camel((b) => b.field('a').keepKeys().field('a.*.on'), shallow);
    camel((b) => b.field('a').keepKeys().field('a.*.is_x'), shallow);
    camel((b) => b.field('a').keepKeys().field('a.*'), shallow);
    camel((b) => b.field('a').keepKeys('deep').field('a.*.is_x'), model);
  });

  test('by name', () => {
    camel((b) => b.field('a').keepKeys().field('a.en-GB.is_x'), shallow);
    camel((b) => b.field('a').keepKeys('deep').field('a.en-GB.is_x.b_c'), model);
  });

  test('where a nested chain has kept them, or has a format', () => {
    gives({ m: model }, (b) => b.field('m').fields((m) => m.field('a').keepKeys()).field('m.a.*.on').format('camelCase'), { m: shallow });
    camel((b) => b.field('a').fields((a) => a.all().format('snake_case')).field('a.*.is_x'), { a: { en_gb: model.a['en-GB'] } });
  });

  test('where the later field is the one that keeps them', () => {
    camel((b) => b.field('a.*.on').field('a').keepKeys(), shallow);
  });
});
