import { describe, test } from 'vitest';
import { depots, gives, givesKeys, order } from './check.js';

test('elements of different shapes', () => {
  gives({ r: [{ a: 1 }, { b: 2 }] }, [{ key: 'r', fields: ['*'] }], { r: [{ a: 1 }, { b: 2 }] });
});

test('matched keys are data', () => {
  gives({ 'a.b': 1, '*': 2, '': 3 }, ['*'], { 'a.b': 1, '*': 2, '': 3 });
});

test('through an object', () => {
  gives(depots, ['depots.*.vans'], { depots: { north: { vans: 2 }, south: { vans: 5 } } });
});

test('arrays keep their places', () => {
  gives({ r: [{ v: null }, { w: 1 }, null, { v: 2 }] }, ['r.*.v'], {
    r: [{ v: null }, {}, null, { v: 2 }],
  });
});

test('empty stays empty', () => {
  gives({ tags: [], meta: {} }, ['tags.*.id', 'meta.*', 'gone.*'], { tags: [], meta: {} });
});

test('a rename below two wildcards', () => {
  gives(
    { a: [{ b: [{ x: 1 }] }, { b: [{ x: 2 }] }] },
    [{ key: 'a.*.b.*.x', newKey: 'a.*.b.*.y' }],
    { a: [{ b: [{ y: 1 }] }, { b: [{ y: 2 }] }] },
  );
});

test('two entries fill one array', () => {
  gives(order, ['lines.*.sku', 'lines.*.cents'], { lines: order.lines });
});

test('a rename moves', () => {
  gives({ a: 1, b: 2 }, ['*', { key: 'a', newKey: 'c' }], { b: 2, c: 1 });
});

test('a narrowed key stays narrow', () => {
  gives({ u: { id: 1, pin: 7 }, n: 2 }, [{ key: 'u', fields: ['id'] }, '*'], {
    u: { id: 1 },
    n: 2,
  });
});

test('a scope takes the enclosing match', () => {
  gives(depots, [{ key: 'depots.*', fields: [{ key: 'litres', scope: 'depots.*.fuel' }] }], {
    depots: { north: { litres: 80 }, south: { litres: 30 } },
  });
});

test('a path collects', () => {
  gives(order, [{ key: 'skus', path: 'lines.*.sku' }], { skus: ['a', 'b'] });
});

test('* matches own enumerable string keys only', () => {
  const model = Object.create({ inherited: 1 }, { hidden: { value: 2 } });
  Object.assign(model, { own: 3, [Symbol('symbol')]: 4 });
  gives(model, ['*'], { own: 3 });
});

test('* matches nothing in null or a primitive', () => {
  gives({ a: null, b: 'text' }, ['a.*', 'b.*'], {});
});

test('each match has its own default, mapping, filter and fields', () => {
  gives({ d: { a: null, b: 1 } }, [{ key: 'd.*', default: 0 }], { d: { a: 0, b: 1 } });
  gives({ d: [1, 2] }, [{ key: 'd.*', mapping: ({ value }) => -value }], { d: [-1, -2] });
  gives({ a: [1, 2], b: 3 }, [{ key: '*', filter: (n) => n > 1 }], { a: [2], b: 3 });
  gives({ a: { x: 1, y: 2 }, b: 3 }, [{ key: '*', fields: ['x'] }], { a: { x: 1 }, b: 3 });
});

test('a match that gives nothing is left out of an object, and null in an array', () => {
  gives({ d: { a: { v: 1 }, b: {}, c: 5 } }, ['d.*.v'], { d: { a: { v: 1 } } });
  gives({ a: undefined, b: 1 }, ['*'], { b: 1 });
  gives({ d: [{}, undefined] }, [{ key: 'd.*', mapping: () => undefined }], { d: [null, null] });
  gives({ d: [{}, 5, { e: [] }] }, ['d.*.e.*'], { d: [{}, null, { e: [] }] });
});

test('a later entry that gives nothing keeps what an earlier one wrote', () => {
  gives({ r: [{ a: 1 }, { b: 2 }] }, ['r.*.a', 'r.*.b'], { r: [{ a: 1 }, { b: 2 }] });
});

test('a write below a match goes to a copy', () => {
  const fields = ['*', { key: 'lines.*.cents', mapping: ({ value }) => value + 1 }];
  const lines = [
    { sku: 'a', cents: 251 },
    { sku: 'b', cents: 1 },
  ];
  gives(order, fields, { ...order, lines });
});

test('newKey moves the matches', () => {
  gives(depots, [{ key: 'depots.*.vans', newKey: '*' }], { north: 2, south: 5 });
  gives({ a: 1 }, [{ key: '*', newKey: 'rest.*.value' }], { rest: { a: { value: 1 } } });
  gives(order, [{ key: 'lines.*.sku', newKey: 'skus.*' }], { skus: ['a', 'b'] });
});

describe('the * entry', () => {
  test('writes first, wherever it stands', () => {
    givesKeys({ a: 1, b: 2, c: 3 }, ['a', '*'], ['b', 'c', 'a']);
    gives({ a: 1, b: 2 }, [{ key: 'a', newKey: 'b' }, '*'], { b: 1 });
  });

  test('skips a sibling that gives nothing, but not the head of a dotted one', () => {
    gives({ a: 1 }, ['*', { key: 'a', mapping: () => undefined }], {});
    gives({ a: { b: 1 } }, ['*', { key: 'a.b', newKey: 'b' }], { a: { b: 1 }, b: 1 });
    gives({ 'a.b': 1 }, ['*', { key: 'a\\.b', newKey: 'b' }], { b: 1 });
  });

  test('matches inside its scope, and nothing when that is missing', () => {
    gives(order, [{ key: '*', scope: 'buyer' }], order.buyer);
    gives(order, [{ key: '*', scope: 'gone' }], {});
    gives(order, [{ key: 'lines.*.sku', scope: 'gone' }], {});
  });

  test('follows objects whose keys change from one to the next', () => {
    const rows = [{ a: 1, b: 2 }, { b: 3, a: 4 }, { a: 5 }, { a: 6, b: undefined }, { a: 7, c: 8 }];
    const expected = [{ a: 1, b: 2 }, { b: 3, a: 4 }, { a: 5 }, { a: 6 }, { a: 7 }];
    gives(rows, [{ key: '*', omit: ['c'] }], expected);
  });
});

describe('a * in a path', () => {
  const shop = {
    shelves: [
      { id: 1, boxes: [{ n: 1 }, { n: null }, {}] },
      { id: 2, boxes: [{ n: 3 }] },
    ],
  };

  test('collects defined values in one flat array', () => {
    gives(shop, [{ key: 'n', path: 'shelves.*.boxes.*.n' }], { n: [1, null, 3] });
    gives(depots, [{ key: 'vans', path: 'depots.*.vans' }], { vans: [2, 5] });
    gives({ a: [] }, [{ key: 'n', path: 'a.*' }], { n: [] });
  });

  test('gives nothing where there is no container', () => {
    gives({ a: null }, [{ key: 'n', path: 'a.*' }], {});
  });

  test('takes the enclosing element, also behind a filter, and collects the rest', () => {
    const fields = [{ key: 'n', path: 'shelves.*.boxes.*.n' }];
    gives(shop, [{ key: 'shelves', fields }], { shelves: [{ n: [1, null] }, { n: [3] }] });
    gives(shop, [{ key: 'shelves', filter: ({ id }) => id > 1, fields }], {
      shelves: [{ n: [3] }],
    });
  });

  test('takes the element that an outer path collected', () => {
    const fields = [{ key: 'shelf', path: 'shelves.*.id' }];
    gives(shop, [{ key: 'boxes', path: 'shelves.*.boxes.*', fields }], {
      boxes: [{ shelf: 1 }, { shelf: 1 }, { shelf: 1 }, { shelf: 2 }],
    });
  });

  test('takes the match of its own key', () => {
    gives(depots, [{ key: 'depots.*', path: 'depots.*.vans' }], { depots: { north: 2, south: 5 } });
  });

  test('collects when the enclosing element has another path', () => {
    const fields = [{ key: 'a', fields: [{ key: 'all', path: 'b.*' }] }];
    gives({ a: [{}], b: [1, 2] }, fields, { a: [{ all: [1, 2] }] });
  });

  test('collects below a mapping, whose elements are not those of the source', () => {
    const inner = [{ key: 'all', path: 'a.*' }];
    gives({ a: [1, 2] }, [{ key: 'a', mapping: () => [{}], fields: inner }], {
      a: [{ all: [1, 2] }],
    });
  });

  test('starts at each item of an array model', () => {
    gives([{ a: [1] }, { a: [2] }], [{ key: 'n', path: 'a.*' }], [{ n: [1] }, { n: [2] }]);
  });
});

test('a later field may write past the last row of an earlier one', () => {
  const fields = [
    { key: 'a', fields: ['id'] },
    { key: 'a[1].id', default: 0 },
  ];
  gives({ a: [{ id: 1 }] }, fields, { a: [{ id: 1 }, { id: 0 }] });
});
