import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type Role, shape, type User, type UserId, user } from './sources.js';

const from = map(kinds);

expectType<{ to: number }>(from.compute('to', (k) => k.id + 1).value());
expectType<{ to?: string }>(from.compute('to', (k) => k.optional).value());
expectType<{ to: string | null }>(from.compute('to', (k) => k.nullable).value());
expectType<{ to: 'open' | 'closed' }>(from.compute('to', (k) => k.state).value());
expectType<{ to: 'few' | 'many' }>(from.compute('to', (k) => (k.id > 1 ? 'many' : 'few')).value());
expectType<{ to: 'user' }>(from.compute('to', () => 'user' as const).value());
expectType<{ to: readonly User[] }>(from.compute('to', (k) => k.frozen).value());
expectType<{ a: UserId; b: Role; c: Date }>(
  from
    .compute('a', (k) => k.userId)
    .compute('b', (k) => k.role)
    .compute('c', (k) => k.date)
    .value(),
);
expectType<{ to: Promise<number> }>(from.compute('to', async (k) => k.id).value());
expectType<{ to: () => number }>(from.compute('to', (k) => () => k.id).value());
expectType<{ to: Any }>(from.compute('to', (k) => k.anything).value());
expectType<{ to?: unknown }>(from.compute('to', (k) => k.mystery).value());
expectType<{ id: number }>(
  from
    .pick('id')
    .compute('to', () => undefined)
    .value(),
);
expectType<{ a: { b: number; c: Role } }>(
  from
    .compute('a.b', (k) => k.id)
    .compute('a.c', (k) => k.role)
    .value(),
);

// The new field is open.
expectType<{ to: string }>(
  from
    .compute('to', (k) => k.either)
    .default('')
    .value(),
);
expectType<{ to: { id: number }[] }>(
  from
    .compute('to', (k) => [...k.lookup.values()])
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ low: number }>(
  from
    .compute('to', (k) => ({ low: k.id }))
    .merge()
    .value(),
);

// Groups
expectType<{ to: { id: number; optional?: string } }>(
  from.group('to', (b) => b.pick('id', 'optional')).value(),
);
expectType<{ to: { optional?: string } }>(from.group('to', (b) => b.pick('optional')).value());
expectType<{ a: { b: { id: number } } }>(from.group('a.b', (b) => b.pick('id')).value());
expectType<{ a: { b: { date: Date } } }>(
  from.group('a', (a) => a.group('b', (b) => b.pick('date'))).value(),
);
expectType<{ to: { id: number; role: Role } }>(
  from
    .group('to', (b) => b.pick('id'))
    .field('role')
    .rename('to.role')
    .value(),
);
expectType<{ to: { radius?: number } }>(
  map(shape)
    .group('to', (b) => b.pick('radius'))
    .value(),
);
expectType<{ to: { id: number; login: string } }>(
  map(user)
    .group('to', (b) => b.all())
    .value(),
);
expectType<{ to: { id: number } }>(from.group('to', map<{ id: number }>().pick('id')).value());
expectType<{ users: { to: { id: number; role: Role } }[] }>(
  from
    .field('users')
    .fields((u) => u.group('to', (b) => b.pick('id').path('role', 'role')))
    .value(),
);
expectType<{ to: number }>(
  from
    .group('to', (b) => b.pick('id'))
    .map((group) => group.id)
    .value(),
);
