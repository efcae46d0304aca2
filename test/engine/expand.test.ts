import { describe, expect, test, vi } from 'vitest';
import { reactive, ref } from 'vue';
import { expandWildcardFields, MappingError, map, useTransform } from '../../src/index.js';
import { deepFreeze } from './fuzz-cases.js';

/** Expands the list, and holds the new one to the old one's result. */
function expand(fields, model, options = {}) {
  const expanded = expandWildcardFields(deepFreeze(fields), deepFreeze(model), options);
  const result = (list) => useTransform(model, list, options).value;
  expect(result(expanded)).toEqual(result(fields));
  expect(JSON.stringify(result(expanded))).toBe(JSON.stringify(result(fields)));
  return expanded;
}

const depots = {
  depots: { north: { vans: 2, fuel: { litres: 80 } }, south: { vans: 5, fuel: { litres: 30 } } },
};
const order = {
  currency: 'EUR',
  lines: [
    { sku: 'a', cents: 250 },
    { sku: 'b', cents: 0 },
  ],
};
const upper = ({ value }) => value.toUpperCase();
const fail = () => {
  throw new Error('no');
};
const aFunction = expect.any(Function);

function spells(cases) {
  test.each(cases)('%s', (_, model, fields, expected, options) => {
    expect(expand(fields, model, options)).toStrictEqual(expected);
  });
}

describe('keys', () => {
  spells([
    ['all keys', { a: 1, b: 2 }, ['*'], ['a', 'b']],
    ['no wildcard', { a: 1 }, ['a', { key: 'b', default: 1 }], ['a', { key: 'b', default: 1 }]],
    ['no model', null, ['*', 'a.*', { key: 'b', default: 1 }], [{ key: 'b', default: 1 }]],
    ['through an object', depots, ['depots.*.vans'], ['depots.north.vans', 'depots.south.vans']],
    [
      'keys that look like paths',
      { 'a.b': 1, '*': 2, '': 3, 'x[0]\\': 4 },
      ['*'],
      ['a\\.b', '\\*', '[""]', 'x\\[0]\\\\'],
    ],
    ['__proto__', JSON.parse('{"__proto__":{"z":1}}'), ['*'], ['__proto__']],
    [
      'two entries over one array',
      order,
      ['lines.*.sku', 'lines.*.cents'],
      ['lines[0].sku', 'lines[1].sku', 'lines[0].cents', 'lines[1].cents'],
    ],
    [
      'digits as keys of an object',
      { by: { 7: 'x' } },
      [{ key: 'by.*', newKey: 'to.*' }],
      [{ key: 'by.7', newKey: 'to.7' }],
    ],
    [
      'a rename below two wildcards',
      { a: [{ b: [{ x: 1 }] }, { b: [{ x: 2 }] }] },
      [{ key: 'a.*.b.*.x', newKey: 'a.*.b.*.y' }],
      [
        { key: 'a[0].b[0].x', newKey: 'a[0].b[0].y' },
        { key: 'a[1].b[0].x', newKey: 'a[1].b[0].y' },
      ],
    ],
    [
      'a rename moves',
      { a: 1, b: 2 },
      ['*', { key: 'a', newKey: 'c' }],
      ['b', { key: 'a', newKey: 'c' }],
    ],
    [
      '* comes first',
      { u: { id: 1, pin: 7 }, n: 2 },
      [{ key: 'u', fields: ['id'] }, '*'],
      ['n', { key: 'u', fields: ['id'] }],
    ],
    [
      'a write below a copy',
      { ship: { zip: 'x1', city: 'Oslo' } },
      ['*', { key: 'ship.zip', mapping: upper }],
      ['ship', { key: 'ship.zip', mapping: upper }],
    ],
    [
      'callbacks that throw',
      { a: 1, b: 2, c: 3 },
      ['*', { key: 'a', mapping: fail }, { key: 'b', mapping: fail, default: 0 }],
      ['c', { key: 'a', mapping: fail }, { key: 'b', mapping: fail, default: 0 }],
    ],
    [
      'a default for each match',
      { a: null, b: 1 },
      [{ key: '*', default: 0 }],
      [
        { key: 'a', default: 0 },
        { key: 'b', default: 0 },
      ],
    ],
    [
      'a merge of each match',
      { a: { x: 1 }, b: { y: 2 } },
      [{ key: '*', merge: true }],
      [
        { key: 'a', merge: true },
        { key: 'b', merge: true },
      ],
    ],
    [
      'keys inside a scope',
      { me: { id: 1 } },
      [{ key: '*', scope: 'me' }],
      [{ key: 'id', path: 'me.id' }],
    ],
  ]);
});

describe('containers and places that no match writes', () => {
  spells([
    [
      'empty containers',
      { tags: [], meta: {} },
      ['tags.*.id', 'meta.*', 'gone.*'],
      [
        { key: 'tags', fields: [] },
        { key: 'meta', fields: [] },
      ],
    ],
    ['an empty container that is there already', { tags: [] }, ['*', 'tags.*'], ['tags']],
    [
      'an empty container under a new name',
      {},
      [{ key: '*', newKey: 'rest.*' }],
      [{ key: 'rest', fields: [], path: '.' }],
    ],
    [
      'places in an array',
      { r: [{ v: null }, { w: 1 }, null, 5, { v: 2 }] },
      ['r.*.v'],
      [
        'r[0].v',
        { key: 'r[1]', fields: [] },
        { key: 'r[2]', default: null },
        { key: 'r[3].v', newKey: 'r[3]', default: null },
        'r[4].v',
      ],
    ],
    [
      'a mapping that may give nothing',
      { r: [1] },
      [{ key: 'r.*', mapping: upper }],
      [
        { key: 'r[0]', mapping: aFunction },
        { key: 'r[0]', mapping: aFunction },
      ],
    ],
  ]);
});

describe('omit', () => {
  spells([
    [
      'a copied key that is undefined',
      { p: { pin: undefined } },
      ['*', { key: 'p.*', omit: ['pin'] }],
      [{ key: 'p', omit: ['pin'] }],
    ],
    ['keys', { id: 1, pin: 7 }, [{ key: '*', omit: ['pin'] }], ['id']],
    [
      'what * copied before',
      { id: 1, key: 'k', prefs: { lang: 'nb', token: 't' } },
      [
        { key: '*', omit: ['key'] },
        { key: 'prefs.*', omit: ['token'] },
      ],
      ['id', { key: 'prefs', omit: ['token'] }, 'prefs.lang'],
    ],
    [
      'dotted paths',
      { rows: [{ id: 1, pin: 7 }], me: { pin: 8 } },
      [{ key: '*', omit: ['rows.*.pin', 'me.pin'] }],
      [
        { key: 'rows', omit: ['pin'] },
        { key: 'me', omit: ['pin'] },
      ],
    ],
    [
      'over array matches',
      { rows: [{ id: 1, pin: 7 }] },
      [{ key: 'rows.*', omit: ['pin'] }],
      [{ key: 'rows[0]', omit: ['pin'] }],
    ],
    [
      'for an inner *',
      { by: { a: { id: 1, pin: 7 } } },
      [
        {
          key: 'by.*',
          omit: ['pin'],
          fields: ['*', { key: 'locked', mapping: ({ current }) => 'pin' in current }],
        },
      ],
      [{ key: 'by.a', fields: ['id', { key: 'locked', mapping: aFunction }] }],
    ],
    [
      'before other work',
      { me: { id: 1, pin: 7 } },
      [{ key: '*', omit: ['me.pin'], fields: ['id', 'pin'] }],
      [{ key: 'me', omit: ['pin'], pipe: [{ fields: ['id', 'pin'] }] }],
    ],
  ]);
});

describe('an omit that reaches further', () => {
  const us = [{ id: 1, pw: 'x' }];
  const all = (...omit) => ({ key: '*', omit });

  spells([
    ['a name through an array', { us }, [all('us.pw')], [{ key: 'us', omit: ['pw'] }]],
    ['the long form', { u: us[0] }, [{ key: 'u.*', omit: ['u.pw'] }], ['u.id']],
    ['any depth', { pw: 'x', n: 1, us }, [all('**.pw')], ['n', { key: 'us', omit: ['**.pw'] }]],
    ['a field that names the secret', us[0], [all('pw'), 'pw'], ['id', 'pw']],
    [
      'a group of other keys',
      us[0],
      [all('pw'), { key: 'g', path: '.', fields: ['id'] }],
      ['id', { key: 'g', path: '.', fields: ['id'] }],
    ],
  ]);

  test.each([
    ['a rename', [all('us.*.pw'), { key: 'us', newKey: 'people' }]],
    ['a second *', [all('us.pw'), '*']],
    ['a nested *', [all('us.pw'), { key: 'us', fields: ['*'] }]],
    ['a nested * with an omit of its own', [all('us.pw'), { key: 'us', fields: [all('id')] }]],
    ['a wildcard', [all('us.pw'), 'us.*.*']],
    ['a path', [all('us.pw'), { key: 'first', path: 'us[0]' }]],
    ['a path in a nested list', [all('us.pw'), { key: 'o', fields: [{ key: 'l', path: 'us' }] }]],
    ['a mapping', [all('us.pw'), { key: 'us', mapping: ({ value }) => value }]],
    ['a case', [all('us.pw'), { key: 'o', cases: {}, otherwise: ['us'] }]],
    [
      'a list beside a case',
      [
        { key: 'us', fields: ['*'] },
        { key: 'o', cases: {}, otherwise: [all('us.pw')] },
      ],
    ],
    ['a long path for one match', [{ key: '*.*', omit: ['us.0.pw'] }]],
  ])('still holds for %s', (_, fields) => {
    const model = { us, o: {} };
    const { value } = useTransform(model, expand(fields, model));
    expect(JSON.stringify(value)).not.toContain('pw');
  });
});

describe('class instances', () => {
  class User {
    id = 1;
    get name() {
      return 'Ada';
    }
  }
  const record = (json) =>
    new (class {
      internals = { id: 1, pw: 'x' };
      get id() {
        return this.internals.id;
      }
      toJSON() {
        return json;
      }
    })();

  spells([
    ['own keys', new User(), ['*'], ['id']],
    ['getters, on request', new User(), ['*'], ['id', 'name'], { instances: 'data' }],
    ['the keys that toJSON() gives', record({ id: 1 }), ['*'], ['id']],
    ['a value that only toJSON() gives', record({ id: '1' }), ['*'], ['*']],
    ['an opaque value, which passes whole', new Date(0), ['*'], ['*']],
  ]);
});

describe('a * in a path or scope', () => {
  spells([
    [
      'becomes the key that it stood for',
      depots,
      [{ key: 'depots.*', fields: [{ key: 'litres', scope: 'depots.*.fuel' }] }],
      ['north', 'south'].map((name) => ({
        key: `depots.${name}`,
        fields: [{ key: 'litres', scope: `depots.${name}.fuel` }],
      })),
    ],
    [
      'stays where it collects',
      order,
      [{ key: 'skus', path: 'lines.*.sku' }],
      [{ key: 'skus', path: 'lines.*.sku' }],
    ],
    [
      'stays where it stands for an element',
      { r: [{ by: { a: { n: 1 } } }, { by: { a: { n: 2 } } }] },
      [{ key: 'r', fields: [{ key: 'by.*', path: 'r.*.by.*.n' }] }],
      [{ key: 'r', fields: [{ key: 'by.a', path: 'r.*.by.a.n' }] }],
    ],
  ]);
});

describe('mappings', () => {
  test('get the key and the model that the wildcard gave them', () => {
    const mapping = ({ model, key }) => `${key} ${model.fuel.litres}`;
    const expanded = expand(
      [{ key: 'depots.*', fields: [{ key: 'fuel.litres', mapping }] }],
      depots,
    );
    expect(expanded.map(({ key }) => key)).toStrictEqual(['depots.north', 'depots.south']);
    expect(useTransform(depots, expanded).value.depots.south).toStrictEqual({
      fuel: { litres: 'south 30' },
    });
  });

  test('stay the same function where nothing changes for them', () => {
    expect(expand([{ key: '*', mapping: upper }], { a: 'x' })).toStrictEqual([
      { key: 'a', mapping: upper },
    ]);
  });

  test('do not run, and nor do filters or defaults', () => {
    const call = vi.fn();
    expandWildcardFields(
      [{ key: '*', mapping: call, filter: call, default: call, fields: ['*'] }],
      { a: [{}], b: null },
    );
    expandWildcardFields(
      [
        { key: '*', mapper: call },
        { key: '.', extend: call },
      ],
      { a: {} },
    );
    expect(call).not.toHaveBeenCalled();
  });
});

describe('a list that serves several objects', () => {
  spells([
    [
      'elements of different shapes',
      { r: [{ a: 1 }, { b: 2 }] },
      [{ key: 'r', fields: ['*'] }],
      [{ key: 'r', fields: ['a', 'b'] }],
    ],
    ['an array model', [{ a: 1 }, null, [{ a: 2, b: 3 }]], ['*'], ['a', 'b']],
    [
      'a collecting path',
      order,
      [{ key: 'all', path: 'lines.*', fields: ['*'] }],
      [{ key: 'all', path: 'lines.*', fields: ['sku', 'cents'] }],
    ],
    [
      'a group',
      order,
      [{ key: 'g', fields: [{ key: '*', scope: 'lines[0]' }] }],
      [
        {
          key: 'g',
          fields: [
            { key: 'sku', path: 'lines[0].sku' },
            { key: 'cents', path: 'lines[0].cents' },
          ],
        },
      ],
    ],
  ]);
});

describe('a wildcard stays', () => {
  const instance = new (class {
    get a() {
      return 2;
    }
  })();
  const manyShapes = Array.from({ length: 200 }, (_, index) => ({ [`k${index}`]: 1 }));

  test.each([
    [
      'where a default would add keys to other rows',
      [{ a: 1 }, { b: 2 }],
      [{ key: '*', default: 0 }],
    ],
    ['where a name would read a getter of another row', [{ a: 1 }, instance], ['*']],
    ['where only some rows have an empty container', [{ t: [] }, { t: [1] }], ['t.*']],
    ['where the rows share next to no keys', manyShapes, ['*']],
    [
      'where each of very many keys would need an omit',
      {
        by: Object.fromEntries(
          manyShapes.flatMap((_, index) => [
            [`a${index}`, { pin: 7 }],
            [`b${index}`, { pin: 7 }],
          ]),
        ),
      },
      ['*', { key: 'by.*.*', omit: ['pin'] }],
    ],
    ['below a mapping', { a: 1 }, [{ key: 'a', mapping: () => ({ b: 1 }), fields: ['*'] }]],
    [
      'above a mapping whose fields need the match',
      { a: 1 },
      [{ key: '*', mapping: () => ({}), fields: [{ key: 'k', mapping: ({ key }) => key }] }],
    ],
    ['where one element of an array is omitted', { r: [1, 2] }, [{ key: '*', omit: ['r[0]'] }]],
    [
      'where it omits from what a mapping gave',
      { p: { a: 1 } },
      [
        { key: 'p', mapping: () => ({ pin: 7 }) },
        { key: 'p.*', omit: ['pin'] },
      ],
    ],
    [
      'where the rest would be a group',
      { id: 1 },
      [{ key: 'gone', fields: ['*', { key: 'id', path: 'id' }] }],
    ],
    [
      'where it omits from an array that was copied',
      { a: { r: [1] }, r: {} },
      ['a', { key: 'r.*', newKey: 'a.r.*', omit: ['*'] }],
    ],
    [
      'where required would fail for other rows',
      [{ a: 1 }, { b: 2 }],
      [{ key: '*', required: true }],
    ],
    ['below a mapper', { a: {} }, [{ key: 'a', mapper: () => ({ b: 1 }), fields: ['*'] }]],
    ['beside extend', { a: 1 }, ['*', { key: '.', extend: () => ({ b: 2 }) }]],
    [
      'in and beside an inline list',
      { a: 1, b: 2 },
      [
        '*',
        {
          key: 'c',
          path: '.',
          merge: true,
          inline: true,
          fields: ['*', { key: 'a', newKey: 'c' }],
        },
      ],
    ],
    [
      'where it writes into rows that a filter has moved',
      { us: [{ id: 1 }, { id: 2 }] },
      [
        { key: 'us', filter: ({ id }) => id === 2 },
        { key: 'us.*.bio', default: '' },
      ],
    ],
    [
      'beside cases',
      { t: 'x', a: 1 },
      ['*', { key: 't', cases: { x: [{ key: 'a', newKey: 'b' }] } }],
    ],
    [
      'where a format makes two keys one',
      { userId: 1, user_id: 2 },
      ['*'],
      { format: 'camelCase' },
    ],
  ])('%s', (_, model, fields, options) => {
    expect(expand(fields, model, options)).toStrictEqual(fields);
  });

  test('but the lists below it are still spelled out', () => {
    const fields = [{ key: '*', default: 0, fields: ['*'] }];
    expect(expand(fields, [{ a: { x: 1 } }, { b: { y: 2 } }])).toStrictEqual([
      { key: '*', default: 0, fields: ['x', 'y'] },
    ]);
  });
});

describe('options', () => {
  const renamed = { key: 'x', newKey: 'two_words', mapping: () => ({ a_b: 1 }) };
  spells([
    ['scope', { data: [{ a: 1 }], page: 3 }, ['*'], ['a'], { scope: 'data' }],
    ['parseModel', '{"a":1}', ['*'], ['a'], { parseModel: JSON.parse }],
    [
      'format',
      { grid_rows: [[{ cell_id: 1 }]], made_at: new Date(0) },
      ['*', renamed],
      ['grid_rows', 'made_at', renamed],
      { format: 'camelCase' },
    ],
    [
      'words',
      { k8sNode: 1, año_fiscal: 5, 'Ship To': 6, XMLHttpPort: 2 },
      ['*'],
      ['k8sNode', 'año_fiscal', 'Ship To', 'XMLHttpPort'],
      { format: 'snake_case' },
    ],
    [
      'marks',
      { 1.5: 6, _row_id: 1, row_id: 2, '+1': 4, '-1': 5, 'a.b_c': 7 },
      ['*'],
      ['1\\.5', '_row_id', 'row_id', '+1', '-1', 'a\\.b_c'],
      { format: 'camelCase' },
    ],
    ['keys that collide only in a format', { userId: 1, user_id: 2 }, ['*'], ['userId', 'user_id']],
  ]);

  test('those of a chain', () => {
    const chain = map()
      .all()
      .omit('currency')
      .field('lines')
      .fields((line) => line.all().omit('cents'));
    expect(expand(chain.toFields(), order, chain.toOptions())).toStrictEqual([
      { key: 'lines', fields: ['sku'] },
    ]);
  });
});

describe('a list that holds itself', () => {
  const tree = ['*'];
  tree.push({ key: 'children', fields: tree });

  test('is unrolled as far as the model goes', () => {
    const [id, children] = expand(tree, { id: 1, children: [{ id: 2, size: 3 }] });
    expect(id).toBe('id');
    expect(children.fields.slice(0, 2)).toStrictEqual(['id', 'size']);
  });

  test('is refused over a cycle, as it is when it runs', () => {
    const node = { children: [] };
    node.children.push(node, node);
    expect(() => expandWildcardFields(tree, node)).toThrow(MappingError);
  });

  test('works over a cycle that a filter cuts', () => {
    const fields = ['*'];
    fields.push({ key: 'children', filter: (child) => child.id > 1, fields });
    const node = { id: 1, children: [{ id: 2 }] };
    node.children.push(node);
    expect(expand(fields, node)[0]).toBe('id');
  });
});

test('unwraps a ref or a getter, and reads a reactive object', () => {
  expect(expandWildcardFields(['*'], () => ({ a: 1 }))).toStrictEqual(['a']);
  expect(expandWildcardFields(['*'], ref({ a: 1 }))).toStrictEqual(['a']);
  expect(expandWildcardFields(['*'], reactive({ a: 1 }))).toStrictEqual(['a']);
  expect(expandWildcardFields(['*'], { value: { a: 1 } })).toStrictEqual(['value']);
});

test('returns a new array', () => {
  const fields = ['a'];
  expect(expandWildcardFields(fields, {})).not.toBe(fields);
});

test('refuses a bad list before it reads the model', () => {
  const model = new Proxy({}, { get: fail, ownKeys: fail });
  expect(() =>
    expandWildcardFields([{ key: 'a', fields: [{ key: '*', newKey: 'b' }] }], model),
  ).toThrow(/^fields\[0\]\.fields\[0\]: newKey/);
});

test('a missing match does not become a group when a later stage has a default', () => {
  const fields = [{ key: '*.a', fields: [{ key: 'n', path: 'n' }], pipe: [{ default: 0 }] }];
  const model = { n: 1, b: {} };
  const expanded = expandWildcardFields(fields, model);
  expect(useTransform(model, expanded).value).toEqual({ n: { a: 0 }, b: { a: 0 } });
});
