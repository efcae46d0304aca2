import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type Role, type Tree, type User, type UserId } from './sources.js';

const from = map(kinds);

expectType<{ to: number }>(from.field('id').rename('to').value());
expectType<{ to?: string }>(from.field('optional').rename('to').value());
expectType<{ to?: string }>(from.field('undefinable').rename('to').value());
expectType<{ to: string | null }>(from.field('nullable').rename('to').value());
expectType<{ to: readonly User[] }>(from.field('frozen').rename('to').value());
expectType<{ to: UserId }>(from.field('userId').rename('to').value());
expectType<{ to: Role }>(from.field('role').rename('to').value());
expectType<{ to: Date }>(from.field('date').rename('to').value());
expectType<{ to: Map<string, User> }>(from.field('lookup').rename('to').value());
expectType<{ to: Tree }>(from.field('tree').rename('to').value());
expectType<{ to: Any }>(from.field('anything').rename('to').value());
expectType<{ to?: unknown }>(from.field('mystery').rename('to').value());
expectType<{ last: number }>(from.field('id').rename('first').rename('last').value());

// What a path reads
expectType<{ to: string }>(from.field('user.login').rename('to').value());
expectType<{ to?: string }>(from.field('nullableUser.login').rename('to').value());
expectType<{ to?: number }>(from.field('shape.radius').rename('to').value());
expectType<{ to?: string }>(from.field('tags[0]').rename('to').value());
expectType<{ to?: User }>(from.field('frozen.3').rename('to').value());
expectType<{ to?: User }>(from.field('grid[0][1]').rename('to').value());
expectType<{ to: string }>(from.field('point[1]').rename('to').value());
expectType<{ to?: number }>(from.field('counts.stars').rename('to').value());
expectType<{ to: 'a' | 'b' }>(from.field('headers.host').rename('to').value());
expectType<{ to: string }>(from.field('codes.200').rename('to').value());
expectType<{ to: number }>(from.field('cpu\\.max').rename('to').value());

declare const tuples: { short: [1, 2?]; open: [1, ...string[]] };
expectType<{ to?: 2 }>(map(tuples).field('short[1]').rename('to').value());
expectType<{ to: 1 }>(map(tuples).field('open[0]').rename('to').value());
expectType<{ to?: string }>(map(tuples).field('open[2]').rename('to').value());

// Dots nest, and add up to one object.
expectType<{ a: { b: { c: number } } }>(from.field('id').rename('a.b.c').value());
expectType<{ 'a.b': number }>(from.field('id').rename('a\\.b').value());
expectType<{ meta: { id: number; note?: string; by: { role: Role; name: string } } }>(
  from
    .field('id')
    .rename('meta.id')
    .field('role')
    .rename('meta.by.role')
    .field('optional')
    .rename('meta.note')
    .field('user.login')
    .rename('meta.by.name')
    .value(),
);
expectType<{ meta?: { note: string } }>(from.field('optional').rename('meta.note').value());
expectType<{ meta?: { a?: string; b?: string } }>(
  from.field('optional').rename('meta.a').field('undefinable').rename('meta.b').value(),
);
expectType<{ at: [number, Role] }>(
  from.field('id').rename('at[0]').field('role').rename('at[1]').value(),
);

// A dotted write adds to what was copied.
expectType<{ user: { id: number; login: string; role: Role } }>(
  from.pick('user').field('role').rename('user.role').value(),
);
expectType<{ user: { id: Role; login: string } }>(
  from.pick('user').field('role').rename('user.id').value(),
);
expectType<{ user: { id: number; login: string; note?: string } }>(
  from.pick('user').field('optional').rename('user.note').value(),
);
expectType<{ nullableUser: { id: number; login: string; role: Role } | { role: Role } }>(
  from.pick('nullableUser').field('role').rename('nullableUser.role').value(),
);
expectType<{ id: { role: Role } }>(from.pick('id').field('role').rename('id.role').value());

// The same key twice: the later type, and the earlier one too if the later may be missing.
expectType<{ id: Role }>(from.pick('id').field('role').rename('id').value());
expectType<{ id: string | null }>(from.pick('id').field('nullable').rename('id').value());
expectType<{ id: number | string }>(from.pick('id').field('optional').rename('id').value());
expectType<{ optional: number }>(from.pick('optional').field('id').rename('optional').value());
expectType<{ optional?: string | User }>(
  from.pick('optional').field('optionalUser').rename('optional').value(),
);
expectType<{ user: number }>(from.pick('user.login').field('id').rename('user').value());
expectType<{ id: Role; role: number }>(
  from.field('id').rename('role').field('role').rename('id').value(),
);
