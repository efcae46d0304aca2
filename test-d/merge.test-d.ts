import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type Role, type Tree, type User, type UserId, user } from './sources.js';

const from = map(kinds);

expectType<{ role: Role; id: number; login: string }>(
  from.pick('role').field('user').merge().value(),
);
expectType<{ id?: number; login?: string }>(from.field('nullableUser').merge().value());
expectType<{ id?: number; login?: string }>(from.field('optionalUser').merge().value());
expectType<{ id: number; login: string }>(from.field('nullableUser').default(user).merge().value());
expectType<{ id?: number; login?: string }>(from.field('byName.ada').merge().value());
expectType<
  { kind: 'circle'; id: number; radius: number } | { kind: 'square'; id: number; side: number }
>(from.field('shape').merge().value());
expectType<{ [key: string]: number }>(from.field('counts').merge().value());
expectType<{ [name: string]: string; host: 'a' | 'b' }>(from.field('headers').merge().value());
expectType<{ 200: string; 404?: User }>(from.field('codes').merge().value());
expectType<{ id: number; parent: Tree | null; children: Tree[] }>(
  from.field('tree').merge().value(),
);
expectType<{ [key: string]: Any }>(from.field('anything').merge().value());

declare const box: { inner: { readonly 'a.b': UserId; date: Date; note: string | undefined } };
expectType<{ 'a.b': UserId; date: Date; note?: string }>(map(box).field('inner').merge().value());

// With other steps
expectType<{ name: string }>(
  from
    .field('user')
    .fields((u) => u.field('login').rename('name'))
    .merge()
    .value(),
);
expectType<{ name?: string }>(
  from
    .field('nullableUser')
    .merge()
    .fields((u) => u.field('login').rename('name'))
    .value(),
);
expectType<{ login: string }>(from.field('user').omit('id').merge().value());
expectType<{ role: Role }>(
  from
    .group('to', (b) => b.pick('role'))
    .merge()
    .value(),
);
expectType<{ role: Role; id: number; login: string }>(
  map({ role: kinds.role, user }).all().field('user').merge().value(),
);
expectType<{ tree: { id?: number } }>(
  from
    .field('tree')
    .fields((tree) => tree.field('parent').omit('parent', 'children').merge())
    .value(),
);

// The later write wins, unless it may be missing.
expectType<{ id: number; login: string }>(
  from.field('role').rename('id').field('user').merge().value(),
);
expectType<{ id: Role; login: string }>(
  from.field('user').merge().field('role').rename('id').value(),
);
expectType<{ id: Role | number; login?: string }>(
  from.field('role').rename('id').field('nullableUser').merge().value(),
);
expectType<{ [key: string]: number | Role; role: number | Role }>(
  from.pick('role').field('counts').merge().value(),
);
expectType<{ [key: string]: number | Role; role: Role }>(
  from.field('counts').merge().pick('role').value(),
);

// A key that only one branch of a callback gives can still be read.
expectType<string | undefined>(
  map(user)
    .compute('more', ({ id, login }) => (id ? { login } : {}))
    .merge()
    .value().login,
);
