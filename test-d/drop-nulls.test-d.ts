import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, kinds, type Money, type User } from './sources.js';

const from = map(kinds);

expectType<{ id: number; nullable?: string; either?: string }>(
  from.pick('id', 'nullable', 'either').dropNulls().value(),
);
expectType<{ nullable?: string }>(from.dropNulls().pick('nullable').value());
expectType<{ id: number }>(
  from
    .pick('id')
    .compute('none', () => null)
    .dropNulls()
    .value(),
);
expectType<{ optional?: string }>(from.field('optional').dropNulls().default(null).value());
expectType<{ date: Date; money: Money; anything: Any; mystery?: unknown }>(
  from.pick('date', 'money', 'anything', 'mystery').dropNulls().value(),
);

// At any depth. Elements keep their places.
declare const page: {
  rows: ({ by: { name: string | null } } | null)[];
  n: Record<string, 1 | null>;
};
expectType<{ rows: ({ by: { name?: string } } | null)[]; n: { [key: string]: 1 } }>(
  map(page).all().dropNulls().value(),
);
expectType<{ a: { b?: string }; made: { c?: string } }>(
  from
    .pick({ 'a.b': 'nullable' })
    .extend((k) => ({ made: { c: k.nullable } }))
    .dropNulls()
    .value(),
);
expectType<{ nullable?: string }[]>(map([kinds]).pick('nullable').dropNulls().value());

type Thread = { id: number; parent?: Thread; children: Thread[] };
expectType<{ tree: Thread }>(from.pick('tree').dropNulls().value());

// A nested chain drops only its own.
expectType<{ nullableUser: User | null; group: { nullable?: string } }>(
  from
    .pick('nullableUser')
    .group('group', (b) => b.pick('nullable').dropNulls())
    .value(),
);

expectType<{ nullable: string | null }>(from.pick('nullable').dropNulls().getEmpty());
expectType<(source: { to?: string }) => { nullable?: string }>(
  from.pick({ to: 'nullable' }).dropNulls().reverse().build(),
);
expectError(from.dropNulls(true));
