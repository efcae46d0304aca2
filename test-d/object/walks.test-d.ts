import { expectType } from 'tsd';
import { forEachRight, transform } from '../../src/object/index.js';

declare function of<Value>(): Value;

expectType<string[]>(
  transform(
    { a: 1 },
    (list, value, key) => {
      expectType<string[]>(list);
      expectType<number>(value);
      expectType<'a'>(key);
    },
    of<string[]>(),
  ),
);
expectType<{ total: number }>(transform([1], (sum, n) => (sum.total += n), { total: 0 }));
expectType<number[]>(transform(of<readonly number[]>(), (list, n) => list.push(n)));
expectType<(string | number)[]>(transform(of<[number, string]>()));
expectType<Uint8Array>(transform(of<Uint8Array>()));
expectType<{ a?: number }>(transform(of<{ readonly a: number }>()));
expectType<{ [key: string]: number }>(transform(of<Record<string, number>>()));
expectType<Record<string, unknown>>(transform(null));

// An empty accumulator is open to anything, or to what the callback says.
const list = transform([1], (items, n) => items.push(n), []);
expectType<unknown[]>(list);
const numbers = transform([1], (items: number[], n) => items.push(n), []);
expectType<number[]>(numbers);
const record = transform({ a: 1 }, (values, n, key) => (values[key] = n), {});
expectType<Record<string, unknown>>(record);
const counts = transform(
  { a: 1 },
  (values: Record<string, number>, n, key) => (values[key] = n),
  {},
);
expectType<Record<string, number>>(counts);
expectType<{ a?: number }>(
  transform({ a: 1 }, (values, n) => (values.a = n), of<{ a?: number }>()),
);
expectType<Set<number>>(transform([1], (set, n) => set.add(n), new Set<number>()));

class Rows extends Array<number> {
  total = 0;
}
expectType<Rows>(transform(new Rows()));

expectType<readonly string[] | null>(
  forEachRight(of<readonly string[] | null>(), (value, index, list) => {
    expectType<string>(value);
    expectType<number>(index);
    expectType<readonly string[]>(list);
  }),
);
forEachRight(of<{ a: number; b?: string }>(), (value, key) => {
  expectType<string | number>(value);
  expectType<'a' | 'b'>(key);
});
forEachRight(of<ArrayLike<Date>>(), (value, index) => {
  expectType<Date>(value);
  expectType<number>(index);
});
// A numeric `length` may make any object an array-like.
forEachRight({ length: 2 }, (value, key) => {
  expectType<number | undefined>(value);
  expectType<'length' | number>(key);
});
forEachRight('ab', (letter, index) => {
  expectType<string>(letter);
  expectType<number>(index);
});
forEachRight(of<Record<string, Date> | readonly [1, 2]>(), (value, key) => {
  expectType<Date | 1 | 2>(value);
  expectType<string | number>(key);
});
expectType<null>(forEachRight(null));
