import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Circle,
  kinds,
  Role,
  type Shape,
  type Square,
  type Tree,
  type User,
  type UserId,
} from './sources.js';

const from = map(kinds);
const isCircle = (value: Shape): value is Circle => value.kind === 'circle';

expectType<{ tags: string[] }>(
  from
    .field('tags')
    .filter((tag) => tag !== '')
    .value(),
);
expectType<{ frozen: User[] }>(
  from
    .field('frozen')
    .filter((u) => u.id > 0)
    .value(),
);
expectType<{ point: (string | number)[] }>(
  from
    .field('point')
    .filter((part) => part !== 0)
    .value(),
);
expectType<{ grid: User[][] }>(
  from
    .field('grid')
    .filter((row) => row.length)
    .value(),
);
expectType<{ optionalUsers?: User[] }>(
  from
    .field('optionalUsers')
    .filter((u) => u.id)
    .value(),
);
expectType<{ nullableUsers: User[] | null }>(
  from
    .field('nullableUsers')
    .filter((u) => u.id)
    .value(),
);
expectType<{ tree: { children: Tree[] } }>(
  from
    .field('tree.children')
    .filter((child) => child.id)
    .value(),
);
expectType<{ anything: Any }>(
  from
    .field('anything')
    .filter((item) => item)
    .value(),
);

from.field('users').filter((element, index, array) => {
  expectType<User>(element);
  expectType<number>(index);
  expectType<readonly User[]>(array);
  return true;
});
from.field('anything').filter((element) => expectType<Any>(element));

// What is no array passes unchanged.
declare const lists: { tags: string | string[]; items: unknown[]; ids: UserId[]; roles: Role[] };
expectType<{ tags: string | string[] }>(
  map(lists)
    .field('tags')
    .filter((tag) => tag !== '')
    .value(),
);
expectType<{ ids: UserId[] }>(
  map(lists)
    .field('ids')
    .filter((id) => id !== '')
    .value(),
);

// Type guards, written and inferred
expectType<{ shapes: Circle[] }>(from.field('shapes').filter(isCircle).value());
expectType<{ shapes: Square[] }>(
  from
    .field('shapes')
    .filter((s) => s.kind === 'square')
    .value(),
);
expectType<{ holes: User[] }>(
  from
    .field('holes')
    .filter((u) => u !== null)
    .value(),
);
expectType<{ holes: User[] }>(from.field('holes').filter(Boolean).value());
expectType<{ to: (string | true)[] }>(
  map({ to: [] as (string | boolean | 0 | undefined)[] })
    .field('to')
    .filter(Boolean)
    .value(),
);
expectType<{ holes: (User | null)[] }>(
  from
    .field('holes')
    .filter((u) => u?.id)
    .value(),
);
expectType<{ point: string[] }>(
  from
    .field('point')
    .filter((part) => typeof part === 'string')
    .value(),
);
expectType<{ items: Date[] }>(
  map(lists)
    .field('items')
    .filter((item) => item instanceof Date)
    .value(),
);
expectType<{ items: unknown[] }>(
  map(lists)
    .field('items')
    .filter((item) => item)
    .value(),
);
expectType<{ roles: Role.Admin[] }>(
  map(lists)
    .field('roles')
    .filter((role) => role === Role.Admin)
    .value(),
);

// Steps run in the order written.
expectType<{ shapes: { radius: number }[] }>(
  from
    .field('shapes')
    .filter(isCircle)
    .fields((c) => c.pick('radius'))
    .value(),
);
expectType<{ shapes: Circle[] }>(
  from
    .field('shapes')
    .filter(isCircle)
    .filter((c) => c.radius > 1)
    .value(),
);
expectType<{ users: number }>(
  from
    .field('users')
    .filter((u) => u.id)
    .map((users) => users.length)
    .value(),
);
expectType<{ users: { key: number }[] }>(
  from
    .field('users')
    .fields((u) => u.field('id').rename('key'))
    .filter((u) => u.key > 0)
    .value(),
);
expectType<{ state: string[] }>(
  from
    .field('state')
    .map((state) => state.split(''))
    .filter((letter) => letter !== 'e')
    .value(),
);
expectType<{ nullableUsers: User[] }>(
  from
    .field('nullableUsers')
    .default([])
    .filter((u) => u.id)
    .value(),
);
expectType<{ nullableUsers: User[] }>(
  from
    .field('nullableUsers')
    .filter((u) => u.id)
    .default([])
    .value(),
);

// Of a union of arrays, one that no element can pass leaves no `never[]` behind.
declare const either: { list: User[] | string[] };
expectType<{ list: string[] }>(
  map(either)
    .field('list')
    .filter((item) => typeof item === 'string')
    .value(),
);
