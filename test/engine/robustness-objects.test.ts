import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { reactive, readonly, ref, shallowReactive } from 'vue';
import { expandWildcardFields, MappingError, useTransform } from '../../src/index.js';
import { deepFreeze, outline } from './fuzz-cases.js';
import { caught, chainRunners, listRunners, nest } from './robustness-cases.js';

const order = () => ({
  order_id: 1,
  note: null,
  buyer: { full_name: 'Ada', pin: 7, home: { zip_code: 'x1' } },
  lines: [{ sku_id: 'a', pin: 1 }, undefined, { sku_id: 'b', pin: 2 }, undefined],
  grid: [[{ cell_id: 1 }, undefined], []],
});

/** Rebuilds a value from the inside out. */
function rebuild(value, makeObject, makeArray = (items) => items) {
  if (typeof value !== 'object' || value === null) return value;
  const inner = (item) => rebuild(item, makeObject, makeArray);
  if (Array.isArray(value)) return makeArray(value.map(inner));
  return makeObject(
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)])),
  );
}

function withHoles(items) {
  for (const [index, item] of items.entries()) if (item === undefined) delete items[index];
  return items;
}

const gettersFor = (object, enumerable) =>
  Object.fromEntries(
    Object.entries(object).map(([key, item]) => [key, { get: () => item, enumerable }]),
  );

function toInstance(object) {
  class Model {}
  Object.defineProperties(Model.prototype, gettersFor(object, false));
  return new Model();
}

const refuse = () => expect.unreachable('The source was written to');
const guard = (target) =>
  new Proxy(target, {
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    setPrototypeOf: refuse,
  });
const [ForeignObject, ForeignArray] = runInNewContext('[Object, Array]');

const forms = Object.entries({
  'sparse arrays': (value) => rebuild(value, Object, withHoles),
  'objects with no prototype': (value) =>
    rebuild(value, (object) => Object.assign(Object.create(null), object)),
  'another realm': (value) =>
    rebuild(
      value,
      (object) => ForeignObject.assign(new ForeignObject(), object),
      (items) => ForeignArray.from(items),
    ),
  'own getters': (value) =>
    rebuild(value, (object) => Object.defineProperties({}, gettersFor(object, true))),
  proxies: (value) => rebuild(value, guard, guard),
  'deep-frozen objects': deepFreeze,
  'Vue reactive': reactive,
  'Vue shallowReactive': shallowReactive,
  'Vue readonly': readonly,
  'a Vue ref': ref,
});

/** Lists that name every key they read, and so work on a class's getters too. */
const namedLists = [
  ['order_id', 'note', 'buyer.home.zip_code', 'lines[2].sku_id', 'constructor', 'buyer.toString'],
  [{ key: 'buyer', fields: ['full_name', { key: 'home', merge: true, fields: ['zip_code'] }] }],
  [
    { key: 'lines', fields: ['sku_id'] },
    { key: 'grid', fields: ['cell_id'] },
  ],
  [{ key: 'lines', filter: (line) => line?.pin !== 1, fields: ['sku_id'] }],
  ['lines.*.sku_id', 'lines.*.pin', 'grid.*.*.cell_id'],
  [
    { key: 'lines.*.pin', default: 0 },
    { key: 'skus', path: 'lines.*.sku_id' },
  ],
  [
    { key: 'full_name', scope: 'buyer' },
    { key: 'size', mapping: ({ current }) => current.lines?.length },
  ],
];

const lists = [
  ...namedLists,
  ['*'],
  ['*.*'],
  [{ key: '*', omit: ['note', 'buyer.pin', 'lines.*.pin'] }],
  [{ key: '*', omit: ['lines[0]', 'grid.*.*.cell_id'] }],
  ['*', { key: 'buyer.*', omit: ['pin'] }, { key: 'lines', omit: ['pin'] }],
  ['*', { key: 'order_id', newKey: 'buyer.home.id' }, { key: 'note', newKey: 'lines[1].note' }],
  [
    { key: 'buyer', merge: true },
    { key: 'lines', fields: ['*'] },
  ],
  [
    { key: 'buyer', keepKeys: true },
    { key: 'all', path: 'buyer.*' },
  ],
];

const chains = [
  (chain) => chain.all().omit('buyer.pin', 'lines.*.pin').format('camelCase'),
  (chain) => chain.field('buyer').merge().field('lines').filter(Boolean).omit('pin'),
  (chain) =>
    chain
      .path('skus', 'lines.*.sku_id')
      .field('grid')
      .fields((cell) => cell.all()),
];

const formats = [{ onError: 'throw' }, { onError: 'throw', format: 'camelCase' }];

describe.each(listRunners)('%s', (_, run) => {
  const same = (form, fields, options) =>
    expect(outline(run(form(order()), fields, options)), JSON.stringify(fields)).toStrictEqual(
      outline(run(order(), fields, options)),
    );

  test.each(forms)('gives the plain result for %s', (_, form) => {
    for (const options of formats) for (const fields of lists) same(form, fields, options);
  });

  test('gives the plain result for class instances with getters', () => {
    const form = (value) => rebuild(value, toInstance);
    for (const options of formats) for (const fields of namedLists) same(form, fields, options);
  });

  test.each(forms)('maps a list of rows made of %s', (_, form) => {
    const rows = form([order(), undefined, null]);
    expect(run(rows, ['order_id'])).toStrictEqual([{ order_id: 1 }, undefined, null]);
  });

  test.each([
    ['a class instance', (object) => Object.assign(new (class Account {})(), object)],
    ['an object with a prototype of data', (object) => Object.create(object)],
    ['getters of a class', toInstance],
    [
      'a key that is not enumerable',
      (object) => Object.defineProperties({}, gettersFor(object, false)),
    ],
  ])('leaves no omitted path to be read from %s', (_, form) => {
    const model = { user: form({ id: 1, pin: 7, card: form({ pin: 8 }) }) };
    for (const field of [
      { key: '*', omit: ['user.pin', 'user.card.pin'] },
      { key: 'user', omit: ['pin', '*.pin'] },
      { key: 'user.*', omit: ['pin', 'card.pin'] },
    ]) {
      const { user } = run(model, ['*', field]);
      if (field.key === '*') {
        const alone = run(model, [field]).user;
        expect([alone.pin, alone.card?.pin], JSON.stringify(field)).toEqual([undefined, undefined]);
      }
      expect([user.pin, user.card?.pin], JSON.stringify(field)).toEqual([undefined, undefined]);
    }
  });
});

describe.each(chainRunners)('a chain by %s', (_, run) => {
  test.each(forms)('gives the plain result for %s', (_, form) => {
    for (const chain of chains) {
      expect(outline(run(form(order()), chain))).toStrictEqual(outline(run(order(), chain)));
    }
  });
});

test.each(forms)('expandWildcardFields gives the plain list for %s', (_, form) => {
  for (const fields of lists) {
    expect(expandWildcardFields(fields, form(order()))).toStrictEqual(
      expandWildcardFields(fields, order()),
    );
  }
});

describe('a getter that throws', () => {
  const cause = new Error('no');
  const broken = () => ({
    id: 1,
    get bad() {
      throw cause;
    },
  });
  const model = () => ({ ok: 1, item: broken(), rows: [broken()] });

  // [field, the result beside `ok`, the error's path]
  const cases = [
    ['item.bad', {}, ['item', 'bad']],
    [{ key: 'item.bad', default: 0 }, { item: { bad: 0 } }, ['item', 'bad']],
    [{ key: 'x', path: 'item.bad' }, {}, ['item', 'bad']],
    [{ key: 'item', fields: ['bad', 'id'] }, { item: { id: 1 } }, ['item', 'bad']],
    [{ key: 'rows', fields: ['*'] }, { rows: [{ id: 1 }] }, ['rows', 0, 'bad']],
    ['item.*', { item: { id: 1 } }, ['item', 'bad']],
    ['rows.*.bad', { rows: [{}] }, ['rows', 0, 'bad']],
    ['item.bad.*', {}, ['item', 'bad']],
    ['item.*.*', { item: {} }, ['item', 'bad']],
    [{ key: 'item', format: 'camelCase' }, {}, ['item']],
    [{ key: 'item', omit: ['id'], default: 0 }, { item: 0 }, ['item']],
    [{ key: 'item.bad', cases: {}, otherwise: [] }, {}, ['item', 'bad']],
  ];

  describe.each(listRunners)('in %s', (_, run) => {
    test.each(cases)('is handled like a callback: %j', (field, rest, path) => {
      const fields = [field, 'ok'];
      expect(run(model(), fields)).toStrictEqual({ ...rest, ok: 1 });

      const errors = [];
      run(model(), fields, { onError: (error) => errors.push(error) });
      expect(errors).toHaveLength(1);
      for (const error of [errors[0], caught(() => run(model(), fields, { onError: 'throw' }))]) {
        expect(error).toBeInstanceOf(MappingError);
        expect(error.path).toStrictEqual(path);
        expect(error.cause).toBe(cause);
      }
    });

    test('is not read when it is omitted or not named', () => {
      const fields = [
        { key: 'item', omit: ['bad'] },
        { key: 'rows', fields: [{ key: '*', omit: ['bad'] }] },
      ];
      expect(run(model(), fields, { onError: 'throw' })).toStrictEqual({
        item: { id: 1 },
        rows: [{ id: 1 }],
      });
    });

    test('leaves no half of a merge behind', () => {
      expect(run(model(), [{ key: 'item', merge: true }, 'ok'])).toStrictEqual({ ok: 1 });
    });

    test('is not set off by the check for a ref', () => {
      const get = (target, key) => (key in target ? target[key] : broken().bad);
      expect(run(new Proxy({ ok: 1 }, { get }), ['ok'])).toStrictEqual({ ok: 1 });
    });

    test('may be a trap of a proxy', () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      for (const field of [
        'gone.a',
        'gone.*',
        { key: 'gone', fields: ['*'] },
        { key: 'gone', format: 'camelCase' },
      ]) {
        expect(run({ gone: proxy, ok: 1 }, [field, 'ok'])).toStrictEqual({ ok: 1 });
        const expanded = expandWildcardFields([field, 'ok'], { gone: proxy, ok: 1 });
        expect(run({ gone: proxy, ok: 1 }, expanded)).toStrictEqual({ ok: 1 });
        expect(caught(() => run({ gone: proxy }, [field], { onError: 'throw' }))).toBeInstanceOf(
          MappingError,
        );
      }
    });

    function survives(thrown) {
      const source = {
        ok: 1,
        get bad() {
          throw thrown;
        },
      };
      expect(run(source, ['bad', 'ok'])).toStrictEqual({ ok: 1 });
      const error = caught(() => run(source, ['bad'], { onError: 'throw' }));
      expect(error).toBeInstanceOf(MappingError);
      expect(error.cause === thrown).toBe(true);
    }

    test('may throw any kind of value', () => {
      for (const thrown of [undefined, null, 'text', Symbol('s'), Object.create(null)])
        survives(thrown);
    });

    test('may throw an object whose message throws too', () => {
      survives({
        get message() {
          throw cause;
        },
      });
    });
  });

  test.each(cases)('does not stop expandWildcardFields: %j', (field, rest) => {
    const expanded = expandWildcardFields([field, 'ok'], model());
    expect(useTransform(model(), expanded).value).toStrictEqual({ ...rest, ok: 1 });
  });

  test.each(chainRunners)('makes a chain throw, by %s', (_, run) => {
    const error = caught(() =>
      run(model(), (chain) => chain.field('rows').fields((row) => row.all())),
    );
    expect(error).toBeInstanceOf(MappingError);
    expect(error.path).toStrictEqual(['rows', 0, 'bad']);
    expect(error.cause).toBe(cause);
  });
});

test('omit reads a shared object once', () => {
  let reads = 0;
  const row = {
    pin: 7,
    get id() {
      return ++reads;
    },
  };
  useTransform({ rows: nest(11, (value) => [value, value], row) }, [
    { key: 'rows', omit: ['pin'] },
  ]);
  expect(reads).toBeLessThan(10);
});
