import { describe, expect, test } from 'vitest';
import { runners } from './check.js';

const selfThenNull = [];
selfThenNull.push({ key: 'a', fields: selfThenNull }, null);

describe.each(Object.entries(runners))('%s', (_, run) => {
  function refusal(fields, options?) {
    let reads = 0;
    const model = new Proxy({}, { get: () => void reads++ });
    try {
      run(model, fields, { onError: 'ignore', ...options });
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
      expect(reads).toBe(0);
      return error.message;
    }
  }

  test.each([
    [undefined, /^fields: .*must be an array, got undefined/],
    [[{}], /^fields\[0\]: .*key/],
    [['a', null], /^fields\[1\]: .*got null/],
    [[['a']], /^fields\[0\]: .*got an array/],
    [new Array(1), /^fields\[0\]: .*got undefined/],
    [selfThenNull, /^fields\[1\]: .*got null/],
    [[{ key: 1 }], /^fields\[0\]: key must be a string, got 1/],
    [['a', 'b', { key: 'c', fields: [{}] }], /^fields\[2\]\.fields\[0\]: .*key/],
    [[{ key: 'a.*', fields: [null] }], /^fields\[0\]\.fields\[0\]: .*got null/],
    [[{ key: 'a', rename: 'b' }], /^fields\[0\]: unknown property "rename", .*newKey/],
    [[{ key: 'a', toString: 'b' }], /unknown property "toString"/],
    [[{ key: 'a', format: 'camel' }], /format must be "camelCase" or .*, got "camel"/],
    [[{ key: 'a', mapping: 'b' }], /mapping must be a function, got "b"/],
    [[{ key: 'a', mapping: 'a function' }], /mapping must be a function/],
    [[{ key: 'a', filter: null }], /filter must be a function, got null/],
    [[{ key: 'a', fields: {} }], /fields must be an array, got an object/],
    [[{ key: 'a', omit: 'b' }], /omit must be an array/],
    [[{ key: 'a', omit: [1] }], /omit must be a string, got 1/],
    [[{ key: 'a', omit: ['b..c'], fields: [] }], /omit "b..c" is malformed/],
    [[{ key: 'a', merge: 1 }], /merge must be a boolean/],
    [[{ key: 'a', keepKeys: 'all' }], /keepKeys must be a boolean or "deep"/],
    [[{ key: 'a', path: 'b', scope: 'c' }], /both path and scope/],
    [['a..b'], /^fields\[0\]: key "a..b" is malformed/],
    [['.a'], /cannot start with a dot/],
    [[{ key: 'a', path: 'b[' }], /path "b\[" is malformed/],
    [[{ key: 'a.*', newKey: 'b' }], /newKey must have as many \* as/],
    [[{ key: 'a', newKey: '*' }], /newKey must have as many \* as/],
    [[{ key: 'a', pipe: [{}, { key: 'b' }] }], /^fields\[0\]\.pipe\[1\]: unknown property "key"/],
    [[{ key: 'a', pipe: [{ fields: [7] }] }], /^fields\[0\]\.pipe\[0\]\.fields\[0\]: /],
    [[{ key: 'a', fields: [], start: '' }], /"" is malformed/],
    [[{ key: 'a', cases: { x: [{}] } }], /^fields\[0\]\.cases\.x\[0\]: .*key/],
    [[{ key: 'a', cases: { x: 'b' } }], /^fields\[0\]\.cases\.x: .*must be an array/],
    [[{ key: 'a', cases: {}, otherwise: [{}] }], /^fields\[0\]\.otherwise\[0\]: /],
    [[{ key: 'a', cases: {}, newKey: 'b' }], /unknown property "newKey"/],
    [[{ key: 'a', otherwise: [] }], /unknown property "otherwise"/],
    [[{ key: '*', cases: {} }], /cannot hold a \*/],
  ])('refuses bad list %#', (fields, message) => {
    expect(refusal(fields)).toMatch(message);
  });

  test.each([
    [{ format: 'camel' }, /^options: format must be/],
    [{ scope: 'a..b' }, /^options: scope "a..b" is malformed/],
    [{ onError: 'log' }, /onError must be a function or "ignore" or "throw"/],
    [{ context: 1 }, /context must be an object/],
    [{ mappingModel: 'value' }, /mappingModel must be "current"/],
    [{ jit: 0 }, /jit must be a boolean/],
    [{ formats: 'camelCase' }, /unknown property "formats"/],
  ])('refuses the options %j', (options, message) => {
    expect(refusal([], options)).toMatch(message);
  });

  test('takes a property that is undefined for an absent one', () => {
    const field = { key: 'a', newKey: undefined, mapping: undefined, default: undefined };
    expect(run({ a: 1 }, [field], { format: undefined })).toStrictEqual({ a: 1 });
  });
});
