import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Kinds,
  kinds,
  Level,
  Role,
  type Shape,
  type Tree,
  type User,
  type UserId,
  user,
} from './sources.js';

const from = map(kinds);

// A default of the value's own type leaves no literal and no `never[]` behind.
expectType<{ optional: string }>(from.field('optional').default('').value());
expectType<{ undefinable: string }>(from.field('undefinable').default('').value());
expectType<{ nullable: string }>(from.field('nullable').default('').value());
expectType<{ either: string }>(from.field('either').default('').value());
expectType<{ id: number }>(from.field('id').default(0).value());
expectType<{ counts: { stars: number } }>(from.field('counts.stars').default(0).value());
expectType<{ shape: { radius: number } }>(from.field('shape.radius').default(0).value());
expectType<{ tags: [string] }>(from.field('tags[0]').default('').value());
expectType<{ optionalUsers: User[] }>(from.field('optionalUsers').default([]).value());
expectType<{ nullableUsers: User[] }>(from.field('nullableUsers').default([]).value());
expectType<{ nullableUsers: User[] }>(
  from
    .field('nullableUsers')
    .default(() => [])
    .value(),
);
expectType<{ nullableUser: User }>(
  from.field('nullableUser').default({ id: 0, login: '' }).value(),
);
expectType<{ expandable: string | User }>(from.field('expandable').default('').value());
expectType<{ codes: { 404: User } }>(from.field('codes.404').default(user).value());
expectType<{ tree: { parent: Tree } }>(from.field('tree.parent').default(kinds.tree).value());

declare const partial: Partial<Kinds>;
const maybe = map(partial);
expectType<{ fixed: boolean }>(maybe.field('fixed').default(false).value());
expectType<{ state: 'open' | 'closed' }>(maybe.field('state').default('open').value());
expectType<{ state: 'open' | 'closed' }>(
  maybe
    .field('state')
    .default(() => 'open')
    .value(),
);
expectType<{ role: Role }>(maybe.field('role').default(Role.Guest).value());
expectType<{ level: Level }>(maybe.field('level').default(Level.Low).value());
expectType<{ userId: UserId }>(maybe.field('userId').default(kinds.userId).value());
expectType<{ date: Date }>(
  maybe
    .field('date')
    .default(() => new Date())
    .value(),
);
expectType<{ lookup: Map<string, User> }>(
  maybe
    .field('lookup')
    .default(() => new Map())
    .value(),
);
expectType<{ frozen: readonly User[] }>(maybe.field('frozen').default([]).value());
expectType<{ point: [number, string] }>(maybe.field('point').default([0, '']).value());
expectType<{ counts: Record<string, number> }>(maybe.field('counts').default({}).value());
expectType<{ shape: Shape }>(
  maybe.field('shape').default({ kind: 'circle', id: 0, radius: 1 }).value(),
);
expectType<{ shapes: Shape[] }>(
  maybe
    .field('shapes')
    .default([{ kind: 'square', id: 0, side: 1 }])
    .value(),
);
expectType<{ anything: Any }>(maybe.field('anything').default(0).value());
expectType<{ mystery: NonNullable<unknown> }>(maybe.field('mystery').default(0).value());

// A default of another type joins the value's.
expectType<{ optional: string | null }>(from.field('optional').default(null).value());
expectType<{ nullable?: string }>(from.field('nullable').default(undefined).value());
expectType<{ nullable?: string }>(from.field('nullable').default(kinds.optional).value());
expectType<{ nullable: string | false }>(from.field('nullable').default(false).value());
expectType<{ state: 'open' | 'closed' | 'unknown' }>(
  maybe.field('state').default('unknown').value(),
);
expectType<{ nullableUser: User | Date }>(from.field('nullableUser').default(kinds.date).value());

// It adds nothing where the value is never missing.
expectType<{ id: number }>(from.field('id').default('none').value());

// A function of the context
expectType<{ nullable: string | Role }>(
  map(kinds, { role: kinds.role })
    .field('nullable')
    .default((context) => context.role)
    .value(),
);

// Steps run in the order written.
from
  .field('either')
  .default('')
  .map((value) => expectType<string>(value));
expectType<{ either: number }>(
  from
    .field('either')
    .map((text) => text?.length)
    .default(0)
    .value(),
);
expectType<{ either: Date | null }>(
  from
    .field('either')
    .mapPresent((text) => new Date(text))
    .default(null)
    .value(),
);
expectType<{ either: string }>(from.field('either').default(null).default('').value());
expectType<{ optionalUsers: { id: number }[] }>(
  from
    .field('optionalUsers')
    .fields((u) => u.pick('id'))
    .default([])
    .value(),
);
expectType<{ optionalUsers: { id: number }[] }>(
  from
    .field('optionalUsers')
    .default([])
    .fields((u) => u.pick('id'))
    .value(),
);
expectType<{ nullableUser: { id: number } }>(
  from
    .field('nullableUser')
    .fields((u) => u.pick('id'))
    .default({ id: 0 })
    .value(),
);
expectType<{ nullableUser: { id: number } }>(
  from
    .field('nullableUser')
    .default(user)
    .fields((u) => u.pick('id'))
    .value(),
);

// A value that cannot be missing never takes its default. The empty form always does.
declare const form: { age: number; bio: string | null; nick?: string };
expectType<{ age: number; bio: string; nick?: string }>(map(form).all().default('').value());
expectType<{ age: number; bio: string | null; nick?: string | null }>(
  map(form).all().default(null).value(),
);
expectType<{ age: number | null }>(map(form).field('age').default(null).getEmpty());
expectType<{ age: string | null }>(map(form).field('age').map(String).default(null).getEmpty());
expectType<{ age: number | null }>(
  map<typeof form | undefined>().field('age').default(null).build()(undefined),
);
