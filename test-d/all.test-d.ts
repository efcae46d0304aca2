import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { type Kinds, kinds, shape, type Tree, type User, user } from './sources.js';

declare const account: {
  readonly id: number;
  login: string;
  bio?: string;
  site: string | undefined;
  plan: { name: string; card: string } | null;
};
type Plan = { name: string; card: string } | null;
const all = map(account).all();

expectType<{ id: number; login: string; bio?: string; site?: string; plan: Plan }>(all.value());

// A rename moves a key and a narrowed key stays narrow, wherever `.all()` stands.
expectType<{ id: number; name: string; bio?: string; site?: string; plan: Plan }>(
  all.field('login').rename('name').value(),
);
expectType<{ id: number; name: string; bio?: string; site?: string; plan: Plan }>(
  map(account).field('login').rename('name').all().value(),
);
expectType<{
  id: number;
  login: string;
  bio: string;
  site?: string;
  plan: { name: string } | null;
}>(
  all
    .field('bio')
    .default('')
    .field('plan')
    .fields((plan) => plan.pick('name'))
    .value(),
);
expectType<{ id: string }>(map(user).all().field('login').rename('id').value());
expectType<{ id: string; login: number }>(
  map(user).all().field('login').rename('id').field('id').rename('login').value(),
);
expectType<{ id: boolean; login: string; size: number }>(
  map(user)
    .all()
    .compute('id', (u) => u.id > 0)
    .compute('size', (u) => u.login.length)
    .value(),
);

// A dotted sibling does not name the key, so the key is still copied whole.
expectType<{ user: User; name: string }>(
  map({ user }).all().field('user.login').rename('name').value(),
);

// Steps apply to each key that no other step names.
expectType<{ id: string; login: string }>(map(user).all().map(String).value());
expectType<{ id: number; login: number }>(
  map(user)
    .pick('id')
    .all()
    .map((login) => {
      expectType<string>(login);
      return login.length;
    })
    .value(),
);
expectType<{ raw: { id: number; login: string } }>(map(user).all().rename('raw.*').value());

// Kinds of source
expectType<
  { kind: 'circle'; id: number; radius: number } | { kind: 'square'; id: number; side: number }
>(map(shape).all().value());
expectType<{ [key: string]: number }>(map(kinds.counts).all().value());
expectType<{ [name: string]: string; host: 'a' | 'b' }>(map(kinds.headers).all().value());
expectType<{ 200: string; 404?: User }>(map(kinds.codes).all().value());
expectType<{ ok: string; 404?: User }>(map(kinds.codes).all().field('200').rename('ok').value());
expectType<{ max: number; b: number }>(
  map({ 'a.max': 1, b: 2 }).all().field('a\\.max').rename('max').value(),
);
expectType<{ id: number; parent: Tree | null; children: Tree[] }>(map(kinds.tree).all().value());

type Whole = Pick<
  Kinds,
  'userId' | 'role' | 'date' | 'lookup' | 'money' | 'frozen' | 'point' | 'anything'
>;
declare const whole: Whole;
expectType<Whole>(map(whole).all().value());
expectType<{ a?: unknown }>(map({ a: kinds.mystery }).all().value());

// Methods and symbols are left out.
declare const model: { id: number; save(): void; [Symbol.toStringTag]: string };
expectType<{ id: number }>(map(model).all().value());

// A named key beside an index signature
expectType<{ [key: string]: number | boolean; empty: boolean }>(
  map(kinds.counts)
    .all()
    .compute('empty', (counts) => Object.keys(counts).length === 0)
    .value(),
);

// A key that tells the members of a union apart stays.
declare const reply: { data: User; error?: never } | { data?: never; error: string };
expectType<{ data: User; error?: never } | { data?: never; error: string }>(
  map(reply).all().value(),
);
expectType<(string | undefined)[]>(
  map([{ id: 1 }, { id: 2, nick: 'x' }])
    .all()
    .value()
    .map((row) => row.nick),
);
