import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import { anything, kinds, type User, user } from './sources.js';

const from = map(kinds);
type Id = { id: number };

// An object gives each path a name.
expectType<{ id: number; by: string }>(from.pick('id', { by: 'user.login' }).value());
expectType<{ a?: string; b: string | null; c?: number }>(
  from.pick({ a: 'optional', b: 'nullable' }, { c: 'users.0.id' }).value(),
);
expectType<{ at: { x: number; deep: { y: string } } }>(
  from.pick({ at: { x: 'point.0', deep: { y: 'point.1' } } }).value(),
);
expectType<{ at: { x: number; y: string } }>(
  from.pick({ 'at.x': 'point.0', 'at.y': 'point.1' }).value(),
);
expectType<{ by?: { id: number; name: string } }>(
  from.pick({ by: { id: 'nullableUser.id', name: 'nullableUser.login' } }).value(),
);
expectType<{ ids: number[]; names?: string[] }>(
  from.pick({ ids: 'users.*.id', names: 'optionalUsers.*.login' }).value(),
);
expectType<{ id: number; name: string }>(map(user).all().pick({ name: 'login' }).value());
expectType<{ user: { name: string } }>(
  from
    .field('user')
    .fields((u) => u.pick({ name: 'login' }))
    .value(),
);
expectType<{ userName: string }>(
  from.pick({ user_name: 'user.login' }).format('camelCase').value(),
);
expectType<{ to?: number | string }>(from.pick({ to: anything as 'id' | 'user.login' }).value());

const names = { key: 'id', by: 'user.login' } as const;
expectType<{ key: number; by: string }>(from.pick(names).value());
expectType<(source: { key: number; by: string }) => { id: number; user: { login: string } }>(
  from.pick(names).reverse().build(),
);

expectError(from.pick({ by: 'user.name' }));
expectError(from.pick({ at: { by: 'usr' } }));
expectError(from.pick({ by: '.user' }));
expectError(from.pick({ 'a.*': 'id' }));
expectError(from.pick({ 'a..b': 'id' }));
expectError(from.pick({ by: 1 }));
expectError(from.pick({ by: user.login }));
expectError(from.pick(['id']));
expectError(from.pick({ ids: 'users.*.id' }).reverse());

// A step on the value applies to each picked field, which keeps its own type.
expectType<{ optional: string | null; optionalUser: User | null; id: number }>(
  from.pick('optional', 'optionalUser', 'id').default(null).value(),
);
expectType<{ state: 'open' | 'closed'; text: string }>(
  map<{ state?: 'open' | 'closed'; note?: string }>()
    .pick('state', { text: 'note' })
    .default('open')
    .build()({}),
);
expectType<{ either: string; by: User }>(
  from.pick('either', { by: 'nullableUser' }).required().value(),
);
expectType<{ id: boolean; either: boolean }>(from.pick('id', 'either').map(Boolean).value());
expectType<{ id: Date; either?: Date | null }>(
  from
    .pick('id', 'either')
    .mapPresent((at) => new Date(at))
    .value(),
);
expectType<{ user: Id; nullableUser: Id | null; list: Id[] }>(
  from
    .pick('user', 'nullableUser', { list: 'users' })
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ user: Id; users: Id[] }>(from.pick('user', 'users').omit('login').value());
expectType<{ holes: User[]; tags: string[] }>(
  from
    .pick('holes', 'tags')
    .filter((item) => item !== null)
    .value(),
);
expectType<{ aB: { c_d: number }; eF: { g_h: number } }>(
  map({ a_b: { c_d: 1 }, e_f: { g_h: 1 } })
    .pick('a_b', 'e_f')
    .keepKeys()
    .format('camelCase')
    .value(),
);
expectType<{ id: number; optional: string }>(from.pick('id').pick('optional').default('').value());

// A callback takes the union of their values.
from.pick('id', { to: 'nullable' }).map((value) => expectType<number | string | null>(value));
from.pick('id', 'either').mapPresent((value) => expectType<number | string>(value));

expectError(from.pick('tags', 'id').filter(() => true));
expectError(from.pick('user', { to: 'id' }).omit('login'));
expectError(from.pick('user', 'id').keepKeys());
expectError(from.pick('user').rename('to'));
expectError(from.pick('user').scope('tree'));
expectError(from.pick('user').merge());
expectError(from.pick().default(1));
