import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Circle,
  type Kinds,
  kinds,
  type Role,
  type Tree,
  type User,
  type UserId,
} from './sources.js';

const from = map(kinds);

expectType<{ to: string }>(from.path('to', 'user.login').value());
expectType<{ to: string }>(from.path('to', '.user.login').value());
expectType<{ to: Kinds }>(from.path('to', '.').value());
expectType<{ a: { b: string } }>(from.path('a.b', 'user.login').value());
expectType<{ to?: string }>(from.path('to', 'optional').value());
expectType<{ to: string | null }>(from.path('to', 'nullable').value());
expectType<{ to?: string }>(from.path('to', 'expandable.login').value());
expectType<{ to?: number }>(from.path('to', 'shape.side').value());
expectType<{ to?: number }>(from.path('to', 'frozen[0].id').value());
expectType<{ to: Circle }>(from.path('to', 'pair[1]').value());
expectType<{ to?: User }>(from.path('to', 'byName.ada').value());
expectType<{ a: 'a' | 'b'; b?: string }>(
  from.path('a', 'headers.host').path('b', 'headers.accept').value(),
);
expectType<{ a: string; b: number }>(from.path('a', 'codes.200').path('b', 'cpu\\.max').value());
expectType<{ a: UserId; b: Role; c: Date }>(
  from.path('a', 'userId').path('b', 'role').path('c', 'date').value(),
);
expectType<{ to?: Tree | null }>(from.path('to', 'tree.parent.parent').value());
expectType<{ to: Any }>(from.path('to', 'anything.a.b').value());
expectType<{ to?: unknown }>(from.path('to', 'mystery').value());

// A * collects the defined values in one flat array.
expectType<{ to: string[] }>(from.path('to', 'users.*.login').value());
expectType<{ to: string[] }>(from.path('to', '.frozen.*.login').value());
expectType<{ to: number[] }>(from.path('to', 'grid.*.*.id').value());
expectType<{ to: number[] }>(from.path('to', 'holes.*.id').value());
expectType<{ to: number[] }>(from.path('to', 'shapes.*.radius').value());
expectType<{ to: User[] }>(from.path('to', 'byName.*').value());
expectType<{ to: (string | number)[] }>(from.path('to', 'point.*').value());
expectType<{ to: (User | null)[] }>(from.path('to', 'holes.*').value());
expectType<{ to?: number[] }>(from.path('to', 'nullableUsers.*.id').value());
expectType<{ to: number[] }>(from.path('to', 'optionalUsers.*.id').default([]).value());
expectType<{ to: Tree[][] }>(from.path('to', 'tree.children.*.children').value());
expectType<{ to: number }>(
  from
    .path('to', 'users.*.id')
    .map((ids) => ids.length)
    .value(),
);
expectType<{ to: { id: number }[] }>(
  from
    .path('to', 'byName.*')
    .fields((u) => u.pick('id'))
    .value(),
);

// In a nested chain a path starts at the root, or after a dot at the current object.
expectType<{ users: { role: Role; name: string }[] }>(
  from
    .field('users')
    .fields((u) => u.path('role', 'role').path('name', '.login'))
    .value(),
);

// A * takes the enclosing match that has the same path.
expectType<{ users: { name: string; all: number[] }[] }>(
  from
    .field('users')
    .fields((u) => u.path('name', 'users.*.login').path('all', 'frozen.*.id'))
    .value(),
);
expectType<{ byName: { [key: string]: { name: string } } }>(
  from
    .field('byName.*')
    .fields((u) => u.path('name', 'byName.*.login'))
    .value(),
);

// `.scope()` on a field
expectType<{ id: string }>(from.field('id').scope('user.login').value());
expectType<{ id?: string }>(from.field('id').scope('nullableUser.login').value());
expectType<{ optional: number }>(from.field('optional').scope('id').value());
expectType<{ to: Date }>(from.field('id').rename('to').scope('date').value());
expectType<{ to: Date }>(from.field('id').scope('date').rename('to').value());
expectType<{ id: string[] }>(
  from
    .field('id')
    .scope('tags')
    .filter((tag) => tag !== '')
    .value(),
);
expectType<{ id: string[] }>(from.field('id').scope('users.*.login').value());
expectType<{ id: { login: string } | null }>(
  from
    .field('id')
    .scope('nullableUser')
    .fields((u) => u.pick('login'))
    .value(),
);
expectType<{ id: string }>(from.field('id').scope('either').default('').value());
expectType<{ id: Any }>(from.field('id').scope('anything.a').value());
expectType<{ user: { id: Role; login: number } }>(
  from
    .field('user')
    .fields((u) => u.field('id').scope('role').field('login').scope('.id'))
    .value(),
);
expectType<{ users: { id: string }[] }>(from.field('users.*.id').scope('users.*.login').value());

// `.scope()` before any field
expectType<{ login: string }>(from.scope('user').pick('login').value());
expectType<{ login: string; role: Role }>(
  from.scope('user').pick('login').path('role', 'role').value(),
);
expectType<{ id: number }[]>(from.scope('users').pick('id').value());
expectType<{ id: number }[]>(from.scope('frozen').pick('id').value());
expectType<{ id: number }[]>(from.scope('byName.*').pick('id').value());
expectType<({ id: number } | null)[]>(from.scope('holes').pick('id').value());
expectType<{ id?: number; login: string }>(
  from.scope('nullableUser').pick('id').field('login').default('').value(),
);
expectType<{ radius: number }>(from.scope('pair[1]').pick('radius').value());
expectType<{ tree: { id: number }[] }>(
  from
    .field('tree')
    .fields((tree) => tree.scope('.children').pick('id'))
    .value(),
);
