import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Any, anything, type Kinds, kinds, type Tree, type User, user } from './sources.js';

type Context = { locale: string };
type Info<Current, Parent> = {
  current: Current;
  parent: Parent;
  root: Kinds;
  key: string;
  context: Context;
};
const from = map<Kinds, Context>();

from.compute('to', (current, info) => {
  expectType<Kinds>(current);
  expectType<Info<Kinds, undefined>>(info);
});

from.field('id').map((_, info) => expectType<Info<Kinds, undefined>>(info));

from.field('nullable').mapPresent((_, { context }) => expectType<Context>(context));
from.field('nullable').default((context) => expectType<Context>(context));

// Arrays are passed over, and a callback's chain shares the root and the context.
from
  .field('grid')
  .fields((u) => u.field('id').map((_, info) => expectType<Info<User, Kinds>>(info)));

from
  .field('tree')
  .fields((tree) =>
    tree
      .field('parent')
      .fields((above) => above.compute('to', (_, info) => expectType<Info<Tree, Tree>>(info))),
  );

from.field('expandable').fields((u) => u.compute('to', (current) => expectType<User>(current)));
from.field('users').fields((u) => u.field('id').default((context) => expectType<Context>(context)));

// A dotted path or a wildcard does not change the current object.
from.field('user.id').map((_, { current }) => expectType<Kinds>(current));
from.field('users.*.id').map((_, { current }) => expectType<Kinds>(current));

// A group maps the same object.
from.field('user').fields((u) =>
  u.group('to', (b) =>
    b.compute('id', (current, { parent, root }) => {
      expectType<User>(current);
      expectType<Kinds>(parent);
      expectType<Kinds>(root);
    }),
  ),
);

from.scope('users').compute('to', (current, { root, parent }) => {
  expectType<User>(current);
  expectType<Kinds>(root);
  expectType<undefined>(parent);
});

// Each item of an array is its own root, and no callback runs for a missing model.
map(kinds.holes).compute('to', (current, { root }) => {
  expectType<User>(current);
  expectType<User>(root);
});
map(kinds.nullableUser).compute('to', (current) => expectType<User>(current));
map(anything).compute('to', (current) => expectType<Any>(current));

// The context of a chain over a value is inferred, and is empty if none is given.
map(user, { rate: 2 }).compute('to', (_, { context }) => expectType<{ rate: number }>(context));
map(user).compute('to', (_, { context }) => expectType<Record<never, never>>(context));
expectType<{ to: number }>(
  map(user, { rate: 2 })
    .compute('to', (u, { context }) => u.id * context.rate)
    .value(),
);
