import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { gives, order, runners } from './check.js';

class Parcel {
  grams = 1500;
  get kilos() {
    return this.grams / 1000;
  }
}

test('indices', () => {
  gives(
    order,
    [
      { key: 'lines[1].sku', newKey: 'second' },
      { key: 'first', path: 'lines.0.sku' },
    ],
    { second: 'b', first: 'a' },
  );
});

test('a key with a dot', () => {
  gives({ 'cpu.max': 1, cpu: { max: 2 } }, ['cpu\\.max', { key: 'cpu.max', newKey: 'nested' }], {
    'cpu.max': 1,
    nested: 2,
  });
});

test('a relative path', () => {
  gives(
    { box: { n: 1 }, n: 2 },
    [
      {
        key: 'box',
        fields: [
          { key: 'near', path: '.n' },
          { key: 'far', path: 'n' },
        ],
      },
    ],
    { box: { near: 1, far: 2 } },
  );
});

test('a null on the way', () => {
  gives({ ship: null, note: 'abc' }, ['ship.zip', 'note.length'], {});
});

test('a getter is read', () => {
  gives(new Parcel(), ['kilos', 'constructor', 'toString'], { kilos: 1.5 });
});

test('no prototype', () => {
  gives(Object.assign(Object.create(null), { a: 1 }), [{ key: 'a', newKey: 'b' }], { b: 1 });
});

test('__proto__ is data', () => {
  gives(JSON.parse('{"__proto__":{"z":1}}'), ['*'], JSON.parse('{"__proto__":{"z":1}}'));
});

test('constructor is data', () => {
  gives({ v: 1 }, [{ key: 'v', newKey: 'constructor.prototype.v' }], {
    constructor: { prototype: { v: 1 } },
  });
});

test('a backslash escapes *, [ and itself', () => {
  const model = { '*': 1, 'a[0]': 2, 'b\\': 3, other: 4 };
  gives(model, ['\\*', 'a\\[0]', 'b\\\\'], { '*': 1, 'a[0]': 2, 'b\\': 3 });
});

test('[""] is the empty key', () => {
  gives({ '': { '': 1, a: 2 } }, ['[""][""]'], { '': { '': 1 } });
});

test('a lone dot is the current object', () => {
  const fields = [{ key: 'box', fields: [{ key: 'self', path: '.' }] }];
  gives({ box: { n: 1 } }, fields, { box: { self: { n: 1 } } });
});

test('a written index makes an array where the source has one', () => {
  gives(order, ['lines.0.sku'], { lines: [{ sku: 'a' }] });
  gives({ by: { 0: 'x' } }, ['by.0'], { by: { 0: 'x' } });
  gives({ by: { 0: 'x' } }, ['by[0]'], { by: { 0: 'x' } });
});

test('an index in newKey makes an array only in brackets', () => {
  const fields = [
    { key: 'a', newKey: 'list[0]' },
    { key: 'a', newKey: 'dict.0' },
  ];
  gives({ a: 1 }, fields, { list: [1], dict: { 0: 1 } });
});

test('the length of an array is read like any key', () => {
  gives(order, ['lines.length'], { lines: { length: 2 } });
});

test('a function is not read through', () => {
  gives({ call() {} }, ['call.name', 'call.length'], {});
});

test.each(['constructor', 'toString', '__proto__', 'valueOf', 'hasOwnProperty'])(
  '%s is missing unless it is an own key',
  (key) => {
    const fields = [
      { key, newKey: 'top' },
      { key: 'below', path: `a.${key}` },
    ];
    gives({ a: {} }, fields, {});
    gives(runInNewContext('({ a: [] })'), fields, {});
    gives({ [key]: 1, a: { [key]: 2 } }, fields, { top: 1, below: 2 });
  },
);

test.each(Object.entries(runners))('%s changes no prototype', (_, run) => {
  const model = JSON.parse('{"v":{"z":1},"m":{"__proto__":{"z":1}},"d":{"__proto__":{"z":1}}}');
  const lists = [
    [{ key: 'v', newKey: '__proto__' }],
    [{ key: 'v.z', newKey: '__proto__.z' }],
    [{ key: 'm', merge: true }],
    [{ key: 'd.*', newKey: '*' }],
    [{ key: 'd.*.z', newKey: '*.z' }],
    [{ key: '*', scope: 'd', omit: ['other'] }],
  ];
  for (const fields of lists) {
    for (const format of [undefined, 'camelCase']) {
      const result = run(model, fields, { format });
      expect(JSON.stringify(result)).toBe('{"__proto__":{"z":1}}');
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
  }
  expect('z' in {}).toBe(false);
});
