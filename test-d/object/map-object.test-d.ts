import { expectError, expectType } from 'tsd';
import type { CamelCase } from 'type-fest';
import { mapObject, mapObjectSkip } from '../../src/object/index.js';

declare function of<Value>(): Value;

const counts = { a: 1, b: 2 };

expectType<{ a: string; b: string }>(mapObject(counts, (key, n) => [key, String(n)]));
expectType<{ x_a: number; x_b: number }>(mapObject(counts, (key, n) => [`x_${key}`, n]));
expectType<{ n?: number; text?: string }>(
  mapObject(counts, (key, n) => (key === 'a' ? ['n', n] : ['text', String(n)])),
);
expectType<{ x: 'a' }>(mapObject({ a: 'x' } as const, (key, value) => [value, key]));
expectType<{ [key: string]: number }>(mapObject(counts, (key, n) => [key.toUpperCase(), n]));

// Optional where the mapper may skip, or the source may lack a key.
expectType<{ a?: number; b?: number }>(
  mapObject(counts, (key, n) => (n > 1 ? [key, n] : mapObjectSkip)),
);
expectType<{ a: number; b?: number }>(
  mapObject(of<{ a: number; b?: number }>(), (key, n) => [key, n]),
);
expectType<{ a?: number; b?: number }>(
  mapObject(of<{ a: number } | { b: number }>(), (key, n) => [key, n]),
);
expectType<{ x?: number }>(mapObject(of<Record<string, number>>(), (_key, n) => ['x', n]));

// A key is required when the mapper renames every key alike, and optional when it has a choice.
declare function camel<Key extends string>(key: Key): CamelCase<Key>;
expectType<{ htmlUrl: string; nodeId?: string }>(
  mapObject(of<{ html_url: string; node_id?: string }>(), (key, text) => [camel(key), text]),
);
expectType<{ data_a: number; data_b: number }>(mapObject(counts, (key, n) => [`data_${key}`, n]));
expectType<{ x_a_y: number; x_b_y: number }>(mapObject(counts, (key, n) => [`x_${key}_y`, n]));
expectType<{ 1: string; 2: string }>(mapObject({ 1: '', 2: '' }, (key, text) => [key, text]));
expectType<{ big?: number; small?: number }>(
  mapObject(counts, (_key, n) => [n > 1 ? 'big' : 'small', n]),
);
expectType<{ a?: number; b?: number; x_a?: number; x_b?: number }>(
  mapObject(counts, (key, n) => [n > 1 ? key : `x_${key}`, n]),
);
expectType<{ a?: number; b?: number; A?: number; B?: number }>(
  mapObject(counts, (key, n) => [n > 1 ? key : (key.toUpperCase() as Uppercase<typeof key>), n]),
);

// Records, readonly and empty input.
expectType<{ [key: string]: 1 }>(mapObject(of<Record<string, 1>>(), (key, n) => [key, n]));
expectType<{ a: number }>(mapObject(of<{ readonly a: number }>(), (key, n) => [key, n]));
expectType<{ [key: string]: unknown }>(mapObject({}, (key, value) => [key, value]));

// The target.
expectType<{ id: string; a: number; b: number }>(
  mapObject(counts, (key, n) => [key, n], { target: { id: '', a: '' } }),
);
expectType<{ a: string | number; b?: number }>(
  mapObject(counts, (key, n) => (n ? [key, n] : mapObjectSkip), { target: { a: '' } }),
);
expectType<{ [key: string]: string | number; id: string | number }>(
  mapObject(counts, (key, n) => [key.toUpperCase(), n], { target: { id: '' } }),
);

// A deep mapper meets keys and values of every level.
expectType<{ [key: string]: unknown }>(
  mapObject(
    counts,
    (key, value, source) => {
      expectType<string>(key);
      expectType<unknown>(value);
      expectType<typeof counts>(source);
      return [key, value, { shouldRecurse: false }];
    },
    { deep: true },
  ),
);
expectType<{ x?: unknown }>(mapObject(counts, () => ['x', { y: 1 }], { deep: of<boolean>() }));

expectError(mapObject(null, (key, value) => [key, value]));
expectError(mapObject(counts, (key) => key));
