import { expect, test } from 'vitest';
import { gives, runners } from './check.js';

test('omit also takes out what * copied', () => {
  gives(
    { id: 1, key: 'k', prefs: { lang: 'nb', token: 't' } },
    [
      { key: '*', omit: ['key'] },
      { key: 'prefs.*', omit: ['token'] },
    ],
    { id: 1, prefs: { lang: 'nb' } },
  );
});

test('dotted omit', () => {
  gives(
    { rows: [{ id: 1, pin: 7 }], me: { pin: 8 } },
    [{ key: '*', omit: ['rows.*.pin', 'me.pin'] }],
    { rows: [{ id: 1 }], me: {} },
  );
});

test('omit with a path', () => {
  gives({ d: { rows: [{ id: 1, pin: 7 }] } }, [{ key: 'rows', path: 'd.rows', omit: ['pin'] }], {
    rows: [{ id: 1 }],
  });
});

test('omit over array matches', () => {
  gives({ rows: [{ id: 1, pin: 7 }] }, [{ key: 'rows.*', omit: ['pin'] }], { rows: [{ id: 1 }] });
});

test('omit binds the inner *', () => {
  gives(
    { by: { a: { id: 1, pin: 7 } } },
    [
      {
        key: 'by.*',
        omit: ['pin'],
        fields: ['*', { key: 'locked', mapping: ({ current }) => 'pin' in current }],
      },
    ],
    { by: { a: { id: 1, locked: true } } },
  );
});

test('on a named field the paths start at its value, or at each element', () => {
  gives({ a: { x: 1, y: 2 } }, [{ key: 'a', omit: ['x'] }], { a: { y: 2 } });
  gives({ a: [[{ x: 1, y: 2 }], null, 3] }, [{ key: 'a', omit: ['x'] }], {
    a: [[{ y: 2 }], null, 3],
  });
});

test('on a key that ends in * they start at the object, and not at its values', () => {
  gives({ d: { x: 1, y: { x: 2 } } }, [{ key: 'd.*', omit: ['x'] }], { d: { y: { x: 2 } } });
  gives({ d: { y: { x: 2, z: 3 } } }, [{ key: 'd.*', omit: ['*.x'] }], { d: { y: { z: 3 } } });
  gives({ d: { x: 1 } }, [{ key: 'd.*', omit: ['*'] }], { d: {} });
});

test('they are source paths, whatever the format', () => {
  const model = { api_key: 1, my_prefs: { the_token: 2, the_lang: { a_b: 3, c_d: 4 } } };
  const fields = [
    { key: '*', omit: ['api_key'] },
    { key: 'my_prefs.*', omit: ['the_token', 'the_lang.a_b'] },
  ];
  gives(model, fields, { myPrefs: { theLang: { cD: 4 } } }, { format: 'camelCase' });
});

test('beside fields they leave named entries alone', () => {
  const model = { u: { id: 1, pin: 2, key: 3 } };
  gives(model, [{ key: 'u', omit: ['pin', 'key'], fields: ['*', 'pin'] }], {
    u: { id: 1, pin: 2 },
  });
  gives(model, [{ key: 'u', omit: ['pin'], fields: ['pin'] }], { u: { pin: 2 } });
});

test('one list under two fields keeps the omissions of each apart', () => {
  const fields = ['*'];
  const list = [
    { key: 'a', omit: ['x'], fields },
    { key: 'b', omit: ['y'], fields },
  ];
  gives({ a: { x: 1, y: 2 }, b: { x: 1, y: 2 } }, list, { a: { y: 2 }, b: { x: 1 } });
});

test('they apply to what a mapping returns', () => {
  gives({}, [{ key: 'a', mapping: () => ({ x: 1, y: 2 }), omit: ['x'] }], { a: { y: 2 } });
});

test.each(Object.entries(runners))('%s shares what no path touches', (_, run) => {
  const model = { a: { at: new Date(0), kept: {}, pin: 1 } };
  const { a } = run(model, [{ key: 'a', omit: ['pin', 'at.pin', 'kept.pin'] }]);
  expect(Object.keys(a)).toEqual(['at', 'kept']);
  expect(a.at).toBe(model.a.at);
  expect(a.kept).toBe(model.a.kept);
});

test.each(Object.entries(runners))('%s omits from data shared 2^40 times', (_, run) => {
  let [object, array] = [
    { id: 1, pin: 7 },
    { id: 1, pin: 7 },
  ];
  for (let level = 0; level < 40; level++) {
    object = { l: object, r: object };
    array = [array, array];
  }
  const fields = [
    { key: 'object', omit: [`${'*.'.repeat(40)}pin`, `l.${'*.'.repeat(39)}id`] },
    { key: 'array', omit: ['pin'] },
  ];
  const result = run({ object, array }, fields);
  const follow = (start, key) => new Array(40).fill(key).reduce((value) => value[key], start);
  expect(follow(result.object, 'l')).toStrictEqual({});
  expect(follow(result.object, 'r')).toStrictEqual({ id: 1 });
  expect(follow(result.array, 1)).toStrictEqual({ id: 1 });
});
