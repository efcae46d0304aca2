import { expectError, expectType } from 'tsd';
import { map, type Output } from '../src/index.js';
import {
  type Any,
  type Kinds,
  kinds,
  type Role,
  type Shape,
  type Tree,
  type User,
  type UserId,
  user,
} from './sources.js';

const from = map<Kinds>();

// From the output back to the part of the source that was read
expectType<(source: { id: number }) => { id: number }>(from.pick('id').reverse().build());
expectType<(source: { to?: string | null }) => { either?: string | null }>(
  from.field('either').rename('to').reverse().build(),
);
expectType<(source: { a: { b: UserId; c: Role } }) => { userId: UserId; role: Role }>(
  from.field('userId').rename('a.b').field('role').rename('a.c').reverse().build(),
);
expectType<(source: { a: number; b: string }) => { user: { id: number; login: string } }>(
  from.field('user.id').rename('a').path('b', 'user.login').reverse().build(),
);
expectType<(source: { id?: string }) => { nullableUser?: { login: string } }>(
  from.field('id').scope('nullableUser.login').reverse().build(),
);
expectType<(source: { to: number }) => { 'cpu.max': number }>(
  from.field('cpu\\.max').rename('to').reverse().build(),
);
expectType<(source: { to: string }) => { codes: { 200: string } }>(
  from.field('codes.200').rename('to').reverse().build(),
);
expectType<(source: { x: number; y: string }) => { point: [number, string] }>(
  from.path('x', 'point[0]').path('y', 'point.1').reverse().build(),
);
expectType<(source: { login: string }) => { user: { login: string } }>(
  from.scope('user').pick('login').reverse().build(),
);
expectType<(source: { key: number }[]) => { id: number }[]>(
  map<User[]>().field('id').rename('key').reverse().build(),
);
expectType<(source: { key: number }) => { id: number }>(
  map(user).field('id').rename('key').reverse().build(),
);
expectType<{ date: Date; frozen: readonly User[]; tree: Tree; anything: Any }>(
  from.pick('date', 'frozen', 'tree', 'anything').reverse().build()(kinds),
);

// Nesting, groups and merges
expectType<(source: { by: { name: string } | null }) => { nullableUser: { login: string } | null }>(
  from
    .field('nullableUser')
    .rename('by')
    .fields((u) => u.field('login').rename('name'))
    .reverse()
    .build(),
);
expectType<(source: { users: { name: string }[] }) => { users: { login: string }[] }>(
  from.field('users').fields(map<User>().field('login').rename('name')).reverse().build(),
);
expectType<(source: { to: { id: number; role: Role } }) => { id: number; role: Role }>(
  from
    .group('to', (b) => b.pick('id', 'role'))
    .reverse()
    .build(),
);
expectType<(source: { login: string }) => { user: { login: string } }>(
  from
    .field('user')
    .fields((u) => u.pick('login'))
    .merge()
    .reverse()
    .build(),
);
expectType<(source: { login?: string }) => { nullableUser?: { login: string } }>(
  from
    .field('nullableUser')
    .fields((u) => u.pick('login'))
    .merge()
    .reverse()
    .build(),
);

// A formatted key goes back to the very key it came from.
type Row = { posXY: number; owner_info: { avatar_url: string }; by_tag: Record<string, number> };
const camel = map<Row>().format('camelCase');
expectType<(source: { posXy: number }) => { posXY: number }>(camel.pick('posXY').reverse().build());
expectType<
  (source: { ownerInfo: { avatarUrl: string } }) => { owner_info: { avatar_url: string } }
>(
  camel
    .field('owner_info')
    .fields((b) => b.pick('avatar_url'))
    .reverse()
    .build(),
);
expectType<{ by_tag: { [key: string]: number } }>(
  camel.field('by_tag').keepKeys().reverse().build()({ byTag: {} }),
);

// Inverses are used, computed fields skipped, and defaults kept as values.
expectType<(source: { id: string }) => { id: number }>(
  from.field('id').map(String, Number).reverse().build(),
);
expectType<(source: { either?: Date | null }) => { either?: string | null }>(
  from
    .field('either')
    .mapPresent(
      (text) => new Date(text),
      (date) => date.toISOString(),
    )
    .reverse()
    .build(),
);
expectType<(source: { state: boolean }) => { state: 'open' | 'closed' }>(
  from
    .field('state')
    .map(
      (state) => state === 'open',
      (open) => (open ? 'open' : 'closed'),
    )
    .reverse()
    .build(),
);
expectType<(source: { id: number; to: boolean }) => { id: number }>(
  from
    .pick('id')
    .compute('to', (k) => k.id > 0)
    .reverse()
    .build(),
);
expectType<(source: { either: string }) => { either: string }>(
  from.field('either').default('').reverse().build(),
);
expectType<(source: { holes: User[] }) => { holes: User[] }>(
  from
    .field('holes')
    .filter((u) => u !== null)
    .reverse()
    .build(),
);
expectType<{ user: { id: number } }>(from.field('user').omit('login').reverse().build()({ user }));

// A body with only some of the keys
const edit = from.field('id').rename('key').map(String, Number).path('name', 'user.login');
expectType<{ id?: number; user?: { login: string } }>(
  edit.reverse<Partial<Output<typeof edit>>>().build()({}),
);
expectType<{ user: { login: string } }>(edit.reverse<{ name: string }>().build()({ name: '' }));
expectError(edit.reverse<{ name: number }>());

// The result is a reusable chain.
expectType<{ id: number; user: { login: string }; size: number }>(
  edit
    .reverse()
    .compute('size', (body) => body.name.length)
    .build()({ key: '', name: '' }),
);
expectType<(source: { id: number }) => { key: number }>(
  from.field('id').rename('key').reverse().reverse().build(),
);
expectError(map(user).pick('id').reverse().value());

// What cannot be undone
expectError(from.field('id').map(String).reverse());
expectError(from.field('either').mapPresent(Number).reverse());
expectError(
  from
    .field('users')
    .fields((u) => u.field('id').map(String))
    .reverse(),
);
expectError(from.all().reverse());
expectError(from.pick('users.*.id').reverse());
expectError(from.path('to', 'users.*.id').reverse());
expectError(from.field('user').merge().reverse());
expectError(
  from
    .field('users')
    .fields((u) => u.path('role', 'role'))
    .reverse(),
);
expectError(from.pick('id').field('role').rename('id').reverse());
expectError(from.scope('users').pick('id').reverse());
expectError(
  map<Shape>()
    .match('kind', { circle: (b) => b }, (b) => b)
    .reverse(),
);
expectError(camel.pick('owner_info').reverse());
expectError(from.field('id').map(String, (text) => text));

// A PATCH body is partial at any depth.
const deep = map<{ a: { x_y: number; z: string }; at: Date }>().pick('at', {
  a: { x: 'a.x_y', z: 'a.z' },
});
expectType<{ a?: { x_y: number } }>(deep.reverse<{ a?: { x?: number } }>().build()({}));
expectError(deep.reverse<{ a?: { x?: string } }>());
expectError(deep.reverse<{ at?: { getTime?: () => number } }>());

// A number would make an array of a dictionary, but for the first key of a path.
expectError(from.field('byId.1').rename('top').reverse());
expectType<{ byId?: { 1: User } }>(
  from
    .field('byId')
    .fields((b) => b.pick({ top: '1' }))
    .merge()
    .reverse()
    .build()({}),
);
