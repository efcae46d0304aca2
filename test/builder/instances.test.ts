import { describe, expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { gives as listGives } from '../engine/check.js';
import { failsAt, gives, results } from './check.js';

class Person {
  first_name = 'Ada';
  pw = 'x';
  get full_name() {
    return `${this.first_name} L.`;
  }
}

class Author extends Person {
  get is_author() {
    return true;
  }
  greet() {}
}

class Point {
  pos_x = 1;
}

const data = { first_name: 'Ada', full_name: 'Ada L.' };

// biome-ignore format: one case to a line
describe("a chain copies a class's getters", () => {
  test('in .all(), .omit(), .merge() and a wildcard', () => {
    gives(new Person(), (b) => b.all(), { ...data, pw: 'x' });
    gives(new Person(), (b) => b.all().omit('pw'), data);
    gives({ p: new Person() }, (b) => b.field('p').omit('pw'), { p: data });
    gives({ p: [new Person()] }, (b) => b.all().omit('p.pw'), { p: [data] });
    gives({ p: new Person() }, (b) => b.field('p').merge(), { ...data, pw: 'x' });
    gives({ p: new Person() }, (b) => b.field('p.*'), { p: { ...data, pw: 'x' } });
    gives({ p: new Person() }, (b) => b.field('p').field('p.pw').map(() => '*'), { p: { ...data, pw: '*' } });
  });

  test('also inherited ones, but no methods', () => {
    gives(new Author(), (b) => b.all().omit('pw'), { ...data, is_author: true });
  });

  test('unless they are omitted, and then it does not call them', () => {
    class Lazy {
      id = 1;
      get costly() {
        throw new Error('called');
      }
    }
    gives(new Lazy(), (b) => b.all().omit('costly'), { id: 1 });
    gives({ l: new Lazy() }, (b) => b.field('l').omit('costly'), { l: { id: 1 } });
    failsAt(new Lazy(), (b) => b.all(), ['costly']);
  });

  test('in the empty form', () => {
    expect(map(new Person()).all().omit('pw').getEmpty()).toStrictEqual({ first_name: null, full_name: null });
  });
});

test("a chain's format goes into an instance without methods, and into no other", () => {
  const model = { at: [new Point()], who: new Person(), by: new Author(), on: new Date(0) };
  gives(model, (b) => b.all().format('camelCase'), {
    ...model,
    at: [{ posX: 1 }],
    who: { firstName: 'Ada', pw: 'x', fullName: 'Ada L.' },
  });
});

test('a plain list copies own keys only, and formats no instance, unless it asks', () => {
  listGives(new Person(), ['*'], { first_name: 'Ada', pw: 'x' });
  listGives({ at: new Point() }, ['*'], { at: new Point() }, { format: 'camelCase' });
  listGives(new Person(), ['*'], { ...data, pw: 'x' }, { instances: 'data' });
});

describe('a built-in that keeps its content out of sight', () => {
  const form = new FormData();
  form.set('user_name', 'ada');
  const opaque = [
    form,
    new Blob(['a']),
    new File(['a'], 'a.txt'),
    new URLSearchParams('user_name=ada'),
    new URL('https://example.com/'),
    new Headers({ user_name: 'ada' }),
    new Date(0),
    new Map([['user_name', 1]]),
    new Set([1]),
    new ArrayBuffer(2),
    new Uint8Array(2),
    Buffer.from('ab'),
    new ReadableStream(),
  ];

  test.each(opaque.map((value) => [value.constructor.name, value]))(
    '%s passes .all()',
    (_, body) => {
      const same = (model, steps, at = (result) => result) => {
        for (const result of results(model, steps)) expect(at(result)).toBe(body);
      };
      same(body, (b) => b.all());
      same(body, (b) => b.all().format('snake_case'));
      same(body, (b) =>
        b.all().omit('pw', '**.token').dropNulls().format('camelCase', { deep: false }),
      );
      same(
        [body],
        (b) => b.all(),
        (result) => result[0],
      );
      same(
        { body },
        (b) => b.field('body').fields((inner) => inner.all()),
        (result) => result.body,
      );
      same(
        { body },
        (b) => b.all().omit('**.pw').dropNulls().format('camelCase'),
        (result) => result.body,
      );
      expect(compile(['*'], { format: 'snake_case' })(body)).toBe(body);
    },
  );

  test('has no keys for a renamed .all()', () => {
    gives({ at: new Date(0) }, (b) => b.scope('at').all().rename('keys.*'), { keys: {} });
  });

  test('is refused if it holds an omitted key', () => {
    const { message } = failsAt(form, (b) => b.all().omit('user_name'), []);
    expect(message).toContain('"user_name" cannot be omitted from a FormData');
    failsAt(form, (b) => b.all().omit('**.user_name'), []);
    failsAt({ form }, (b) => b.all().omit('form.user_name'), ['form']);
    failsAt({ form }, (b) => b.field('form').omit('user_name'), ['form']);
  });
});
