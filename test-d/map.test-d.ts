import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Cents,
  type Json,
  kinds,
  type Level,
  type Role,
  type Shape,
  type User,
  type UserId,
} from './sources.js';

const from = map(kinds);

// `.map()` is called for null and undefined too.
from.field('id').map((value) => expectType<number>(value));
from.field('optional').map((value) => expectType<string | undefined>(value));
from.field('either').map((value) => expectType<string | null | undefined>(value));
from.field('nullableUser.id').map((value) => expectType<number | undefined>(value));
from.field('shape').map((value) => expectType<Shape>(value));
from.field('shape.radius').map((value) => expectType<number | undefined>(value));
from.field('frozen').map((value) => expectType<readonly User[]>(value));
from.field('tags[0]').map((value) => expectType<string | undefined>(value));
from.field('point[0]').map((value) => expectType<number>(value));
from.field('counts.stars').map((value) => expectType<number | undefined>(value));
from.field('headers.host').map((value) => expectType<'a' | 'b'>(value));
from.field('codes.404').map((value) => expectType<User | undefined>(value));
from.field('cpu\\.max').map((value) => expectType<number>(value));
from.field('userId').map((value) => expectType<UserId>(value));
from.field('level').map((value) => expectType<Level>(value));
from.field('lookup').map((value) => expectType<Map<string, User>>(value));
from.field('json').map((value) => expectType<Json>(value));
from.field('anything').map((value) => expectType<Any>(value));
from.field('mystery').map((value) => expectType<unknown>(value));

expectType<{ id: string }>(from.field('id').map(String).value());
expectType<{ optional: boolean }>(
  from
    .field('optional')
    .map((text) => text !== undefined)
    .value(),
);
expectType<{ nullable?: number }>(
  from
    .field('nullable')
    .map((text) => text?.length)
    .value(),
);
expectType<{ nullableUser: { id: string } }>(from.field('nullableUser.id').map(String).value());
expectType<{ id: Cents }>(
  from
    .field('id')
    .map((id) => id as Cents)
    .value(),
);
expectType<{ id: [number, string] }>(
  from
    .field('id')
    .map((id): [number, string] => [id, ''])
    .value(),
);
expectType<{ id: Any }>(
  from
    .field('id')
    .map((id) => JSON.parse(`${id}`))
    .value(),
);
expectType<{ anything: number }>(from.field('anything').map(Number).value());
expectType<{ mystery: string }>(from.field('mystery').map(String).value());
expectType<{ id: boolean }>(
  from
    .field('id')
    .map(String)
    .map((text) => text.length > 1)
    .value(),
);
expectType<{ users: number[] }>(
  from
    .field('users')
    .fields((u) => u.field('id').rename('key'))
    .map((users) => users.map((u) => u.key))
    .value(),
);

// A generic function keeps the value's type.
const wrap = <Value>(value: Value): Value[] => [value];
expectType<{ role: Role[] }>(from.field('role').map(wrap).value());

// `.mapPresent()` lets null and undefined pass.
from.field('either').mapPresent((value) => expectType<string>(value));
from.field('expandable').mapPresent((value) => expectType<string | User>(value));
from.field('tags[0]').mapPresent((value) => expectType<string>(value));
from.field('userId').mapPresent((value) => expectType<UserId>(value));
from.field('anything').mapPresent((value) => expectType<Any>(value));
from.field('mystery').mapPresent((value) => expectType<NonNullable<unknown>>(value));

const toDate = (text: string): Date => new Date(text);
expectType<{ state: Date }>(from.field('state').mapPresent(toDate).value());
expectType<{ nullable: Date | null }>(from.field('nullable').mapPresent(toDate).value());
expectType<{ optional?: Date }>(from.field('optional').mapPresent(toDate).value());
expectType<{ either?: Date | null }>(from.field('either').mapPresent(toDate).value());
expectType<{ headers?: { date: Date } }>(from.field('headers.date').mapPresent(toDate).value());
expectType<{ nullable?: string | null }>(
  from
    .field('nullable')
    .mapPresent((text) => text.at(0))
    .value(),
);
expectType<{ mystery?: string | null }>(from.field('mystery').mapPresent(String).value());

// An inverse takes what the callback gave.
from.field('id').map(String, (text) => {
  expectType<string>(text);
  return Number(text);
});
from.field('either').mapPresent(toDate, (date) => {
  expectType<Date>(date);
  return date.toISOString();
});
