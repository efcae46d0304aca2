import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type Role, type User, type UserId } from './sources.js';

const from = map(kinds);
type Id = { id: number };

expectType<{ user: Id }>(
  from
    .field('user')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ optionalUser?: Id }>(
  from
    .field('optionalUser')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ nullableUser: Id | null }>(
  from
    .field('nullableUser')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ expandable: string | Id | null }>(
  from
    .field('expandable')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ shape: { id: number; radius?: number } }>(
  from
    .field('shape')
    .fields((s) => s.pick('id', 'radius'))
    .value(),
);
expectType<{ counts: { stars?: number } }>(
  from
    .field('counts')
    .fields((c) => c.pick('stars'))
    .value(),
);
expectType<{ headers: { host: 'a' | 'b'; accept?: string } }>(
  from
    .field('headers')
    .fields((h) => h.pick('host', 'accept'))
    .value(),
);
expectType<{ codes: { ok: string } }>(
  from
    .field('codes')
    .fields((c) => c.field('200').rename('ok'))
    .value(),
);
expectType<{ money: { major_units: number } }>(
  from
    .field('money')
    .fields((m) => m.pick('major_units'))
    .value(),
);
expectType<{ lookup: { size: number } }>(
  from
    .field('lookup')
    .fields((m) => m.pick('size'))
    .value(),
);
expectType<{ date: { year: number } }>(
  from
    .field('date')
    .fields((d) => d.compute('year', (date) => date.getFullYear()))
    .value(),
);
expectType<{ anything: Any }>(
  from
    .field('anything')
    .fields((a) => a.pick('id'))
    .value(),
);

declare const branded: { owner: UserId | Role | User };
expectType<{ owner: UserId | Role | Id }>(
  map(branded)
    .field('owner')
    .fields((u) => u.pick('id'))
    .value(),
);

// Arrays of any depth
expectType<{ users: Id[] }>(
  from
    .field('users')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ frozen: Id[] }>(
  from
    .field('frozen')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ grid: Id[][] }>(
  from
    .field('grid')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ holes: (Id | null)[] }>(
  from
    .field('holes')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ optionalUsers?: Id[] }>(
  from
    .field('optionalUsers')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ nullableUsers: Id[] | null }>(
  from
    .field('nullableUsers')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ pair: [Id, { id: number; radius: number }] }>(
  from
    .field('pair')
    .fields((p) => p.pick('id', 'radius'))
    .value(),
);

declare const oneOrMany: { to: User | User[] };
expectType<{ to: Id | Id[] }>(
  map(oneOrMany)
    .field('to')
    .fields((u) => u.pick('id'))
    .value(),
);

// A missing value gives nothing, even where the list reads only from elsewhere.
expectType<{ optionalUser?: { role: Role } }>(
  from
    .field('optionalUser')
    .fields((u) => u.path('role', 'role'))
    .value(),
);
expectType<{ nullableUser: { login: string } | null }>(
  from
    .field('nullableUser')
    .fields((u) => u.field('login').default(''))
    .value(),
);

// Recursive types
expectType<{ tree: { parent: Id | null; children: { children: Id[] }[] } }>(
  from
    .field('tree')
    .fields((tree) =>
      tree
        .field('parent')
        .fields((above) => above.pick('id'))
        .field('children')
        .fields((child) => child.field('children').fields((leaf) => leaf.pick('id'))),
    )
    .value(),
);

// A second list works on the result of the first.
expectType<{ user: { key: number } }>(
  from
    .field('user')
    .fields((u) => u.field('id').rename('key').pick('login'))
    .fields((u) => u.pick('key'))
    .value(),
);

// A reusable chain takes any value that fits its source, and is its own root.
const toId = map<{ id: number }>().pick('id');
expectType<{ user: Id }>(from.field('user').fields(toId).value());
expectType<{ grid: Id[][] }>(from.field('grid').fields(toId).value());
expectType<{ shapes: Id[] }>(from.field('shapes').fields(toId).value());
expectType<{ expandable: string | Id | null }>(from.field('expandable').fields(toId).value());
expectType<{ users: { name: string }[] }>(
  from.field('users').fields(map<User>().path('name', 'login')).value(),
);
expectType<{ user: Id }>(
  from
    .field('user')
    .fields(() => toId)
    .value(),
);

const toLabel = map<User, { prefix: string }>().compute(
  'label',
  (u, { context }) => context.prefix + u.login,
);
expectType<{ user: { label: string } }>(
  map(kinds, { prefix: '@', more: 1 }).field('user').fields(toLabel).value(),
);

// Its output shows what it copies, also the keys that its own source lacks.
expectType<{ user: { key: number; login: string } }>(
  from.field('user').fields(map<Id>().all().field('id').rename('key')).value(),
);

// Elements that may be missing
declare const gaps: { list: (User | undefined)[]; short: [User, User?] };
expectType<{ list: (Id | undefined)[] }>(
  map(gaps)
    .field('list')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ short: [Id, Id?] }>(
  map(gaps)
    .field('short')
    .fields((u) => u.pick('id'))
    .value(),
);

// A callback that chooses between chains
expectType<{ user: Id | { login: string } }>(
  from
    .field('user')
    .fields((u) => (kinds.fixed ? u.pick('id') : u.pick('login')))
    .value(),
);
