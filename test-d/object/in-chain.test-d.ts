import { expectType } from 'tsd';
import { map } from '../../src/index.js';
import {
  defaults,
  defaultsDeep,
  forEachRight,
  invert,
  invertBy,
  mapKeys,
  mapObject,
  mapObjectSkip,
  transform,
  withDefaults,
} from '../../src/object/index.js';

declare const source: {
  counts: { a: number; b: number };
  codes: { open: 'O'; closed: 'C' };
  labels: { kind: 'bug' | 'docs' }[];
  query: { order?: 'asc' | 'desc'; page: { size?: number } };
  extra: { a?: number } | null;
};
const counts = map(source).field('counts');
const codes = map(source).field('codes');
const labels = map(source).field('labels');
const query = map(source).field('query');

expectType<{ counts: { x_a: string; x_b: string } }>(
  counts.map((value) => mapObject(value, (key, n) => [`x_${key}`, String(n)])).value(),
);
expectType<{ counts: { a?: number; b?: number } }>(
  counts.map((value) => mapObject(value, (key, n) => (n ? [key, n] : mapObjectSkip))).value(),
);
expectType<{ counts: { x_a: number; x_b: number } }>(
  counts.map((value) => mapKeys(value, (_n, key) => `x_${key}`)).value(),
);
expectType<{ labels: { bug?: { kind: 'bug' | 'docs' }; docs?: { kind: 'bug' | 'docs' } } }>(
  labels.map((value) => mapKeys(value, 'kind')).value(),
);
expectType<{ counts: { total: number } }>(
  counts.map((value) => transform(value, (sum, n) => (sum.total += n), { total: 0 })).value(),
);
expectType<{ counts: number[] }>(
  counts.map((value) => transform(value, (list: number[], n) => list.push(n), [])).value(),
);
expectType<{ codes: { O: 'open'; C: 'closed' } }>(codes.map((value) => invert(value)).value());
expectType<{ codes: { O: 'open'; C: 'closed' } }>(codes.map(invert).value());
expectType<{ codes: { O: 'open'[]; C: 'closed'[] } }>(
  codes.map((value) => invertBy(value)).value(),
);
expectType<{ query: { order: 'asc' | 'desc'; page: { size?: number } } }>(
  query.map((value) => defaults({ ...value }, { order: 'asc' })).value(),
);
expectType<{ query: { order?: 'asc' | 'desc'; page: { size: number } } }>(
  query.map((value) => defaultsDeep(structuredClone(value), { page: { size: 1 } })).value(),
);
expectType<{ query: { order: 'asc' | 'desc'; page: { size: number } } }>(
  query.map((value) => withDefaults(value, { order: 'asc', page: { size: 1 } })).value(),
);
expectType<{ extra: { a: number } }>(
  map(source)
    .field('extra')
    .map((value) => withDefaults(value, { a: 1 }))
    .value(),
);
expectType<{ labels: { kind: 'bug' | 'docs' }[] }>(
  labels.map((value) => forEachRight(value, (label) => label.kind)).value(),
);

// A later step sees the helper's keys.
expectType<{ countA: number; countB: number }>(
  counts
    .map((value) => mapKeys(value, (_n, key) => `count_${key}`))
    .merge()
    .format('camelCase')
    .value(),
);
