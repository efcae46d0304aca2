import { expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { gives, refuses, results, stores } from './check.js';

const model = {
  pw: 1,
  a: { pw: 2, l: [[{ pw: 3, id: 4 }], null], auth: { key: 5, id: 6 } },
  key: 7,
};
const clean = { a: { l: [[{ id: 4 }], null], auth: { key: 5, id: 6 } }, key: 7 };

test('** stands for any depth, none included', () => {
  gives(model, (b) => b.all().omit('**.pw'), clean);
  gives({ m: [model] }, (b) => b.field('m').omit('**.pw'), { m: [clean] });
  gives({ m: { model } }, (b) => b.field('m.*').omit('**.pw'), { m: { model: clean } });
  gives(model, (b) => b.all().omit('**.**.pw').pick({ b: 'a' }), { key: 7, b: clean.a });
});

test('it may stand before several keys, and after some', () => {
  gives(model, (b) => b.all().omit('**.auth.key', '**.l'), {
    pw: 1,
    a: { pw: 2, auth: { id: 6 } },
    key: 7,
  });
  gives(model, (b) => b.all().omit('a.**.pw'), { ...clean, pw: 1 });
  gives(model, (b) => b.all().omit('**.auth.*', '**.l', '**.pw'), { a: { auth: {} }, key: 7 });
});

test('its key is spelled as in the source', () => {
  gives({ a_b: { api_key: 1, c_d: 2 } }, (b) => b.all().omit('**.api_key').format('camelCase'), {
    aB: { cD: 2 },
  });
});

test('it ends on a cycle, and leaves no way back to the source', () => {
  const node = { pw: 1, list: [] };
  node.list.push(node);
  for (const { node: copy } of results({ node }, (b) => b.all().omit('**.pw'))) {
    const levels = [copy, copy.list[0], copy.list[0].list[0]];
    expect(levels.map(Object.keys)).toEqual([['list'], ['list'], ['list']]);
  }
});

test('an instance with methods is shared, unless the key lies somewhere in it', () => {
  class Entity {
    constructor(data) {
      Object.assign(this, data);
    }
    save() {}
  }
  const harmless = new Entity({ on: new Date(0) });
  harmless.self = harmless;
  const comment = new Entity({ id: 1, by: [new Entity({ name: 'ada', pw: 'x' })] });
  for (const result of results({ harmless, comment }, (b) => b.all().omit('**.pw'))) {
    expect(result.harmless).toBe(harmless);
    expect(result.comment).toStrictEqual({ id: 1, by: [{ name: 'ada' }] });
  }
});

test('it is stored as it is written, and has an empty form', () => {
  stores(map().all().omit('**.pw'), model, [{ key: '*', omit: ['**.pw'] }]);
  expect(map(model).all().omit('**.pw').getEmpty()).toStrictEqual({ a: null, key: null });
  expect(map().field('a').omit('**.pw').reverse().build()(clean)).toStrictEqual({ a: clean.a });
});

test('it is valid in omit paths only, and never last', () => {
  refuses(() => map().all().omit('a.**'), /a key must follow \*\*/);
  refuses(() => map().all().omit('**pw'), /malformed/);
  refuses(() => map().field('**.pw'), /omit paths only/);
  refuses(() => map().path('a', '**.pw'), /omit paths only/);
  refuses(() => compile([{ key: 'a', newKey: '**.b' }]), /omit paths only/);
});
