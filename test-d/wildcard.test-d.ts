import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type User } from './sources.js';

const from = map(kinds);

// The same kind of container, key by key
expectType<{ tags: string[] }>(from.field('tags.*').value());
expectType<{ users: { id: number }[] }>(from.field('users.*.id').value());
expectType<{ users: { id: number }[] }>(from.field('users[*].id').value());
expectType<{ frozen: { id: number }[] }>(from.field('frozen.*.id').value());
expectType<{ grid: { id: number }[][] }>(from.field('grid.*.*.id').value());
expectType<{ point: [number, string] }>(from.field('point.*').value());
expectType<{ pair: [{ id: number }, { id: number }] }>(from.field('pair.*.id').value());
expectType<{ counts: { [key: string]: number } }>(from.field('counts.*').value());
expectType<{ byName: { [key: string]: { id: number } } }>(from.field('byName.*.id').value());
expectType<{ byId: { [key: number]: { id: number } } }>(from.field('byId.*.id').value());
expectType<{ byState: { open: { id: number }; closed: { id: number } } }>(
  from.field('byState.*.id').value(),
);
expectType<{ user: { id: number; login: string } }>(from.field('user.*').value());
expectType<{ codes: { 200: string; 404?: User } }>(from.field('codes.*').value());
expectType<{ headers: { [name: string]: string; host: 'a' | 'b' } }>(
  from.field('headers.*').value(),
);
expectType<{ tree: { children: { children: { id: number }[] }[] } }>(
  from.field('tree.children.*.children.*.id').value(),
);

// A container that may be missing
expectType<{ optionalUsers?: { id: number }[] }>(from.field('optionalUsers.*.id').value());
expectType<{ nullableUsers?: { id: number }[] }>(from.field('nullableUsers.*.id').value());
expectType<{ nullableUser?: { id: number; login: string } }>(from.field('nullableUser.*').value());

// A match that gives nothing leaves an object, and keeps its place in an array.
expectType<{ shapes: { radius?: number }[] }>(from.field('shapes.*.radius').value());
expectType<{ holes: ({ id: number } | null)[] }>(from.field('holes.*.id').value());
expectType<{ codes: { 404?: { id: number } } }>(from.field('codes.*.id').value());
declare const gaps: { list: (string | undefined)[]; notes: Record<string, { text?: string }> };
expectType<{ list: (string | null)[] }>(map(gaps).field('list.*').value());
expectType<{ notes: { [key: string]: { text: string } } }>(map(gaps).field('notes.*.text').value());

// Several entries write into one container.
expectType<{ users: { id: number; login: string }[] }>(
  from.pick('users.*.id', 'users.*.login').value(),
);
expectType<{ byName: { [key: string]: { id: number; login: string } } }>(
  from.pick('byName.*.id', 'byName.*.login').value(),
);
expectType<{ users: { id: number; login: number }[] }>(
  from
    .pick('users')
    .field('users.*.login')
    .map((login) => login.length)
    .value(),
);

// Renames
expectType<{ ids: number[] }>(from.field('users.*.id').rename('ids.*').value());
expectType<{ people: { name: string }[] }>(
  from.field('users.*.login').rename('people.*.name').value(),
);
expectType<{ ids: { [key: string]: number } }>(from.field('byName.*.id').rename('ids.*').value());
expectType<{ open: string; closed: string }>(from.field('byState.*.login').rename('*').value());
expectType<{ radii: (number | Record<never, never>)[] }>(
  from.field('shapes.*.radius').rename('radii.*').value(),
);

// Steps apply to each match.
expectType<{ tags: number[] }>(
  from
    .field('tags.*')
    .map((tag) => tag.length)
    .value(),
);
expectType<{ point: [string, string] }>(from.field('point.*').map(String).value());
expectType<{ counts: { [key: string]: boolean } }>(
  from
    .field('counts.*')
    .map((count) => count > 0)
    .value(),
);
expectType<{ shapes: { radius: number }[] }>(from.field('shapes.*.radius').default(0).value());
expectType<{ byName: { [key: string]: { id: number } } }>(
  from
    .field('byName.*')
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ byName: { [key: string]: { id: number } } }>(
  from.field('byName.*').omit('login').value(),
);
expectType<{ grid: User[][] }>(
  from
    .field('grid.*')
    .filter((u) => u.id > 0)
    .value(),
);
expectType<{ holes: (number | null)[] }>(
  from
    .field('holes.*')
    .mapPresent((u) => u.id)
    .value(),
);
from.field('user.*').map((value) => expectType<string | number>(value));
from.field('shapes.*.radius').map((value) => expectType<number | undefined>(value));
from.field('byName.*').map((value) => expectType<User>(value));
from.field('anything.*.a').map((value) => expectType<Any>(value));
