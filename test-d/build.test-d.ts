import { expectError, expectType } from 'tsd';
import { computed, ref } from 'vue';
import type { Field, ITransformOptions } from '../src/index.js';
import { type Input, map, type Output } from '../src/index.js';
import { type Kinds, kinds, type User, user } from './sources.js';

type Named = { name: string };
type Context = { prefix: string };
declare function typeOf<Type>(): Type;

const chain = map<User>().field('login').rename('name');
const toNamed = chain.build();
expectType<(source: User) => Named>(toNamed);
expectType<(source: User) => Named>(chain.build({ jit: false }));
expectType<Named[]>(kinds.users.map(toNamed));
expectType<(source: User[]) => Named[]>(map<User[]>().field('login').rename('name').build());
expectType<(source: User | null) => { name?: string }>(
  map<User | null>().field('login').rename('name').build(),
);
expectType<(source: Kinds) => { id: number }[]>(map<Kinds>().scope('users').pick('id').build());
expectType<(source: User) => Named>(map(user).field('login').rename('name').build());
expectType<Named>(computed(() => toNamed(ref(user).value)).value);

// A context must be passed, unless the chain already has one.
const labelled = map<User, Context>().compute('name', (u, { context }) => context.prefix + u.login);
expectType<(source: User, context: Context) => Named>(labelled.build());
expectType<(source: User, context?: Context) => Named>(
  map(user, { prefix: '@' }).field('login').rename('name').build(),
);
expectError(labelled.build()(user));
expectError(labelled.build()(user, {}));
expectError(kinds.users.map(labelled.build()));
expectError(toNamed(user, {}));
expectError(toNamed({ id: 1 }));
expectError(chain.build({ jit: 'no' }));

// Output and Input, of a chain with or without an open field and of a function
const closed = chain.pick('id');
const overValue = map(ref(kinds.users)).pick('id');
const toLabelled = labelled.build();
expectType<Named>(typeOf<Output<typeof chain>>());
expectType<{ name: string; id: number }>(typeOf<Output<typeof closed>>());
expectType<Named>(typeOf<Output<typeof toNamed>>());
expectType<Named>(typeOf<Output<typeof labelled>>());
expectType<Named>(typeOf<Output<typeof toLabelled>>());
expectType<{ id: number }[]>(typeOf<Output<typeof overValue>>());
expectType<User>(typeOf<Input<typeof chain>>());
expectType<User>(typeOf<Input<typeof toNamed>>());
expectType<User>(typeOf<Input<typeof labelled>>());
expectType<User>(typeOf<Input<typeof toLabelled>>());
expectType<User[]>(typeOf<Input<typeof overValue>>());
expectError(typeOf<Output<User>>());
expectError(typeOf<Input<User>>());

expectType<Field[]>(chain.toFields());
expectType<ITransformOptions>(chain.toOptions());

// A function around a chain
function page<Item extends User>(items: Item[]) {
  return items.map(toNamed);
}
expectType<Named[]>(page(kinds.users));
