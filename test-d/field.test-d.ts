import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  anything,
  type Circle,
  type Json,
  type Kinds,
  kinds,
  type Level,
  type Money,
  type Role,
  type Shape,
  shape,
  type Tree,
  type User,
  type UserId,
} from './sources.js';

const from = map(kinds);

// A value that may be undefined has an optional key. Null stays.
expectType<{ id: number }>(from.field('id').value());
expectType<{ optional?: string }>(from.field('optional').value());
expectType<{ undefinable?: string }>(from.field('undefinable').value());
expectType<{ nullable: string | null }>(from.field('nullable').value());
expectType<{ either?: string | null }>(from.field('either').value());
expectType<{ a: null }>(map<{ a: null; b: undefined }>().pick('a', 'b').build()(anything));

// The output is fresh, so it is mutable. A copied value keeps its type.
expectType<{ fixed: boolean }>(from.field('fixed').value());
expectType<{ frozen: readonly User[]; pair: readonly [User, Circle] }>(
  from.pick('frozen', 'pair').value(),
);
expectType<{ state: 'open' | 'closed'; mixed: string | number }>(
  from.pick('state', 'mixed').value(),
);
expectType<{ userId: UserId; role: Role; level: Level }>(
  from.pick('userId', 'role', 'level').value(),
);
expectType<{ date: Date; lookup: Map<string, User>; money: Money }>(
  from.pick('date', 'lookup', 'money').value(),
);
expectType<{ shape: Shape; tree: Tree; json: Json }>(from.pick('shape', 'tree', 'json').value());
expectType<{ counts: Record<string, number>; headers: Kinds['headers'] }>(
  from.pick('counts', 'headers').value(),
);
expectType<{ a: 1; b: readonly ['x'] }>(
  map({ a: 1, b: ['x'] } as const)
    .pick('a', 'b')
    .value(),
);

// Dotted paths
expectType<{ user: { id: number } }>(from.field('user.id').value());
expectType<{ user: { id: number; login: string } }>(from.pick('user.id', 'user.login').value());
expectType<{ optionalUser?: { id: number } }>(from.field('optionalUser.id').value());
expectType<{ nullableUser?: { id: number } }>(from.field('nullableUser.id').value());
expectType<{ nullableUser?: { id: number; login: string } }>(
  from.pick('nullableUser.id', 'nullableUser.login').value(),
);
expectType<{ expandable?: { id: number } }>(from.field('expandable.id').value());
expectType<{ money: { major_units: number } }>(from.field('money.major_units').value());
expectType<{ lookup: { size: number } }>(from.field('lookup.size').value());
expectType<{ tags: { length: number } }>(from.field('tags.length').value());

// An object is made by the first key that is written into it.
declare const loose: { a: { x?: 1; y: 2 } };
expectType<{ a?: { x: 1 } }>(map(loose).field('a.x').value());
expectType<{ a: { x?: 1; y: 2 } }>(map(loose).pick('a.x', 'a.y').value());

// Unions
expectType<{ shape: { id: number } }>(from.field('shape.id').value());
expectType<{ shape: { kind: 'circle' | 'square' } }>(from.field('shape.kind').value());
expectType<{ shape?: { radius: number } }>(from.field('shape.radius').value());
expectType<{ id: number; radius?: number; side?: number }>(
  map(shape).pick('id', 'radius', 'side').value(),
);

// Records, and known keys beside an index signature
expectType<{ counts?: { stars: number } }>(from.field('counts.stars').value());
expectType<{ byName?: { ada: { id: number } } }>(from.field('byName.ada.id').value());
expectType<{ byState: { open: User } }>(from.field('byState.open').value());
expectType<{ headers: { host: 'a' | 'b'; accept?: string } }>(
  from.pick('headers.host', 'headers.accept').value(),
);
expectType<{ stars?: number }>(map(kinds.counts).field('stars').value());

// Numeric keys
expectType<{ codes: { 200: string; 404?: User } }>(from.pick('codes.200', 'codes.404').value());
expectType<{ byId?: { 7: { login: string } } }>(from.field('byId.7.login').value());

// An index that is written makes an array, with holes before it.
expectType<{ tags?: [string] }>(from.field('tags[0]').value());
expectType<{ tags?: [string] }>(from.field('tags.0').value());
expectType<{ users?: [{ id: number }] }>(from.field('users[0].id').value());
expectType<{ point: [number] }>(from.field('point[0]').value());
expectType<{ point: [undefined, string] }>(from.field('point[1]').value());
expectType<{ point: [number, string] }>(from.pick('point[1]', 'point[0]').value());
expectType<{ pair: [undefined, { radius: number }] }>(from.field('pair.1.radius').value());

// Keys that need an escape
expectType<{ 'cpu.max': number }>(from.field('cpu\\.max').value());
expectType<{ '*': 1; 'a[0]': 2; 'a\\b': 3 }>(
  map({ '*': 1, 'a[0]': 2, 'a\\b': 3, c: 4 } as const)
    .pick('\\*', 'a\\[0]', 'a\\\\b')
    .value(),
);

// Recursive types, to any depth that is typed out
expectType<{ tree: { id: number } }>(from.field('tree.id').value());
expectType<{ tree?: { parent: { parent: { id: number } } } }>(
  from.field('tree.parent.parent.id').value(),
);
expectType<{ far?: number }>(
  from
    .field(
      'tree.parent.parent.parent.parent.children.0.parent.parent.parent.parent.children[1].parent.id',
    )
    .rename('far')
    .value(),
);
expectType<{ deep?: Json }>(from.field('json.a.b.0.c').rename('deep').value());

// any and unknown
expectType<{ anything: Any }>(from.field('anything').value());
expectType<{ deep: Any }>(from.field('anything.a.b[0]').rename('deep').value());
expectType<{ mystery?: unknown }>(from.field('mystery').value());

// No field, the same field twice, and branches of one chain
expectType<Record<never, never>>(from.value());
expectType<{ id: number }>(from.pick('id', 'id').field('id').value());
const base = from.field('id');
expectType<{ key: number }>(base.rename('key').value());
expectType<{ id: number; role: Role }>(base.pick('role').value());
expectType<{ id: number }>(base.value());

// Paths that come from a constant
const names = ['id', 'user.login'] as const;
expectType<{ id: number; user: { login: string } }>(from.pick(...names).value());

// Paths that are known only at run time promise no key.
declare const someKeys: ('id' | 'role')[];
declare const someKey: 'id' | 'role';
expectType<{ id?: number; role?: Role }>(from.pick(...someKeys).value());
expectType<{ id?: number; role?: Role }>(from.field(someKey).value());
declare const someText: string;
expectType<{ [key: string]: number }>(map(kinds.counts).field(someText).value());

// Keys that are enum members or fit a pattern
declare const keyed: { byRole: Record<Role, User>; data: Record<`data-${string}`, number> };
expectType<{ byRole: { admin: { id: number } } }>(map(keyed).field('byRole.admin.id').value());
expectType<{ data?: { 'data-x': number } }>(map(keyed).field('data.data-x').value());

// A chain that was chosen by a condition goes on in each of its forms.
const ids = map(kinds).pick('id');
expectType<{ id: number; userId: UserId } | { id: number; user_id: UserId }>(
  (kinds.fixed ? ids.format('snake_case') : ids).pick('userId').value(),
);
expectType<{ id: number; role: Role; tags: string[] } | { id: number; date: Date; tags: string[] }>(
  (kinds.fixed ? ids.pick('role') : ids.field('date')).pick('tags').value(),
);
