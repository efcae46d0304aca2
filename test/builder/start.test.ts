import { describe, expect, test } from 'vitest';
import { computed, reactive, ref, shallowRef } from 'vue';
import { map, useTransform } from '../../src/index.js';
import { gives } from './check.js';

describe('the model', () => {
  test('a chain with no steps gives an empty object', () => {
    gives({ id: 1 }, (b) => b, {});
  });

  test('an array maps each item, which is its own root', () => {
    gives([{ id: 1 }, null, { id: 2 }], (b) => b.path('key', 'id'), [{ key: 1 }, null, { key: 2 }]);
    gives([], (b) => b.pick('id'), []);
  });

  test.each([null, undefined])('%s gives the defaults, and runs no callback', (model) => {
    const steps = (b) =>
      b
        .pick('id')
        .field('body')
        .default('')
        .compute('size', (post) => post.size)
        .field('title')
        .map((title) => title.trim())
        .default('none');
    gives(model, steps, { body: '', title: 'none' });
  });

  test('is read when .value() is called, anew each time', () => {
    const model = { id: 1 };
    const chain = map(model).pick('id');
    const first = chain.value();
    model.id = 2;
    expect([first, chain.value()]).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test('a copied value is shared with the result', () => {
    const model = { user: { id: 1 } };
    expect(map(model).pick('user').value().user).toBe(model.user);
  });
});

describe('Vue', () => {
  test.each([ref, shallowRef, (value) => computed(() => value)])('unwraps ref %#', (toRef) => {
    expect(
      map(toRef({ id: 1, pin: 7 }))
        .pick('id')
        .value(),
    ).toEqual({ id: 1 });
    expect(map().pick('id').build()(toRef([{ id: 1, pin: 7 }]))).toEqual([{ id: 1 }]);
  });

  test('an object with a value key is no ref', () => {
    gives({ value: { id: 1 } }, (b) => b.pick('value', 'id'), { value: { id: 1 } });
  });

  test('computed() tracks a chain that was defined outside it', () => {
    const model = ref(null);
    const chain = map(model).field('name').default('?');
    const view = computed(() => chain.value());
    expect(view.value).toEqual({ name: '?' });
    model.value = { name: 'Ada' };
    expect(view.value).toEqual({ name: 'Ada' });
    model.value.name = 'Grace';
    expect(view.value).toEqual({ name: 'Grace' });
  });

  test('computed() tracks new keys, and the context', () => {
    const model = reactive({ a: 1 });
    const context = reactive({ times: 2 });
    const chain = map(model, context)
      .all()
      .map((n, info) => n * info.context.times);
    const view = computed(() => chain.value());
    expect(view.value).toEqual({ a: 2 });
    model.b = 2;
    expect(view.value).toEqual({ a: 2, b: 4 });
    context.times = 3;
    expect(view.value).toEqual({ a: 3, b: 6 });
  });
});

describe('the context', () => {
  const steps = (b) =>
    b
      .field('cents')
      .map((cents, { context }) => cents * context.rate)
      .field('shop')
      .fields((shop) => shop.field('unit').default((context) => context.unit));
  const model = { cents: 2, shop: {} };
  const euro = { rate: 3, unit: 'EUR' };
  const yen = { rate: 100, unit: 'JPY' };
  const inEuro = { cents: 6, shop: { unit: 'EUR' } };
  const inYen = { cents: 200, shop: { unit: 'JPY' } };

  test('comes from map(), and travels in .toOptions()', () => {
    const chain = steps(map(model, euro));
    expect(chain.value()).toEqual(inEuro);
    expect(chain.toOptions().context).toBe(euro);
    expect(useTransform(model, chain.toFields(), chain.toOptions()).value).toEqual(inEuro);
  });

  test('comes with each call of a built function', () => {
    const convert = steps(map()).build();
    expect([convert(model, euro), convert(model, yen)]).toEqual([inEuro, inYen]);
  });

  test("a call's context wins over the chain's, for that call", () => {
    const convert = steps(map(model, euro)).build();
    expect([convert(model, yen), convert(model)]).toEqual([inYen, inEuro]);
  });

  test('reaches a reusable chain', () => {
    const result = map({ sale: model }, yen).field('sale').fields(steps(map())).value();
    expect(result).toEqual({ sale: inYen });
  });

  test('may have keys that are spelled like options', () => {
    const context = { format: 'long', scope: 'admin' };
    const chain = map({}, context).compute('seen', (_, info) => info.context);
    expect(chain.value().seen).toBe(context);
  });

  test('is empty when there is none, also under rows.map(fn)', () => {
    const toSeen = map()
      .compute('seen', (_, info) => info.context)
      .build();
    expect([{}, {}].map(toSeen)).toStrictEqual([{ seen: {} }, { seen: {} }]);
  });
});

test('a built function gives the same results once it is hot', () => {
  const toRow = map()
    .field('row_id')
    .map((id) => id * 2)
    .field('note')
    .default('')
    .format('camelCase')
    .build();
  const ids = Array.from({ length: 5000 }, (_, id) => id);
  expect(ids.map((id) => toRow({ row_id: id }))).toEqual(
    ids.map((id) => ({ rowId: id * 2, note: '' })),
  );
});
