import { describe, expect, test } from 'vitest';
import { MappingError } from '../../src/index.js';
import { gives, runners } from './check.js';

/** `levels` containers, one inside the other. */
function nest(levels, wrap, innermost: unknown = {}) {
  let value = innermost;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

function selfHolding(field) {
  const list = [];
  list.push({ ...field, fields: list });
  return list;
}

const inObject = (next) => ({ next });

test('a list that contains itself maps a tree', () => {
  const tree = [{ key: 'id', newKey: 'n' }];
  tree.push({ key: 'kids', fields: tree });
  gives({ id: 1, x: 0, kids: [{ id: 2, kids: [{ id: 3 }] }] }, tree, {
    n: 1,
    kids: [{ n: 2, kids: [{ n: 3 }] }],
  });
});

describe.each(Object.entries(runners))('%s', (_, run) => {
  test.each([
    ['a list', inObject, selfHolding({ key: 'next' })],
    ['a list through arrays', (next) => ({ next: [next] }), selfHolding({ key: 'next' })],
    ['a wildcard list', inObject, selfHolding({ key: '*' })],
    ['a format', inObject, ['*'], 'camelCase'],
    ['a format through arrays', (next) => ({ next: [next] }), ['next'], 'camelCase'],
  ])('%s goes 1,000 levels deep and no further', (_name, wrap, fields, format?) => {
    const model = nest(1000, wrap);
    expect(JSON.stringify(run(model, fields, { format }))).toBe(JSON.stringify(model));
    for (const levels of [1001, 50_000]) {
      const tooDeep = () => run(nest(levels, wrap), fields, { format, onError: () => {} });
      expect(tooDeep).toThrow(MappingError);
      expect(tooDeep).toThrow('limit of 1,000 levels');
    }
  });

  test.each([[{ fields: [] }], [{ omit: ['a'] }], [{ format: 'camelCase' }]])(
    'arrays in arrays count under %j',
    (work) => {
      const model = (levels) => ({ a: nest(levels, (inner) => [inner], []) });
      const fields = [{ key: 'a', ...work }];
      expect(JSON.stringify(run(model(990), fields))).toBe(JSON.stringify(model(990)));
      expect(() => run(model(1010), fields)).toThrow('limit of 1,000 levels');
    },
  );

  test('a cycle under a list that contains itself is too deep', () => {
    const node = {};
    node.next = node;
    expect(() => run(node, selfHolding({ key: 'next' }))).toThrow('limit of 1,000 levels');
  });

  test('deep data that is only copied is not looked at', () => {
    const model = nest(50_000, inObject);
    expect(run(model, ['*']).next === model.next).toBe(true);
  });

  test('a list or path may be 900 levels deep, and 50,000 is a TypeError', () => {
    const list = (levels) => nest(levels, (fields) => [{ key: 'next', fields }], []);
    const path = (levels) => [new Array(levels).fill('next').join('.')];
    const model = nest(901, inObject);
    expect(JSON.stringify(run(model, list(901)))).toBe(JSON.stringify(model));
    expect(JSON.stringify(run(model, path(900)))).toBe(JSON.stringify(model));
    for (const fields of [list(50_000), path(50_000)]) {
      expect(() => run({}, fields)).toThrow(TypeError);
      expect(() => run({}, fields)).toThrow('limit of 1,000 levels');
    }
  });
});
