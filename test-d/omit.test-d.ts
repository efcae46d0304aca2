import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  anything,
  kinds,
  type Role,
  shape,
  type Tree,
  type User,
  type UserId,
  user,
} from './sources.js';

const from = map(kinds);
type Id = { id: number };

expectType<{ user: Id }>(from.field('user').omit('login').value());
expectType<{ user: Record<never, never> }>(from.field('user').omit('id').omit('login').value());
expectType<{ optionalUser?: Id }>(from.field('optionalUser').omit('login').value());
expectType<{ nullableUser: Id | null }>(from.field('nullableUser').omit('login').value());
expectType<{ expandable: string | Id | null }>(from.field('expandable').omit('login').value());
expectType<{ shape: { kind: 'circle' } | { kind: 'square'; side: number } }>(
  from.field('shape').omit('id', 'radius').value(),
);
expectType<{ counts: { [key: string]: number } }>(from.field('counts').omit('stars').value());
expectType<{ headers: { [name: string]: string } }>(from.field('headers').omit('host').value());
expectType<{ headers: { [name: string]: string; host: 'a' | 'b' } }>(
  from.field('headers').omit('cookie').value(),
);
expectType<{ codes: { 404?: User } }>(from.field('codes').omit('200').value());
expectType<{ tree: { id: number; children: Tree[] } }>(from.field('tree').omit('parent').value());
expectType<{ anything: Any }>(from.field('anything').omit('a.b').value());

// Out of each element
expectType<{ users: Id[] }>(from.field('users').omit('login').value());
expectType<{ frozen: Id[] }>(from.field('frozen').omit('login').value());
expectType<{ grid: Id[][] }>(from.field('grid').omit('login').value());
expectType<{ holes: (Id | null)[] }>(from.field('holes').omit('login').value());
expectType<{ pair: [{ login: string }, { kind: 'circle'; radius: number }] }>(
  from.field('pair').omit('id').value(),
);

// Dotted paths and wildcards. What they do not reach keeps its type.
declare const team: {
  since: Date;
  owner: { id: UserId; role: Role; card?: { last: string; code: string } | null };
  'a.b': 1;
};
expectType<{ since: Date; owner: { id: UserId; role: Role; card?: { last: string } | null } }>(
  map(team).all().omit('owner.card.code', 'a\\.b').value(),
);
expectType<{ since: Date; owner: { role: Role }; 'a.b': 1 }>(
  map(team).all().omit('owner.id').omit('owner.card').value(),
);
expectType<{ users: Id[] }>(map({ users: kinds.users }).all().omit('users.*.login').value());
expectType<{ byName: { [key: string]: Id } }>(from.field('byName').omit('*.login').value());
expectType<{ byState: { open: Id; closed: Id } }>(from.field('byState').omit('*.login').value());
expectType<{ byState: { open: Id; closed: User } }>(
  from.field('byState').omit('open.login').value(),
);
expectType<{ tree: { id: number; parent: { id: number; parent: Tree | null } | null } }>(
  from.field('tree').omit('children', 'parent.children').value(),
);

// A key of a record may be any key, so each value may have lost the path.
expectType<{ byName: { [key: string]: User | Id } }>(
  from.field('byName').omit('ada.login').value(),
);

// With other steps
expectType<Id>(map(user).all().omit('login').value());
expectType<{ kind: 'circle'; radius: number } | { kind: 'square'; side: number }>(
  map(shape).all().omit('id').value(),
);
expectType<{ id: number; name: string }>(
  map(user).all().omit('login').field('login').rename('name').value(),
);
expectType<{ user: { key: number } }>(
  from
    .field('user')
    .fields((u) => u.all().field('id').rename('key'))
    .omit('login')
    .value(),
);
expectType<{ users: Id[] }>(
  from
    .field('users')
    .fields((u) => u.all().omit('login'))
    .value(),
);
from
  .field('users')
  .omit('login')
  .map((users) => expectType<Id[]>(users));

// One path of a union, or of a spread array, may or may not be omitted.
declare const card: { id: number; pin: string; by: User; tags: string[] };
declare const hidden: ('pin' | 'by')[];
declare const secret: 'pin' | 'by.login';
expectType<{ id: number; pin?: string; by?: User; tags: string[] }>(
  map(card)
    .all()
    .omit(...hidden)
    .value(),
);
expectType<{ pin?: string; by: { id: number; login?: string }; tags: string[] }>(
  map(card).all().omit('id', secret).value(),
);
expectType<{ cards: { id: number; by?: User; tags: string[] }[] }>(
  map({ cards: [card] })
    .field('cards')
    .omit(...hidden)
    .omit('pin')
    .value(),
);
expectType<{ card: { pin: string; by: User; id?: number; tags: (string | undefined)[] } }>(
  map({ card })
    .field('card')
    .omit(anything as 'id' | 'tags.0')
    .value(),
);
expectType<{ counts: { [name: string]: number } }>(
  map(kinds).field('counts').omit(user.login).value(),
);
