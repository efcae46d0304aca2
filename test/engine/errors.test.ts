import { describe, expect, test, vi } from 'vitest';
import { compile, MappingError } from '../../src/index.js';
import { boom, depots, failsAt, gives, order, runners } from './check.js';

test('a throwing callback', () => {
  gives(
    { a: 1, b: 2, c: 3 },
    ['*', { key: 'a', mapping: boom }, { key: 'b', mapping: boom, default: 0 }],
    { b: 0, c: 3 },
  );
});

test('a throwing filter, default or getter costs its field alone, and logs nothing', () => {
  const spies = ['log', 'warn', 'error'].map((name) => vi.spyOn(console, name));
  const model = Object.defineProperty({ a: [1], d: 4 }, 'c', { get: boom, enumerable: true });
  gives(model, [{ key: 'a', filter: boom }, { key: 'b', default: boom }, '*'], { d: 4 });
  gives(model, [{ key: 'c', default: 0 }], { c: 0 });
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test('a failure in a nested list leaves the outer field standing', () => {
  const fields = [{ key: 'buyer', default: 0, fields: ['name', { key: 'born', mapping: boom }] }];
  gives(order, fields, { buyer: { name: 'Ada' } });
});

test('the error spells out its path, and holds the cause', () => {
  const cause = new RangeError('too low');
  const mapping = ({ value }) => {
    if (!value) throw cause;
  };
  const fields = [{ key: 'lines', fields: [{ key: 'cents', newKey: 'total', mapping }] }];
  const error = failsAt(order, fields, ['lines', 1, 'cents']);
  expect(error.name).toBe('MappingError');
  expect(error.message).toBe('Cannot map lines[1].cents: too low');
  expect(error.cause).toBe(cause);
});

test.each([
  ['text', 'text'],
  [undefined, 'undefined'],
  [Symbol('odd'), 'a symbol'],
])('a thrown %s is a cause like any other', (thrown, shown) => {
  const mapping = () => {
    throw thrown;
  };
  const error = failsAt({}, [{ key: 'a', mapping }], ['a']);
  expect([error.message, error.cause]).toEqual([`Cannot map a: ${shown}`, thrown]);
});

describe('the path is the place in the source', () => {
  const bad = { key: 'x', mapping: boom };
  const free = (line) => !line.cents;

  test.each([
    ['an item of the model', [null, {}], [bad], [1, 'x']],
    ['a path', order, [{ ...bad, path: 'buyer.name' }], ['buyer', 'name']],
    ['a path in an item', [{ a: {} }], [{ key: 'a', fields: [{ ...bad, path: 'b' }] }], [0, 'b']],
    ['a match', depots, [{ key: 'depots.*.vans', mapping: boom }], ['depots', 'north', 'vans']],
    ['a filter', order, [{ key: 'lines', filter: boom }], ['lines']],
    ['behind a filter', order, [{ key: 'lines', filter: free, fields: [bad] }], ['lines', 1, 'x']],
    ['arrays in arrays', { g: [[], [0, {}]] }, [{ key: 'g', fields: [bad] }], ['g', 1, 1, 'x']],
    ['a group', order, [{ key: 'g', fields: [{ key: 'p', path: 'p' }, bad] }], ['x']],
    ['a default', {}, [{ key: 'a.b', default: boom }], ['a', 'b']],
    ['a default of a null model', null, [{ key: 'a', default: boom }], ['a']],
    [
      'a collected value',
      depots,
      [{ key: 'f', path: 'depots.*.fuel', fields: [bad] }],
      ['depots', 'north', 'fuel', 'x'],
    ],
  ])('%s', (_, model, fields, path) => {
    failsAt(model, fields, path);
  });
});

describe.each(Object.entries(runners))('%s', (_, run) => {
  test('reports each failure once, in order, and goes on', () => {
    const paths = [];
    const fields = [{ key: 'lines', fields: ['sku', { key: 'cents', mapping: boom, default: 1 }] }];
    const { lines } = run(order, fields, { onError: (error) => paths.push(error.path.join()) });
    expect(paths).toEqual(['lines,0,cents', 'lines,1,cents']);
    expect(lines.map((line) => line.cents)).toEqual([1, 1]);
  });

  test('lets out what onError throws, as it is', () => {
    const thrown = new Error('stop');
    const onError = vi.fn(() => {
      throw thrown;
    });
    const fields = [{ key: 'lines.*', default: 0, fields: [{ key: 'x', mapping: boom }] }];
    expect(() => run(order, fields, { onError })).toThrow(thrown);
    expect(onError).toHaveBeenCalledTimes(1);
  });

  test('takes the error of a mapper inside a callback for that of any callback', () => {
    const inner = compile([{ key: 'x', mapping: boom }], { onError: 'throw' });
    const fields = [{ key: 'buyer', mapping: ({ value }) => inner(value) }, 'currency'];
    expect(run(order, fields)).toStrictEqual({ currency: 'EUR' });
    expect(failsAt(order, fields, ['buyer']).cause).toBeInstanceOf(MappingError);
  });

  test('never ignores a stack overflow', () => {
    const mapping = () => mapping() + 1;
    expect(() => run({ b: 1 }, [{ key: 'a', mapping }, 'b'])).toThrow(
      'Cannot map a: Maximum call stack size exceeded',
    );
  });

  test.each(['too much recursion', 'Invalid regular expression: /a/: Stack overflow'])(
    'never ignores the overflow "%s"',
    (message) => {
      const mapping = () => {
        throw new Error(message);
      };
      expect(() => run({}, [{ key: 'a', mapping }])).toThrow(`Cannot map a: ${message}`);
    },
  );
});

test('a merge whose getter throws writes nothing', () => {
  const m = Object.defineProperty({ id: 1 }, 'bad', { get: boom, enumerable: true });
  gives({ m }, [{ key: 'm', merge: true }], {});
});

test('a dotted write does not read the source under its own name', () => {
  const model = Object.defineProperty({ n: 1 }, 'a', { get: boom });
  gives(model, [{ key: 'a.b', path: 'n' }], { a: { b: 1 } }, { onError: 'throw' });
});

test('* never reads a key that it leaves out', () => {
  const model = Object.defineProperty({ id: 1 }, 'secret', { get: boom, enumerable: true });
  gives(model, [{ key: '*', omit: ['secret'] }], { id: 1 }, { onError: 'throw' });
});

test('data cannot set the length of an array', () => {
  const moved = ['a', { key: 'd.*', newKey: 'a.*' }];
  gives({ a: [1], d: { length: 4e9, 1: 2 } }, moved, { a: [1, 2] });
  failsAt({ a: [1], d: { length: 4e9 } }, moved, ['d', 'length']);
  gives({ a: [1], d: { length: [] } }, ['a', { key: 'd.*.*', newKey: 'a.*.*' }], { a: [1] });
  gives({ a: [1] }, ['*', 'a.length'], { a: [1] }, { onError: 'throw' });
});
