import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Kinds, kinds, shape, type User, user } from './sources.js';

const from = map(kinds).pick('id');

expectType<{ id: number; next: number }>(from.extend((k) => ({ next: k.id + 1 })).value());
expectType<{ id: string }>(from.extend((k) => ({ id: String(k.id) })).value());
expectType<{ id: number; login: string }>(from.extend((k) => k.user).value());
expectType<{ id: number; login: boolean }>(
  map(user)
    .all()
    .extend((u) => ({ login: u.login !== '' }))
    .value(),
);
expectType<{ id: number; open: () => number }>(from.extend((k) => ({ open: () => k.id })).value());

// A literal keeps its type, and what the callback builds is mutable.
expectType<{ id: number; kind: 'row'; version: 2; ok: true; meta: { by: 'me' }; ids: number[] }>(
  from
    .extend((k) => ({ kind: 'row', version: 2, ok: true, meta: { by: 'me' }, ids: [k.id] }))
    .value(),
);

// A union of objects stays a union.
const sized = map(shape)
  .extend((s) => (s.kind === 'circle' ? { is: 'round', r: s.radius } : { is: 'flat', w: s.side }))
  .value();
if (sized.is === 'round') expectType<number>(sized.r);
else expectType<number>(sized.w);

// `undefined` writes no key, and a missing result writes none.
expectType<{ id: number; note?: string }>(from.extend((k) => ({ note: k.optional })).value());
expectType<{ id: number | string }>(from.extend((k) => ({ id: k.optional })).value());
expectType<{ id: number; on?: 1 }>(from.extend((k) => k.fixed && { on: 1 }).value());
expectType<{ id: number; login?: string }>(from.extend((k) => k.nullableUser).value());
expectType<{ id: number }>(from.extend(() => undefined).value());
expectType<{ n?: number }>(
  map(user as User | null)
    .extend((u) => ({ n: u.id }))
    .value(),
);

// No format touches its keys or their values.
expectType<{ Id: number; made_at: { in_ms: number } }>(
  from
    .extend((k) => ({ made_at: { in_ms: k.id } }))
    .format('PascalCase')
    .value(),
);

map<Kinds, { rate: number }>()
  .scope('user')
  .extend((current, { root, context }) => {
    expectType<User>(current);
    expectType<Kinds>(root);
    expectType<{ rate: number }>(context);
    return null;
  });

// The empty form and the way back skip it.
const extended = from.extend(() => ({ kind: 'row' }));
expectType<{ id: number | null }>(extended.getEmpty());
expectType<(source: { id: number; kind: 'row' }) => { id: number }>(extended.reverse().build());

expectError(from.extend({ a: 1 }));
expectError(from.extend((k) => k.id));
expectError(from.extend((k) => k.tags));
expectError(from.extend((k) => k.date));
expectError(from.extend(async (k) => ({ id: k.id })));
expectError(extended.default(1));
expectError(extended.rename('to'));
