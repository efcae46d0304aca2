import { expectError, expectType } from 'tsd';
import { compile, type Input, type Mapper, map, type Output } from '../src/index.js';
import { type Any, kinds, type User, user } from './sources.js';

const from = map(kinds);
const toName = map<User>().pick({ name: 'login' }).build({ jit: 'eager' });
type Name = { name: string };

// A built mapper serves as a reusable chain does.
expectType<{ user: Name; nullableUser: Name | null; optionalUser?: Name; grid: Name[][] }>(
  from.pick('user', 'nullableUser', 'optionalUser', 'grid').fields(toName).value(),
);
expectType<{ expandable: string | Name | null }>(from.field('expandable').fields(toName).value());
expectType<{ optionalUsers: Name[] }>(
  from.field('optionalUsers').fields(toName).default([]).value(),
);
expectType<{ name: string }>(from.field('user').fields(toName).merge().value());
expectType<{ id: number; by: Name }>(map(user).pick('id').group('by', toName).value());
const toAny = compile<User, Any>(['id']);
expectType<{ user: Any }>(from.field('user').fields(toAny).value());
expectType<{ user: Name | null }>(from.field('user').fields(toName).getEmpty());

// An outer format respells its result, and a shallow one only the top of it.
const toSnake = map<User>()
  .pick({ user_id: 'id', the_rest: { user_name: 'login' } })
  .build();
expectType<{ user: { userId: number; theRest: { userName: string } } }>(
  from.field('user').fields(toSnake).format('camelCase').value(),
);
expectType<{ users: { userId: number; theRest: { user_name: string } }[] }>(
  from.field('users').fields(toSnake).format('camelCase', { deep: false }).value(),
);

// It is called with the outer context.
const toPrice = map<User, { rate: number }>()
  .compute('n', (_, { context }) => context.rate)
  .build();
const toZone = map<User, { zone?: string }>().pick('id');
expectType<{ user: { n: number } }>(map(kinds, { rate: 1 }).field('user').fields(toPrice).value());
expectType<{ user: { id: number } }>(from.field('user').fields(toZone.build()).value());
expectType<{ user: { id: number } }>(from.field('user').fields(toZone).value());
expectType<{ user: { id: number } }>(map(kinds, { rate: 1 }).field('user').fields(toZone).value());
expectType<{ user: { id: number } }>(
  map(kinds, { rate: 1 }).field('user').fields(toZone.build()).value(),
);
expectError(from.field('user').fields(toPrice));
expectError(from.field('shape').fields(toName));
expectError(from.group('to', toName));
expectError(from.field('id').fields(toName));
expectError(from.field('user').fields((u) => ({ id: u })));
expectError(from.field('user').fields({ id: 'id' }));
expectError(from.field('user').fields(toName).reverse());

// A context whose keys are all optional may be left out.
expectType<(source: User, context?: { zone?: string }) => { id: number }>(toZone.build());
expectType<{ id: number }>(
  toZone
    .field('id')
    .default((c) => c.zone?.length ?? 0)
    .getEmpty(),
);
expectError(toPrice(user));

// `Mapper` names a built function.
const named: Mapper<User, Name> = toName;
const priced: Mapper<User, { n: number }, { rate: number }> = toPrice;
const zoned: Mapper<User, { id: number }, { zone?: string }> = toZone.build();
expectType<Name[]>([user].map(named));
expectType<{ id: number }>(zoned(user));
expectType<Name>({} as Output<typeof named>);
expectType<User>({} as Input<typeof priced>);
expectType<{ user: Name }>(from.field('user').fields(named).value());
expectError(priced(user));

// A generic envelope
interface Page<Item> {
  total: number;
  next_page?: string;
  data: Item[];
}
const toPage = <In, Out>(item: Mapper<In, Out>) =>
  map<Page<In>>()
    .pick('total', { next: 'next_page' })
    .extend((page) => ({ items: page.data.map((row) => item(row)) }))
    .build();
const toNames = toPage(toName);
expectType<(source: Page<User>) => { total: number; next?: string; items: Name[] }>(toNames);

const toReply = <In, Out>(item: Mapper<In, Out>) =>
  map<{ request_id: string; data: In }>()
    .pick('request_id')
    .extend((reply) => ({ data: item(reply.data) }))
    .format('camelCase')
    .build();
expectType<{ requestId: string; data: Name }>(toReply(toName)({ request_id: '', data: user }));

const toList = <In, Out>(item: Mapper<In, Out>): Mapper<Page<In>, { total: number; data: Out[] }> =>
  map<Page<In>>()
    .pick('total')
    .field('data')
    .map((rows) => rows.map(item))
    .build();
expectType<Name[]>(toList(toName)({ total: 0, data: [] }).data);

const toRows = <In, Out>(item: Mapper<In, Out>) =>
  map<Page<In>>().pick('total').pick({ rows: 'data' }).fields(item).build();
expectType<{ total: number; rows: Name[] }>(toRows(toName)({ total: 0, data: [] }));
