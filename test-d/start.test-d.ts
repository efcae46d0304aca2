import { expectError, expectType } from 'tsd';
import {
  type ComputedRef,
  computed,
  customRef,
  type MaybeRef,
  type ModelRef,
  type Ref,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRef,
} from 'vue';
import { map } from '../src/index.js';
import { type Any, anything, kinds, type Role, type User, user } from './sources.js';

type Id = { id: number };

// An array maps each item.
expectType<Id>(map(user).pick('id').value());
expectType<Id[]>(map(kinds.users).pick('id').value());
expectType<Id[]>(map(kinds.frozen).pick('id').value());
expectType<Id[][]>(map(kinds.grid).pick('id').value());
expectType<[Id, { id: number; radius: number }]>(map(kinds.pair).pick('id', 'radius').value());
expectType<(Id | null)[]>(map(kinds.holes).pick('id').value());
declare const oneOrMany: User | User[];
expectType<Id | Id[]>(map(oneOrMany).pick('id').value());

// A missing model gives an object that holds just the defaults.
expectType<{ id?: number }>(map(kinds.nullableUser).pick('id').value());
expectType<{ id?: number; login: string }>(
  map(kinds.optionalUser).pick('id').field('login').default('').value(),
);
expectType<{ id?: string; to?: number }>(
  map(kinds.nullableUser)
    .field('id')
    .map(String)
    .compute('to', (u) => u.id)
    .value(),
);
expectType<{ id?: number; login?: string }>(map(kinds.nullableUser).all().value());
expectType<Id[] | Record<never, never>>(map(kinds.nullableUsers).pick('id').value());

// Other kinds of model
expectType<{ major_units: number }>(map(kinds.money).pick('major_units').value());
expectType<{ size: number }>(map(kinds.lookup).pick('size').value());
declare const both: User & { role: Role };
expectType<{ id: number; role: Role }>(map(both).pick('id', 'role').value());
expectType<{ id: number; login: string; role: Role }>(map(both).all().value());

// An `any` model has any path.
expectType<{ a: Any; b: { c: Any } }>(map(anything).pick('a', 'b.c').value());

// Vue refs are unwrapped.
expectType<Id>(map(ref(user)).pick('id').value());
expectType<Id>(map(shallowRef(user)).pick('id').value());
expectType<Id>(
  map(computed(() => user))
    .pick('id')
    .value(),
);
expectType<Id>(
  map(computed({ get: () => user, set: () => {} }))
    .pick('id')
    .value(),
);
expectType<Id>(
  map(readonly(ref(user)))
    .pick('id')
    .value(),
);
expectType<Id>(map(toRef(kinds, 'user')).pick('id').value());
expectType<Id>(
  map(toRef(() => user))
    .pick('id')
    .value(),
);
expectType<Id>(
  map(customRef(() => ({ get: () => user, set: () => {} })))
    .pick('id')
    .value(),
);
expectType<Id>(map(reactive(user)).pick('id').value());
expectType<Id[]>(map(ref(kinds.users)).pick('id').value());
expectType<{ id?: number }>(map(ref<User | null>(null)).pick('id').value());
expectType<{ id?: number }>(map(ref<User>()).pick('id').value());
expectType<{ date: Date }>(
  map(ref({ date: new Date() }))
    .all()
    .value(),
);
expectType<{ value: number }>(
  map(ref({ value: 1 }))
    .pick('value')
    .value(),
);
declare const maybeRef: MaybeRef<User>;
declare const someRef: Ref<User> | ComputedRef<User>;
expectType<Id>(map(maybeRef).pick('id').value());
expectType<Id>(map(someRef).pick('id').value());

// An object that has a `value` key is no ref.
expectType<{ value: User }>(map({ value: user }).pick('value').value());
expectType<{ value: User; effect: boolean }>(map({ value: user, effect: true }).all().value());
declare const tagged: { value: User; [Symbol.toStringTag]: string };
expectType<{ value: User }>(map(tagged).pick('value').value());
expectError(map({ value: user }).pick('id'));

// Only the model itself is unwrapped.
expectType<{ inner: Ref<number, number> }>(
  map({ inner: ref(1) })
    .pick('inner')
    .value(),
);

// The ref of `defineModel()`, and a getter
declare const modelRef: ModelRef<User>;
expectType<{ id: number }>(map(modelRef).pick('id').value());
expectType<{ id: number }>(
  map(() => user)
    .pick('id')
    .value(),
);
