import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Kinds,
  kinds,
  type Role,
  type Tree,
  type User,
  type UserId,
  user,
} from './sources.js';

const reusable = map<Kinds>();
const from = map(kinds);
type EmptyId = { id: number | null };

// Each key is there, with null where there is no default.
expectType<EmptyId>(reusable.pick('id').getEmpty());
expectType<EmptyId>(from.pick('id').getEmpty());
expectType<{ optional: string | null; either: string | null }>(
  reusable.pick('optional', 'either').getEmpty(),
);
expectType<{ userId: UserId | null; role: Role | null; date: Date | null }>(
  reusable.pick('userId', 'role', 'date').getEmpty(),
);
expectType<{ user: User | null; frozen: readonly User[] | null; tree: Tree | null }>(
  reusable.pick('user', 'frozen', 'tree').getEmpty(),
);
expectType<{ anything: Any; mystery: unknown }>(reusable.pick('anything', 'mystery').getEmpty());
expectType<{ nullableUser: EmptyId }>(reusable.pick('nullableUser.id').getEmpty());
expectType<{ counts: { stars: number | null } }>(reusable.pick('counts.stars').getEmpty());
expectType<{ a: { b: number | null } }>(reusable.field('id').rename('a.b').getEmpty());
expectType<{ to: number[] | null }>(reusable.path('to', 'users.*.id').getEmpty());
expectType<{ tags: string[] | null }>(reusable.field('tags').filter(Boolean).getEmpty());

// Defaults. No callback runs, so one that comes after a default leaves null.
expectType<{ either: string }>(reusable.field('either').default('').getEmpty());
expectType<{ id: number }>(reusable.field('id').default(0).getEmpty());
expectType<{ id: number | 'none' }>(reusable.field('id').default('none').getEmpty());
expectType<{ optionalUsers: User[] }>(reusable.field('optionalUsers').default([]).getEmpty());
expectType<{ to: boolean | null }>(reusable.compute('to', (k) => k.id > 0).getEmpty());
expectType<{ id: string }>(reusable.field('id').map(String).default('').getEmpty());
expectType<{ id: string | null }>(reusable.field('id').default(0).map(String).getEmpty());

// Nested lists hold their own empty form.
expectType<{ user: EmptyId }>(
  reusable
    .field('user')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ nullableUser: EmptyId }>(
  reusable
    .field('nullableUser')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ expandable: EmptyId }>(
  from
    .field('expandable')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ user: { login: string } }>(
  reusable.field('user').fields(map<User>().field('login').default('')).getEmpty(),
);
expectType<{ to: EmptyId }>(reusable.group('to', (b) => b.pick('id')).getEmpty());
expectType<EmptyId>(
  reusable
    .field('nullableUser')
    .fields((u) => u.pick('id'))
    .merge()
    .getEmpty(),
);

// Only a model, a filter or a default shows that a field is a list.
expectType<{ users: { id: number }[] }>(
  from
    .field('users')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ users: { id: number }[] | EmptyId }>(
  reusable
    .field('users')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ nullableUsers: { id: number }[] | EmptyId }>(
  from
    .field('nullableUsers')
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ users: { id: number }[] }>(
  reusable
    .field('users')
    .filter(Boolean)
    .fields((u) => u.pick('id'))
    .getEmpty(),
);
expectType<{ users: { id: number }[] }>(
  reusable
    .field('users')
    .fields((u) => u.pick('id'))
    .default([])
    .getEmpty(),
);

// Wildcards and merges take their keys from the model.
expectType<{ id: number | null; login: string | null }>(map(user).all().getEmpty());
expectType<{ id?: number | null; login?: string | null }>(map<User>().all().getEmpty());
expectType<{ users: EmptyId[] }>(from.pick('users.*.id').getEmpty());
expectType<{ byName: { [key: string]: EmptyId } }>(from.pick('byName.*.id').getEmpty());
expectType<{ users?: EmptyId[] }>(reusable.pick('users.*.id').getEmpty());
expectType<{ id?: number; login?: string }>(reusable.field('user').merge().getEmpty());

// For an array it is the empty form of one item.
expectType<EmptyId>(map(kinds.users).pick('id').getEmpty());
expectType<EmptyId>(map<User[]>().pick('id').getEmpty());
expectType<EmptyId>(from.scope('users').pick('id').getEmpty());
expectType<EmptyId>(map(kinds.nullableUser).pick('id').getEmpty());

expectType<{ USER_ID: UserId | null; NULLABLE_USER: { ID: number | null } }>(
  reusable
    .pick('userId')
    .field('nullableUser')
    .fields((u) => u.pick('id'))
    .format('CONSTANT_CASE')
    .getEmpty(),
);

// A default that reads the context needs one.
const localised = map<Kinds, { text: string }>()
  .field('either')
  .default(({ text }) => text);
expectType<{ either: string }>(localised.getEmpty({ text: '' }));
expectError(localised.getEmpty());
expectError(
  map<Kinds, { text: string }>()
    .field('user')
    .fields((u) => u.field('login').default(({ text }) => text))
    .getEmpty(),
);
expectType<EmptyId>(map<Kinds, { text: string }>().pick('id').getEmpty());
expectType<{ either: string }>(
  map(kinds, { text: '' })
    .field('either')
    .default(({ text }) => text)
    .getEmpty(),
);

// A step after `.fields()` works on the nested empty object, which is formatted last.
expectType<{ home: { zipCode: string | null } }>(
  map<{ home: { zip_code: string; door_pin: number } }>()
    .field('home')
    .fields((b) => b.pick('zip_code', 'door_pin'))
    .omit('door_pin')
    .format('camelCase')
    .getEmpty(),
);
