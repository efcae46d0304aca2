import { expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { errorOf } from '../builder/check.js';
import { generationIsForbidden, watchFunction } from '../watch-function.js';

const rows = Array.from({ length: 1000 }, (_, id) => ({
  id,
  pin: 7,
  tags: [{ tag_name: `t${id}` }],
}));

const describe = (start, check = (id) => id) =>
  start
    .scope('page')
    .field('rows')
    .fields((row) =>
      row
        .field('id')
        .map(check)
        .field('tags')
        .fields((tag) => tag.pick('tag_name'))
        .extend((_, { parent, root }) => ({ of: parent.size, v: root.v })),
    )
    .format('camelCase');

const model = { v: 2, page: { size: 1000, rows } };

test.skipIf(generationIsForbidden)('one long call moves to generated code on its way', () => {
  const attempts = watchFunction();
  const result = describe(map()).build()(model);
  attempts.stop();
  expect(attempts.sources.join()).toContain('tagName');
  expect(attempts.errors).toEqual([]);
  expect(result.rows).toStrictEqual(
    rows.map(({ id }) => ({ id, tags: [{ tagName: `t${id}` }], of: 1000, v: 2 })),
  );
});

test('an error late in a long call has its place, and the next call has its own callbacks', () => {
  const failing = (id) => (id === 900 ? id.no.such : id);
  errorOf(() => describe(map(model), failing).value(), ['page', 'rows', 900, 'id']);
  expect(describe(map(model), String).value().rows[900].id).toBe('900');
});

test('built mappers of one shape each keep their own callbacks and keys', () => {
  const [left, right] = [() => ({ a: 1 }), () => ({ b: 2 })].map((extend) =>
    map().pick('id').extend(extend).build(),
  );
  const results = rows.map((row) => [left(row), right(row)]);
  expect(results[999]).toStrictEqual([
    { id: 999, a: 1 },
    { id: 999, b: 2 },
  ]);
});
