import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile, map, useTransform } from '../../src/index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapUsed() {
  // The second collection frees the names that only the first one's garbage held.
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

const dictionary = (count: number, nameOf: (index: number) => string) => {
  const result = Object.create(null);
  for (let index = 0; index < count; index++) result[nameOf(index)] = index;
  return result;
};

test.each([
  ['a million keys in small objects', 100_000, 10, 0],
  ['objects of one key', 100_000, 1, 0],
  ['a million keys in large objects', 4, 250_000, 0],
  ['long keys', 300, 2, 50_000],
])('%s leave under 16 MB behind', (_, objects, keys, padding) => {
  const mappers = [
    compile(['*'], { format: 'camelCase' }),
    compile(['a'], { format: 'kebab-case' }),
  ];
  const tail = 'x'.repeat(padding);
  const feed = (id: number) => {
    const a = dictionary(keys, (index) => `key_${id}_${index}${tail}`);
    if (id % 2) mappers[0](a);
    else mappers[1]({ a });
  };
  const before = heapUsed();
  for (let id = 0; id < objects; id++) feed(id);
  expect(heapUsed() - before).toBeLessThan(16e6);
  expect(mappers.map((run) => run({ a: { b_c: 1 } }))).toEqual([
    { a: { bC: 1 } },
    { a: { 'b-c': 1 } },
  ]);
});

test('shapes that are hot enough for generated code leave under 16 MB behind', () => {
  const run = compile(['a'], { format: 'camelCase' });
  const before = heapUsed();
  let most = 0;
  for (let id = 0; id < 2000; id++) {
    const a = dictionary(20, (index) => `key_${id}_${index}`);
    for (let use = 0; use < 40; use++) run({ a });
    if (id % 100 === 0) most = Math.max(most, heapUsed() - before);
  }
  expect(most).toBeLessThan(16e6);
});

test('distinct paths leave under 16 MB behind', () => {
  const before = heapUsed();
  for (let id = 0; id < 200_000; id++) compile([`rows.*.key_${id}.value`]);
  expect(heapUsed() - before).toBeLessThan(16e6);
});

const base = map({ key_0: 1 });

test.each([
  [
    'one-shot chains',
    (key) =>
      map({ [key]: 1 })
        .pick({ id: key })
        .value(),
  ],
  ['branches of one chain', (key) => base.pick({ id: key }).value()],
  ['lists', (key) => useTransform({ [key]: 1 }, [{ key, newKey: 'id' }]).value],
])('%s with ever-new keys leave under 16 MB behind', (_, run) => {
  const before = heapUsed();
  for (let id = 0; id < 30_000; id++) run(`key_${id}`);
  expect(heapUsed() - before).toBeLessThan(16e6);
  expect(run('key_0')).toEqual({ id: 1 });
});

test('a shared plan holds on to no model, callback, default or context', async () => {
  const held = [];
  const watched = (value) => held.push(new WeakRef(value)) && value;
  // In a function of its own, or the test's frame would hold the last round.
  const round = () => {
    const [model, context, fallback, call] = [{ a: {} }, {}, new Date(), () => ({})].map(watched);
    map(model, context).all().field('b').default(fallback).extend(call).format('camelCase').value();
    useTransform(model, [{ key: 'b', default: fallback, mapping: call }], { context });
  };
  for (let count = 0; count < 300; count++) round();
  // A `WeakRef` keeps its target until the task ends.
  await new Promise((resolve) => setTimeout(resolve));
  heapUsed();
  expect(held.filter((weak) => weak.deref())).toEqual([]);
});
