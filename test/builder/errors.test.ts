import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { boom } from '../engine/check.js';
import { failsAt, refuses } from './check.js';

const f = (value) => value;

describe('a mistake in a chain is a TypeError at the step', () => {
  test.each([
    ['rename', 'b'],
    ['filter', f],
    ['fields', f],
    ['map', f],
    ['mapPresent', f],
    ['default', 0],
    ['omit', 'b'],
    ['required', undefined],
    ['merge', undefined],
    ['keepKeys', undefined],
  ])('.%s() with no open field', (step, argument) => {
    for (const chain of [map(), map().field('a').extend(f), map().field('a').match('t', {})]) {
      refuses(() => chain[step](argument), `.${step}(): no field is open: call .field() first`);
    }
  });

  test.each([
    [(b) => b.field(), '.field(): the path must be a string, got undefined'],
    [(b) => b.field('a..b'), /^\.field\(\): the path "a\.\.b" is malformed/],
    [(b) => b.field('.a'), /^\.field\(\): .* cannot start with a dot$/],
    [(b) => b.pick(['a', 'b']), '.pick(): the path must be a string, got an array'],
    [(b) => b.path('a'), '.path(): the path must be a string, got undefined'],
    [(b) => b.path('a.*', 'b'), '.path(): the name of a new field cannot hold a *'],
    [(b) => b.compute('*', f), '.compute(): the name of a new field cannot hold a *'],
    [(b) => b.compute('a', 1), '.compute(): the callback must be a function, got 1'],
    [(b) => b.group('a', () => {}), '.group(): expected a chain, got undefined'],
    [(b) => b.match('t'), '.match(): the cases must be an object, got undefined'],
    [(b) => b.match('t', { a: ['id'] }), '.match(): expected a chain, got an array'],
    [(b) => b.match('t', {}, null), '.match(): expected a chain, got null'],
    [(b) => b.match('t.*', {}), '.match(): the key cannot hold a *'],
    [(b) => b.format('camel'), /^\.format\(\): the format must be "camelCase" or .*, got "camel"$/],
    [(b) => b.value(), '.value(): this chain has no model: use map(model) or .build()'],
    [(b) => b.build({ jit: 0 }), '.build(): jit must be a boolean or "eager", got 0'],
    [(b) => b.build({ onError: 'ignore' }), /^\.build\(\): unknown property "onError"/],
    [(b) => b.pick('a').rename('b'), '.rename(): no field is open: call .field() first'],
    [(b) => b.pick('a').merge(), '.merge(): no field is open: call .field() first'],
    [(b) => b.pick('a').scope('b'), '.scope(): no field is open: call .field() first'],
    [(b) => b.scope('a').scope('b'), '.scope(): no field is open: call .field() first'],
    [() => map({}, 'en'), 'map(): the context must be an object, got "en"'],
  ])('%s', (mistake, message) => {
    refuses(() => mistake(map()), message);
  });

  test.each([
    [(a) => a.rename(7), '.rename() on a: the path must be a string, got 7'],
    [(a) => a.rename('b.*'), '.rename() on a: the new path must have as many * as the field'],
    [(a) => a.filter('id'), '.filter(): the callback must be a function, got "id"'],
    [
      (a) => a.fields((tag) => tag.name.trim()),
      ".fields(): the callback gets a chain, and threw: Cannot read properties of undefined (reading 'trim'). A plain function of the value belongs in .mapPresent()",
    ],
    [(a) => a.fields(['id']), '.fields(): expected a chain, got an array'],
    [(a) => a.fields(() => ({ id: 1 })), '.fields(): expected a chain, got an object'],
    [(a) => a.map(), '.map(): the callback must be a function, got undefined'],
    [(a) => a.mapPresent(f, {}), '.mapPresent(): the inverse must be a function, got an object'],
    [(a) => a.omit(['b']), '.omit(): the path must be a string, got an array'],
    [(a) => a.keepKeys('all'), /^\.keepKeys\(\): the depth must be .*"deep", got "all"$/],
  ])('%s', (mistake, message) => {
    refuses(() => mistake(map().field('a')), message);
  });

  test.each([
    (b) => b.field('a').default(undefined),
    (b) => b.field('a').map(f),
    (b) => b.field('a').filter(f),
    (b) => b.field('a').fields(f),
    (b) => b.field('a').omit('b'),
    (b) => b.field('a').scope('b'),
    (b) => b.path('a', 'b'),
    (b) => b.compute('a', f),
    (b) => b.group('a', f),
    (b) => b.all(),
  ])('.scope() after %s', (steps) => {
    refuses(() => steps(map()).scope('c'), /^\.scope\(\) on [a*]: it comes once, on a \.field\(\)/);
  });
});

describe('a callback that throws is a MappingError', () => {
  const shop = { orders: [{ total: '4' }, { total: 7 }], stock: { north: '1', south: 2 } };
  const trimmed = (order) => order.field('total').map((total) => total.trim());

  test('with the place in the source, and the cause', () => {
    const cause = new RangeError('too big');
    const steps = (b) =>
      b
        .field('stock.north')
        .rename('in_north')
        .map(() => {
          throw cause;
        })
        .format('camelCase');
    const error = failsAt(shop, steps, ['stock', 'north']);
    expect(error.message).toBe('Cannot map stock.north: too big');
    expect(error.cause).toBe(cause);
  });

  test.each([
    [(b) => b.compute('n', boom), ['n']],
    [(b) => b.field('orders').filter(boom), ['orders']],
    [(b) => b.field('gone').default(boom), ['gone']],
    [(b) => b.field('gone').default(boom).map(f), ['gone']],
    [(b) => b.field('stock').mapPresent(boom).default(0), ['stock']],
    [(b) => b.field('stock').map(boom).default(0), ['stock']],
    [(b) => b.field('stock.*').map((count) => count.trim()), ['stock', 'south']],
    [(b) => b.path('n', 'stock.south').map(boom), ['stock', 'south']],
    [(b) => b.group('g', (g) => g.field('stock').map(boom)), ['stock']],
    [(b) => b.field('orders').fields(trimmed), ['orders', 1, 'total']],
    [(b) => b.field('orders').fields(trimmed(map())), ['orders', 1, 'total']],
    [(b) => b.field('orders').default([]).fields(trimmed), ['orders', 1, 'total']],
    [(b) => trimmed(b.scope('orders')), ['orders', 1, 'total']],
  ])('in %s', (steps, path) => {
    failsAt(shop, steps, path);
  });

  test('with the index that an element had before the filters', () => {
    const steps = (b) =>
      b
        .field('orders')
        .filter((order) => order.total !== '4')
        .filter(Boolean)
        .fields(trimmed);
    failsAt(shop, steps, ['orders', 1, 'total']);
  });

  test('with the index of the item in an array model', () => {
    failsAt(shop.orders, trimmed, [1, 'total']);
  });

  test('and so is .merge() on a string', () => {
    const error = failsAt(shop, (b) => b.field('stock.north').merge(), ['stock', 'north']);
    expect(error.message).toContain('merge needs a plain object, got "1"');
  });
});
