import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { gives } from './check.js';

const post = {
  id: 1,
  note: null,
  user: { id: 9, name: 'Ada' },
  tags: [
    { name: 'bug', color: 'red' },
    { name: 'ui', color: 'blue' },
  ],
};

describe('.field() and .pick()', () => {
  test.each([
    ['id', { id: 1 }],
    ['note', { note: null }],
    ['missing', {}],
    ['note.text', {}],
    ['toString', {}],
    ['user.name', { user: { name: 'Ada' } }],
    ['user.*', { user: post.user }],
    ['tags[0].name', { tags: [{ name: 'bug' }] }],
    ['tags.0.name', { tags: [{ name: 'bug' }] }],
    ['tags.*.name', { tags: [{ name: 'bug' }, { name: 'ui' }] }],
  ])('copy %s', (path, expected) => {
    gives(post, (b) => b.field(path), expected);
    gives(post, (b) => b.pick(path), expected);
  });

  test('a backslash keeps a dot in a key', () => {
    gives({ 'a.b': 1, a: { b: 2 } }, (b) => b.field('a\\.b'), { 'a.b': 1 });
  });

  test('paths add up, and keys come in the order written', () => {
    const result = map(post).pick('user.name', 'id').field('note').pick('user.id').value();
    expect(JSON.stringify(result)).toBe('{"user":{"name":"Ada","id":9},"id":1,"note":null}');
  });

  test('of two writes to one key, the later wins unless it is missing', () => {
    gives(post, (b) => b.pick('id').field('user.id').rename('id'), { id: 9 });
    gives(post, (b) => b.pick('id').field('user.pin').rename('id'), { id: 1 });
  });
});

describe('.all()', () => {
  const user = { id: 1, login: 'ada', home: { city: 'Oslo', zip: 150 } };

  test('copies every own key', () => {
    gives(user, (b) => b.all(), user);
  });

  test('leaves a named key to its step, wherever it stands', () => {
    const expected = { id: 1, name: 'ada', home: user.home };
    gives(user, (b) => b.all().field('login').rename('name'), expected);
    gives(user, (b) => b.field('login').rename('name').all(), expected);
  });

  test('keeps a narrowed key narrow', () => {
    const steps = (b) =>
      b
        .field('home')
        .fields((home) => home.pick('city'))
        .all();
    gives(user, steps, { ...user, home: { city: 'Oslo' } });
  });

  test('copies the getters of a class', () => {
    class Account {
      id = 1;
      get label() {
        return `#${this.id}`;
      }
    }
    gives(new Account(), (b) => b.all(), { id: 1, label: '#1' });
    gives(new Account(), (b) => b.all().pick('label'), { id: 1, label: '#1' });
  });
});

describe('.path()', () => {
  test('reads from the root, or from the current object after a dot', () => {
    const steps = (b) =>
      b.field('user').fields((user) => user.path('post', 'id').path('own', '.id'));
    gives(post, steps, { user: { post: 1, own: 9 } });
  });

  test('collects an array at a *', () => {
    gives(post, (b) => b.path('names', '.tags.*.name'), { names: ['bug', 'ui'] });
  });

  test('writes nothing for a missing value, even if the source has the name', () => {
    gives(post, (b) => b.path('id', 'user.pin'), {});
  });

  test('nests a dotted name, and stays open', () => {
    gives(post, (b) => b.path('by.pin', 'user.pin').default(0), { by: { pin: 0 } });
  });
});

describe('.compute()', () => {
  test('gets the current object, even if the source has the name', () => {
    gives(post, (b) => b.compute('id', ({ id, user }) => id + user.id), { id: 10 });
  });

  test('writes null, and no key for undefined', () => {
    gives(post, (b) => b.compute('a', () => null).compute('b', () => undefined), { a: null });
  });

  test('runs before a default, although the source lacks the name', () => {
    gives(post, (b) => b.compute('count', ({ tags }) => tags.length).default(0), { count: 2 });
    gives(post, (b) => b.compute('text', ({ note }) => note).default(''), { text: '' });
  });
});

describe('.group()', () => {
  test('fills a new object from the current one, even if the source has the name', () => {
    gives(post, (b) => b.group('user', (g) => g.pick('id', 'note')), {
      user: { id: 1, note: null },
    });
  });

  test('is written when it is empty', () => {
    gives(post, (b) => b.group('meta', (g) => g.pick('missing')), { meta: {} });
  });

  test('nests, and stays open', () => {
    const steps = (b) =>
      b.group('a', (a) => a.group('b', (inner) => inner.pick('id'))).map(({ b }) => b.id);
    gives(post, steps, { a: 1 });
  });

  test('takes a reusable chain, whose root is the current object', () => {
    const named = map().path('key', 'id');
    gives(post, (b) => b.field('user').fields((user) => user.group('ref', named)), {
      user: { ref: { key: 9 } },
    });
  });
});

describe('the info of a callback', () => {
  const infoOf = (steps) => {
    const seen = [];
    steps(map(post), (_, info) => seen.push(info)).value();
    return seen;
  };
  const atTop = { current: post, parent: undefined, root: post, context: {} };

  test.each(['map', 'mapPresent'])('of .%s() names the key that was read', (step) => {
    expect(infoOf((b, spy) => b.field('id').rename('key')[step](spy))).toStrictEqual([
      { ...atTop, key: 'id' },
    ]);
  });

  test('of a wildcard names each match', () => {
    const keys = infoOf((b, spy) => b.field('user.*').map(spy)).map(({ key }) => key);
    expect(keys).toEqual(['id', 'name']);
  });

  test('in a list has the element, and the object that holds the list', () => {
    expect(
      infoOf((b, spy) => b.field('tags').fields((tag) => tag.compute('n', spy))),
    ).toStrictEqual(post.tags.map((current) => ({ ...atTop, current, parent: post, key: 'n' })));
  });

  test('in a group is that of the enclosing chain', () => {
    expect(infoOf((b, spy) => b.group('g', (g) => g.compute('n', spy)))).toStrictEqual([
      { ...atTop, key: 'n' },
    ]);
  });

  test('in .fields() has the enclosing object as parent, also for the path "."', () => {
    expect(
      infoOf((b, spy) => b.path('self', '.').fields((self) => self.compute('n', spy))),
    ).toStrictEqual([{ ...atTop, parent: post, key: 'n' }]);
  });

  test('in a reusable chain starts anew', () => {
    expect(infoOf((b, spy) => b.field('user').fields(map().compute('n', spy)))).toStrictEqual([
      { ...atTop, current: post.user, root: post.user, key: 'n' },
    ]);
  });
});
