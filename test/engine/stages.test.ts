import { describe, test } from 'vitest';
import { boom, failsAt, gives, order } from './check.js';

const camel = { format: 'camelCase' };

describe('pipe', () => {
  test('each stage works on the result of the one before', () => {
    const pipe = [{ mapping: ({ value }) => value.length }];
    gives(order, [{ key: 'lines', filter: (line) => line.cents, pipe }], { lines: 1 });
  });

  test('a default feeds the next stage', () => {
    const pipe = [{ mapping: ({ value }) => value + 1 }];
    gives({}, [{ key: 'n', default: 1, pipe }], { n: 2 });
  });

  test('only the last default stands in after a failure', () => {
    gives({ n: 1 }, [{ key: 'n', default: 1, pipe: [{ mapping: boom }] }], {});
    gives({ n: 1 }, [{ key: 'n', mapping: boom, pipe: [{ default: 2 }] }], { n: 2 });
  });

  test('a later stage sees keys as they were written, and the result is formatted', () => {
    const pipe = [{ mapping: ({ value }) => ({ the_keys: Object.keys(value) }) }];
    gives(
      { a: { b_b: 1 } },
      [{ key: 'a', fields: ['b_b'], pipe }],
      { a: { theKeys: ['b_b'] } },
      camel,
    );
  });

  test('a closing default leaves keepKeys in the list before it alone', () => {
    const fields = [{ key: 'b_b', keepKeys: true }];
    const list = [{ key: 'a', fields, pipe: [{ default: { d_d: 1 } }] }];
    gives(
      [{ a: { b_b: { c_c: 1 } } }, {}],
      list,
      [{ a: { bB: { c_c: 1 } } }, { a: { dD: 1 } }],
      camel,
    );
  });

  test('an element keeps its index through two filters', () => {
    const odd = (_, index) => index % 2;
    const pipe = [{ filter: odd, fields: [{ key: 'x', mapping: boom }] }];
    failsAt({ a: [{}, {}, {}, {}] }, [{ key: 'a', filter: odd, pipe }], ['a', 3, 'x']);
  });
});

describe('cases', () => {
  const choice = { key: 'kind', cases: { a: ['x'], 1: ['y'], true: ['z'], null: [] } };
  const all = { x: 1, y: 2, z: 3 };

  test('the list for the tag takes the place of the entry', () => {
    const rows = ['a', 1, true, null].map((kind) => ({ kind, ...all }));
    gives(rows, [choice], [{ x: 1 }, { y: 2 }, { z: 3 }, {}]);
  });

  test.each(['b', 'toString', '__proto__', undefined, { toString: () => 'a' }])(
    'the tag %o is unknown',
    (kind) => {
      gives({ kind, ...all }, [{ ...choice, otherwise: ['z'] }], { z: 3 });
      gives({ kind, ...all }, [choice, 'y'], { y: 2 });
      failsAt({ kind }, [choice], ['kind']);
    },
  );

  test('a * skips what the chosen list names', () => {
    const fields = ['*', { key: 'kind', cases: { a: [{ key: 'x', newKey: 'w' }], b: [] } }];
    const rows = ['a', 'b'].map((kind) => ({ kind, x: 1 }));
    gives(rows, fields, [
      { kind: 'a', w: 1 },
      { kind: 'b', x: 1 },
    ]);
  });

  test('choices follow each other, and nest', () => {
    const fields = [
      { key: 'm.n', cases: { 1: [choice] } },
      { key: 'o', cases: { 2: ['z'] } },
    ];
    gives({ m: { n: 1 }, o: 2, kind: 'a', ...all }, fields, { x: 1, z: 3 });
  });
});

describe('start and newRoot', () => {
  const model = { id: 0, rows: [{ id: 1, data: { id: 2 } }] };
  const fields = [
    'id',
    { key: 'root', path: 'id' },
    { key: 'up', mapping: ({ parent }) => parent?.id },
  ];

  test('newRoot makes each object the root, with no parent', () => {
    gives(model, [{ key: 'rows', fields, newRoot: true }], { rows: [{ id: 1, root: 1 }] });
  });

  test('start leads into each object, and keeps its parent', () => {
    gives(model, [{ key: 'rows', fields, start: '.data' }], { rows: [{ id: 2, root: 0, up: 0 }] });
    gives(model, [{ key: 'rows', fields, start: 'data', newRoot: true }], {
      rows: [{ id: 2, root: 1 }],
    });
  });

  test('a missing start gives the defaults', () => {
    const list = [{ key: 'rows', start: '.gone', fields: ['id', { key: 'n', default: 1 }] }];
    gives(model, list, { rows: [{ n: 1 }] });
  });

  test('the path of an error still starts at the model', () => {
    const inner = [{ key: 'x', path: 'data.id', mapping: boom }];
    failsAt(model, [{ key: 'rows', fields: inner, newRoot: true }], ['rows', 0, 'data', 'id']);
  });
});

test("a default that takes a mapping's place is no part of the source", () => {
  const field = { key: 'a', mapping: boom, default: { rows: [{}] } };
  const failing = [{ key: 'rows.*', path: 'a.rows.*', mapping: boom }];
  failsAt({}, [{ ...field, pipe: [{ fields: failing }] }], ['a', 'rows']);
});
