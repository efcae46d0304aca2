import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Cents,
  type Circle,
  kinds,
  type Role,
  type Shape,
  shape,
  type Tree,
  type User,
} from './sources.js';

const from = map(kinds);
const toUser = from.pick('id').path('login', 'user.login');

// The output keeps its own type, and the chain goes on.
expectType<{ id: number; login: string }>(toUser.satisfies<User>().value());
expectType<{ id: number; login: string }>(
  toUser.satisfies<{ id: number | string; bio?: string }>().value(),
);
expectType<{ id: number; login: string }>(toUser.satisfies<Readonly<User>>().value());
expectType<{ id: number; login: string }>(
  toUser.satisfies<Record<string, number | string>>().value(),
);
expectType<{ id: number; login: string; role: Role }>(
  toUser.satisfies<User>().pick('role').value(),
);
expectType<{ id: number; name: string }>(toUser.satisfies<User>().rename('name').value());
expectType<{ ID: number; LOGIN: string }>(
  toUser.format('CONSTANT_CASE').satisfies<{ ID: number }>().value(),
);
expectType<{ users: { id: number }[] }>(
  from
    .field('users')
    .fields((u) => u.pick('id'))
    .satisfies<{ users: readonly { id: number }[] }>()
    .value(),
);
expectType<{ users: { id: number }[] }>(
  from
    .field('users')
    .fields((u) => u.pick('id').satisfies<{ id: number }>())
    .value(),
);
expectType<{ id: number }[]>(map(kinds.users).pick('id').satisfies<{ id: number }[]>().value());
expectType<{ tree: Tree }>(from.pick('tree').satisfies<{ tree: Tree }>().value());
expectType<Shape>(map(shape).all().satisfies<Shape>().value());

expectError(from.pick('id').satisfies<User>());
expectError(from.pick('id').path('login', 'date').satisfies<User>());
expectError(from.pick('id').path('login', 'optional').satisfies<User>());
expectError(from.pick('id').path('login', 'nullable').satisfies<User>());
expectError(from.pick('id').path('login', 'mystery').satisfies<User>());
expectError(toUser.format('PascalCase').satisfies<User>());
expectError(toUser.satisfies<{ id: Cents }>());
expectError(toUser.satisfies<{ login?: number }>());
expectError(toUser.satisfies<Record<string, number>>());
expectError(toUser.satisfies<User[]>());
expectError(toUser.satisfies<string>());
expectError(from.pick('user.id').satisfies<{ user: User }>());
expectError(from.pick('users.*.id').satisfies<{ users: User[] }>());
expectError(from.pick('frozen').satisfies<{ frozen: User[] }>());
expectError(from.pick('tags').satisfies<{ tags: [string] }>());
expectError(map(shape).all().satisfies<Circle>());
expectError(map(shape).all().omit('side').satisfies<Shape>());
