import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { gives } from './check.js';

const shop = {
  id: 1,
  closed: null,
  sizes: [1, 5, 9],
  owner: { id: 9, name: 'Ada', home: { city: 'Oslo', zip: 150 } },
  items: [
    { sku: 'a', cents: 250 },
    { sku: 'b', cents: 0 },
  ],
  stock: { north: { vans: 2, fuel: 80 }, south: { vans: 5, fuel: 30 } },
};

describe('.rename()', () => {
  test('nests at dots, into one object', () => {
    gives(shop, (b) => b.field('id').rename('ids.shop').field('owner.id').rename('ids.owner'), {
      ids: { shop: 1, owner: 9 },
    });
  });

  test('carries the matches of a wildcard', () => {
    gives(shop, (b) => b.field('stock.*.vans').rename('vans.*'), { vans: { north: 2, south: 5 } });
    gives({ a: 1 }, (b) => b.all().rename('raw.*'), { raw: { a: 1 } });
  });

  test('may stand after other steps, and the last one counts', () => {
    gives(shop, (b) => b.field('id').rename('a').map(String).rename('b'), { b: '1' });
  });
});

describe('.scope() on a field', () => {
  test('takes the value at the path, whatever follows', () => {
    const scoped = (b, path) => b.field('id').scope(path);
    gives(shop, (b) => scoped(b, 'owner'), { id: shop.owner });
    gives(shop, (b) => scoped(b, 'owner.pin').default(0), { id: 0 });
    gives(shop, (b) => scoped(b, 'owner.id').map(String), { id: '9' });
    gives(shop, (b) => scoped(b, 'sizes').filter((n) => n > 1), { id: [5, 9] });
    gives(shop, (b) => scoped(b, 'owner').fields((o) => o.pick('name')), { id: { name: 'Ada' } });
    gives(shop, (b) => scoped(b, 'owner.home').omit('zip'), { id: { city: 'Oslo' } });
    gives(shop, (b) => scoped(b, 'owner.home').merge(), shop.owner.home);
    gives(shop, (b) => scoped(b, 'owner.pin').default(1).map(String), { id: '1' });
  });

  test('starts at the root, or at the current object after a dot', () => {
    const inOwner = (path) => (b) => b.field('owner').fields((o) => o.field('name').scope(path));
    gives(shop, inOwner('id'), { owner: { name: 1 } });
    gives(shop, inOwner('.id'), { owner: { name: 9 } });
  });

  test("a * in it takes the field's own match", () => {
    gives(shop, (b) => b.field('stock.*').scope('stock.*.fuel'), {
      stock: { north: 80, south: 30 },
    });
  });
});

describe('.filter()', () => {
  test('gets the element, the index and the array', () => {
    const differs = (n, index, all) => n !== all[index - 1];
    gives({ xs: [1, 1, 2] }, (b) => b.field('xs').filter(differs), { xs: [1, 2] });
  });

  test('lets a missing array pass', () => {
    gives(shop, (b) => b.field('closed').filter(Boolean).field('gone').filter(Boolean), {
      closed: null,
    });
  });
});

describe('.fields()', () => {
  const pickId = (b) => b.field('x').fields((x) => x.pick('id'));

  test('maps an object, and each element at any depth', () => {
    const row = { id: 1, pin: 7 };
    gives({ x: row }, pickId, { x: { id: 1 } });
    gives({ x: [row, [row]] }, pickId, { x: [{ id: 1 }, [{ id: 1 }]] });
  });

  test('lets null and primitives pass', () => {
    gives({ x: [null, 'cus_1', 0] }, pickId, { x: [null, 'cus_1', 0] });
    gives({ x: null }, pickId, { x: null });
  });

  test('gives nothing for a missing value, and is never a group', () => {
    gives({ id: 1 }, pickId, {});
    const located = (x) => x.path('a', 'id').compute('b', () => 2);
    gives({ id: 1 }, (b) => b.field('x').fields(located), {});
    gives({ id: 1 }, (b) => b.field('x').filter(Boolean).fields(located), {});
    gives({ id: 1 }, (b) => b.field('x').fields(located).default(0), { x: 0 });
    gives({ id: 1, x: {} }, (b) => b.field('x').fields(located), { x: { a: 1, b: 2 } });
  });

  test("a callback's chain shares the root, and a reusable chain has its own", () => {
    const steps = (b) => b.path('id', 'id');
    gives(shop, (b) => b.field('owner').fields(steps), { owner: { id: 1 } });
    gives(shop, (b) => b.field('owner').fields(steps(map())), { owner: { id: 9 } });
  });

  test('a chain with a model is applied to the value, and not to its model', () => {
    gives(shop, (b) => b.field('owner').fields(map({ id: 0 }).pick('id')), { owner: { id: 9 } });
  });

  test('calls its callback once, when the step is added', () => {
    let calls = 0;
    const chain = map(shop)
      .field('items')
      .fields((item) => item.pick(['sku', 'cents'][calls++]));
    expect(calls).toBe(1);
    expect(chain.value()).toEqual({ items: [{ sku: 'a' }, { sku: 'b' }] });
    expect(calls).toBe(1);
  });
});

describe('.map() and .mapPresent()', () => {
  const model = { a: null, c: 0 };
  const each = (step) => (b) =>
    ['a', 'b', 'c'].reduce((chain, key) => chain.field(key)[step](String), b);

  test('.map() is called for null and undefined', () => {
    gives(model, each('map'), { a: 'null', b: 'undefined', c: '0' });
  });

  test('.mapPresent() lets them pass', () => {
    gives(model, each('mapPresent'), { a: null, c: '0' });
  });

  test('apply to each match of a wildcard', () => {
    gives(shop, (b) => b.field('sizes.*').map((n) => n * 2), { sizes: [2, 10, 18] });
    gives(model, (b) => b.all().mapPresent(String), { a: null, c: '0' });
  });
});

describe('.default()', () => {
  test.each([0, false, '', Number.NaN])('keeps the value %s, and takes it as a default', (x) => {
    gives({ x }, (b) => b.field('x').default('none'), { x });
    gives({ a: null }, (b) => b.field('a').default(x).field('b').default(x), { a: x, b: x });
  });

  test('null fills a missing key, and undefined drops a null', () => {
    gives({}, (b) => b.field('a').default(null), { a: null });
    gives({ a: null, b: 1 }, (b) => b.all().default(undefined), { b: 1 });
  });

  test('an array or object is fresh in each result', () => {
    const toRow = map().field('meta').default({ tags: [] }).build();
    toRow({}).meta.tags.push('changed');
    expect(toRow({})).toEqual({ meta: { tags: [] } });
  });

  test('a function is called for each missing value, and for no other', () => {
    let next = 0;
    const chain = map([{}, { id: 7 }, {}])
      .field('id')
      .default(() => next++);
    expect(chain.value()).toEqual([{ id: 0 }, { id: 7 }, { id: 1 }]);
  });
});

describe('.omit()', () => {
  test('takes paths out of an object, or out of each element', () => {
    gives(shop, (b) => b.field('owner').omit('id', 'home.zip'), {
      owner: { name: 'Ada', home: { city: 'Oslo' } },
    });
    gives(shop, (b) => b.field('items').omit('cents'), { items: [{ sku: 'a' }, { sku: 'b' }] });
    gives(shop, (b) => b.field('stock').omit('*.fuel'), {
      stock: { north: { vans: 2 }, south: { vans: 5 } },
    });
  });

  const model = { a: { a: 1, b: 2 }, b: { a: 3, b: 4 }, c: { c: 5 } };

  test('directly after .all() it works on the object', () => {
    gives(model, (b) => b.all().omit('a', 'b.b').omit('c'), { b: { a: 3 } });
  });

  test('after any other wildcard, or a step on the value, it works on each match', () => {
    const expected = { a: { b: 2 }, b: { b: 4 }, c: { c: 5 } };
    gives({ x: model }, (b) => b.field('x.*').omit('a'), { x: expected });
    gives(model, (b) => b.all().default({}).omit('a'), expected);
  });

  test('after .fields() it works on the result', () => {
    const steps = (b) =>
      b
        .field('owner')
        .fields((o) => o.pick('id').field('name').rename('title'))
        .omit('title');
    gives(shop, steps, { owner: { id: 9 } });
  });
});

describe('.merge()', () => {
  test('spreads a value, a nested result or a computed one', () => {
    gives(shop, (b) => b.pick('id').field('owner.home').merge(), { id: 1, ...shop.owner.home });
    gives(
      shop,
      (b) =>
        b
          .field('owner')
          .merge()
          .fields((o) => o.pick('name')),
      { name: 'Ada' },
    );
    gives(shop, (b) => b.compute('x', ({ id }) => ({ key: id })).merge(), { key: 1 });
  });

  test('adds nothing for a missing value, unless there is a default', () => {
    gives(shop, (b) => b.field('closed').merge().field('gone').merge(), {});
    gives(shop, (b) => b.field('closed').default({ open: true }).merge(), { open: true });
  });

  test('the later write wins', () => {
    const owner = (b) => b.field('owner').omit('name', 'home').merge();
    gives(shop, (b) => owner(b.pick('id')), { id: 9 });
    gives(shop, (b) => owner(b).pick('id'), { id: 1 });
  });
});

describe('.scope() on the chain', () => {
  test('starts in a part of the model, and keeps the root', () => {
    gives(shop, (b) => b.scope('owner').pick('id').path('shop', 'id'), { id: 9, shop: 1 });
  });

  test('maps each element of an array', () => {
    gives(shop, (b) => b.scope('items').pick('sku'), [{ sku: 'a' }, { sku: 'b' }]);
  });

  test('gives the defaults where the part is missing', () => {
    gives(shop, (b) => b.scope('closed').pick('id').field('why').default(''), { why: '' });
  });

  test('in a callback it starts at the root, or at the current object after a dot', () => {
    const inOwner = (path) => (b) => b.field('owner').fields((o) => o.scope(path).all());
    gives(shop, inOwner('stock.north'), { owner: shop.stock.north });
    gives(shop, inOwner('.home'), { owner: shop.owner.home });
  });

  test('in a reusable chain it starts at the value', () => {
    gives(shop, (b) => b.field('owner').fields(map().scope('home').pick('zip').path('id', 'id')), {
      owner: { zip: 150, id: 9 },
    });
  });
});

test('.satisfies() changes nothing, and leaves the field open', () => {
  gives(shop, (b) => b.field('id').satisfies().rename('key'), { key: 1 });
});
