import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { kinds, type User, user } from './sources.js';

const from = map(kinds);

expectType<{ either: string }>(from.field('either').required().value());
expectType<{ nullableUser: { id: number } }>(from.field('nullableUser.id').required().value());
expectType<{ first: User }>(from.path('first', 'users.0').required().value());
expectType<{ holes: User[] }>(from.field('holes.*').required().value());
expectType<{ mystery: NonNullable<unknown> }>(from.field('mystery').required().value());
expectType<{ users: User }>(
  from
    .field('users')
    .map((users) => users.at(0))
    .required()
    .value(),
);
expectType<{ either: number }>(
  from
    .field('either')
    .required()
    .map((text) => text.length)
    .value(),
);

// A missing model is an error too.
expectType<{ id: number; login?: string }>(
  map(user as User | null)
    .field('id')
    .required()
    .field('login')
    .value(),
);

// It does nothing in the empty form, or on the way back.
expectType<{ either: string | null }>(from.field('either').required().getEmpty());
expectType<{ either: string | null }>(from.field('either').default(null).required().getEmpty());
expectType<(source: { either: string }) => { either: string }>(
  from.field('either').required().reverse().build(),
);
