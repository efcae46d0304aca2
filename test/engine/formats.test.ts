import { describe, expect, test } from 'vitest';
import { gives, givesKeys, runners } from './check.js';

const epoch = new Date(0);
const camel = { format: 'camelCase' };

test('format at every depth', () => {
  gives(
    { grid_rows: [[{ cell_id: 1 }]], made_at: epoch },
    ['*', { key: 'x', newKey: 'two_words', mapping: () => ({ a_b: 1 }) }],
    { gridRows: [[{ cellId: 1 }]], madeAt: epoch, twoWords: { aB: 1 } },
    { format: 'camelCase' },
  );
});

test('keepKeys', () => {
  gives(
    { by_lang: { 'en-GB': { is_on: 1 } }, raw_json: { a_b: { c_d: 1 } } },
    [
      { key: 'by_lang', keepKeys: true },
      { key: 'raw_json', keepKeys: 'deep' },
    ],
    { byLang: { 'en-GB': { isOn: 1 } }, rawJson: { a_b: { c_d: 1 } } },
    { format: 'camelCase' },
  );
});

test('words to camelCase', () => {
  gives(
    {
      k8sNode: 1,
      max_4k: 2,
      TOTAL: 3,
      UnitCost: 4,
      año_fiscal: 5,
      'Ship To': 6,
      'X-Rate-Limit': 7,
    },
    ['*'],
    { k8sNode: 1, max4k: 2, total: 3, unitCost: 4, añoFiscal: 5, shipTo: 6, xRateLimit: 7 },
    { format: 'camelCase' },
  );
});

test('words to snake_case', () => {
  gives(
    { orderURL: 1, XMLHttpPort: 2, sha256: 3, v2Item: 4 },
    ['*'],
    { order_url: 1, xml_http_port: 2, sha256: 3, v2_item: 4 },
    { format: 'snake_case' },
  );
});

test('marks and data keys stay', () => {
  gives(
    {
      _row_id: 1,
      $skip_token: 2,
      '@type': 3,
      '+1': 4,
      '-1': 5,
      1.5: 6,
      'a.b_c': 7,
      'fa1b2c3d-aaaa-4bbb-8ccc-0d1e2f3a4b5c': 8,
    },
    ['*'],
    {
      _rowId: 1,
      $skipToken: 2,
      '@type': 3,
      '+1': 4,
      '-1': 5,
      1.5: 6,
      'a.b_c': 7,
      'fa1b2c3d-aaaa-4bbb-8ccc-0d1e2f3a4b5c': 8,
    },
    { format: 'camelCase' },
  );
});

test('a collision', () => {
  gives({ userId: 1, user_id: 2 }, ['*'], { userId: 1, user_id: 2 }, { format: 'camelCase' });
});

test('every segment of a written path is formatted', () => {
  const model = { a_a: { b_b: { c_c: { d_d: 1 } } } };
  const expected = { aA: { bB: { cC: { dD: 1 } } } };
  for (const key of ['a_a.b_b.c_c', 'a_a.*.c_c', '*.*.*.*']) gives(model, [key], expected, camel);
});

test('defaults and merged keys are formatted', () => {
  class Size {
    in_cm = 2;
  }
  const fields = [
    { key: 'a', default: [{ b_b: 1 }] },
    { key: 'm', merge: true },
    { key: 's', merge: true },
  ];
  gives({ m: { c_c: 1 }, s: new Size() }, fields, { a: [{ bB: 1 }], cC: 1, inCm: 2 }, camel);
});

test('the format of a field holds below it, and not for its own key', () => {
  const model = { a_a: { b_b: { c_c: 1 } } };
  const expected = { aA: { B_B: { C_C: 1 } } };
  gives(model, [{ key: 'a_a', format: 'CONSTANT_CASE' }], expected, camel);
  gives(model, [{ key: 'a_a', format: 'CONSTANT_CASE', fields: ['b_b'] }], expected, camel);
  gives(model, [{ key: 'a_a', format: 'kebab-case' }], { a_a: { 'b-b': { 'c-c': 1 } } });
});

test('keepKeys holds for the keys that fields writes', () => {
  const model = { a_a: { b_b: { c_c: 1 } } };
  gives(model, [{ key: 'a_a', keepKeys: true, fields: ['*'] }], { aA: { b_b: { cC: 1 } } }, camel);
  gives(model, [{ key: 'a_a', keepKeys: 'deep', fields: ['b_b.c_c'] }], { aA: model.a_a }, camel);
});

test('keepKeys on a wildcard holds for the value of each match', () => {
  gives({ a_a: { b_b: 1 } }, [{ key: '*', keepKeys: true }], { aA: { b_b: 1 } }, camel);
});

test('keepKeys on an array holds for its elements', () => {
  gives(
    { a: [{ b_b: { c_c: 1 } }] },
    [{ key: 'a', keepKeys: true }],
    { a: [{ b_b: { cC: 1 } }] },
    camel,
  );
});

test('of two keys that are not yet spelled so, the later wins', () => {
  gives({ a: { user_id: 1, 'user-id': 2 } }, ['a'], { a: { user_id: 1, userId: 2 } }, camel);
  const a = { user_id: 1, userId: 2, UserId: 3 };
  gives({ a }, ['a'], { a }, camel);
});

test('keys keep their order', () => {
  givesKeys({ z_z: 1, a_a: 2, m_m: 3 }, ['*'], ['zZ', 'aA', 'mM'], camel);
});

test('a copied undefined stays, and an object with no prototype is plain', () => {
  const a = Object.assign(Object.create(null), { b_b: undefined });
  gives({ a }, ['a'], { a: { bB: undefined } }, camel);
});

describe.each(Object.entries(runners))('%s', (_, run) => {
  class Point {
    x_y = 1;
  }

  test.each([epoch, new Map([['a_b', 1]]), new Set(), new Uint8Array(1), new Point()])(
    'passes %o as it is',
    (value) => {
      expect(run({ a: [value] }, ['a'], camel).a[0]).toBe(value);
    },
  );

  test('keeps cycles', () => {
    const node = { all_nodes: [] };
    node.all_nodes.push(node, node.all_nodes);
    const { a } = run({ a: node }, ['a'], camel);
    expect(a.allNodes[0]).toBe(a);
    expect(a.allNodes[1]).toBe(a.allNodes);
  });

  test('formats one object in two ways for two fields', () => {
    const shared = { a_b: { c_d: 1 } };
    const fields = ['x', { key: 'y', format: 'PascalCase' }, { key: 'z', keepKeys: true }];
    expect(run({ x: shared, y: shared, z: shared }, fields, camel)).toStrictEqual({
      x: { aB: { cD: 1 } },
      y: { AB: { CD: 1 } },
      z: { a_b: { cD: 1 } },
    });
  });

  test('keeps cycles and sharing after very many other objects', () => {
    let shared = { a_b: 1 };
    for (let level = 0; level < 40; level++) shared = { l_l: shared, r_r: shared };
    const ring = {};
    ring.next_one = { next_one: ring };
    const many = Array.from({ length: 100_000 }, () => ({}));
    const result = run({ many, shared, ring }, ['*'], camel);
    expect(result.shared.lL === result.shared.rR).toBe(true);
    expect(result.ring.nextOne.nextOne === result.ring).toBe(true);
  });

  test('reads a large object once, however many rows hold it', () => {
    let reads = 0;
    const table = {
      get the_cells() {
        reads++;
        return cells;
      },
    };
    const cells = Array.from({ length: 100_000 }, () => ({}));
    const rows = Array.from({ length: 20 }, () => ({ table }));
    const failing = { key: 'x', mapping: () => JSON.parse('') };
    expect(run(rows, ['table', failing], camel)[19].table.theCells.length).toBe(100_000);
    expect(reads).toBe(1);
  });

  test('hands no half-made copy to the next field', () => {
    const broken = {
      a_a: 1,
      get b_b() {
        throw new Error('boom');
      },
    };
    expect(run({ x: broken, y: broken, z: 1 }, ['*'], camel)).toStrictEqual({ z: 1 });
  });
});
