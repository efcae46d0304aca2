import { expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Any,
  type Json,
  kinds,
  type Money,
  type Role,
  type Token,
  type UserId,
} from './sources.js';

declare const row: { avatar_url: string; siteAdmin?: boolean; 'X-Rate-Limit': number | null };
const all = map(row).all();

expectType<{ avatarUrl: string; siteAdmin?: boolean; xRateLimit: number | null }>(
  all.format('camelCase').value(),
);
expectType<{ AvatarUrl: string; SiteAdmin?: boolean; XRateLimit: number | null }>(
  all.format('PascalCase').value(),
);
expectType<{ avatar_url: string; site_admin?: boolean; x_rate_limit: number | null }>(
  all.format('snake_case').value(),
);
expectType<{ 'avatar-url': string; 'site-admin'?: boolean; 'x-rate-limit': number | null }>(
  all.format('kebab-case').value(),
);
expectType<{ AVATAR_URL: string; SITE_ADMIN?: boolean; X_RATE_LIMIT: number | null }>(
  all.format('CONSTANT_CASE').value(),
);

// The step may stand anywhere, the last one wins, and the open field stays open.
expectType<{ avatarUrl: string }>(map(row).format('camelCase').pick('avatar_url').value());
expectType<{ AvatarUrl: string }>(
  map(row).format('camelCase').pick('avatar_url').format('PascalCase').value(),
);
expectType<{ imageUrl: string }>(
  map(row).field('avatar_url').format('camelCase').rename('image_url').value(),
);

// Copied, renamed and computed keys alike
const camel = map(kinds).format('camelCase');
expectType<{ metaData: { rowId: number; rowRole: Role } }>(
  camel.field('id').rename('meta_data.row_id').path('meta_data.row_role', 'role').value(),
);
expectType<{ isNew: { byId: boolean } }>(
  camel.compute('is_new', (k) => ({ by_id: k.id > 0 })).value(),
);
expectType<{ theGroup: { rowId: number } }>(
  camel.group('the_group', (b) => b.field('id').rename('row_id')).value(),
);
expectType<{ rowId: number }>(
  camel
    .compute('to', (k) => ({ row_id: k.id }))
    .merge()
    .value(),
);
expectType<{ rowId: Role }>(
  camel.field('id').rename('row_id').field('role').rename('rowId').value(),
);

// At any depth
type Snake = { row_id: number };
type Camel = { rowId: number };
declare const deep: {
  one?: Snake | null;
  many: readonly Snake[][];
  pair: [Snake, string];
  named: Record<string, Snake>;
  known: Record<'en_gb', Snake>;
  headers: { content_type: string; [name: string]: string };
  union: string | Snake | { other_id: string };
  odd: { 200: Snake; 'a.b_c': 1; '+1': 2; _links: 3 };
  id: UserId;
  role: Role;
  state: 'in_progress';
  date: Date;
  lookup: Map<string, Snake>;
  set: Set<Snake>;
  bytes: Uint8Array;
  money: Money;
  token: Token;
  anything: Any;
  mystery: unknown;
};
const inner = map(deep).format('camelCase');
expectType<{ one?: Camel | null }>(inner.pick('one').value());
expectType<{ many: Camel[][] }>(inner.pick('many').value());
expectType<{ pair: [Camel, string] }>(inner.pick('pair').value());
expectType<{ named: { [key: string]: Camel } }>(inner.pick('named').value());
expectType<{ known: { enGb: Camel } }>(inner.pick('known').value());
expectType<{ headers: { [name: string]: string; contentType: string } }>(
  inner.pick('headers').value(),
);
expectType<{ union: string | Camel | { otherId: string } }>(inner.pick('union').value());
expectType<{ odd: { 200: Camel; 'a.b_c': 1; '+1': 2; _links: 3 } }>(inner.pick('odd').value());
expectType<{ many: Camel[][] }>(inner.pick('many.*.*.row_id').value());
expectType<{ known: { enGb: Camel } }>(inner.pick('known.*').value());

// What is no plain object passes as it is.
expectType<{ id: UserId; role: Role; state: 'in_progress' }>(
  inner.pick('id', 'role', 'state').value(),
);
expectType<{ date: Date; lookup: Map<string, Snake>; set: Set<Snake>; bytes: Uint8Array }>(
  inner.pick('date', 'lookup', 'set', 'bytes').value(),
);
expectType<{ money: Money }>(inner.pick('money').value());
expectType<{ anything: Any; mystery?: unknown }>(inner.pick('anything', 'mystery').value());

// An instance without methods is data.
expectType<{ token: { expiresAt: number } }>(inner.pick('token').value());

// Recursive types
type Thread = { post_id: number; in_reply_to?: Thread; all_replies: Thread[] };
type CamelThread = { postId: number; inReplyTo?: CamelThread; allReplies: CamelThread[] };
declare const thread: Thread;
expectType<CamelThread>(map(thread).all().format('camelCase').value());
expectType<{ json: Json }>(camel.pick('json').value());

// Of two keys that collide, the one already spelled so wins, and the other keeps its spelling.
expectType<{ rowId: string; row_id: number }>(
  map({ rowId: '', row_id: 1 }).all().format('camelCase').value(),
);

expectType<{ rowId: string | number; rowID?: string; row_id?: number }>(
  map({ rowID: '', row_id: 1 }).all().format('camelCase').value(),
);
expectType<{ row: { rowId: string | number; rowID?: string; row_id?: number } }>(
  map({ row: { rowID: '', row_id: 1 } })
    .pick('row')
    .format('camelCase')
    .value(),
);
expectType<{ rowId: string; row_id: number }>(
  map({ rowId: '', row_id: 1 }).all().pick('rowId').format('camelCase').value(),
);

// Callbacks see the source's keys.
inner.field('one').map((one) => expectType<Snake | null | undefined>(one));
inner
  .field('one')
  .fields((b) => b.pick('row_id'))
  .map((one) => expectType<Snake | null | undefined>(one));

// A nested chain inherits the format, and its own wins below it.
declare const outer: { the_row: { sub_row: Snake } };
const theRow = map(outer).field('the_row');
expectType<{ theRow: { subRow: Camel } }>(
  theRow
    .fields((b) => b.pick('sub_row'))
    .format('camelCase')
    .value(),
);
expectType<{ the_row: { subRow: Camel } }>(
  theRow.fields((b) => b.all().format('camelCase')).value(),
);
expectType<{ theRow: { SUB_ROW: { ROW_ID: number } } }>(
  theRow
    .fields((b) => b.all().format('CONSTANT_CASE'))
    .format('camelCase')
    .value(),
);
expectType<{ theRow: { subRow: { RowId: number } } }>(
  theRow
    .fields((b) => b.field('sub_row').fields(map<Snake>().all().format('PascalCase')))
    .format('camelCase')
    .value(),
);

// `.keepKeys()`
expectType<{ theRow: { sub_row: Camel } }>(theRow.keepKeys().format('camelCase').value());
expectType<{ theRow: { sub_row: Snake } }>(theRow.keepKeys('deep').format('camelCase').value());
expectType<{ theRow: { sub_row: Camel } }>(
  theRow
    .fields((b) => b.all())
    .keepKeys()
    .format('camelCase')
    .value(),
);
expectType<{ sub_row: Camel }>(theRow.keepKeys().merge().format('camelCase').value());
expectType<{ the_row: { sub_row: Snake } }>(theRow.keepKeys().value());
expectType<{ named: { [key: string]: Camel } }>(inner.field('named').keepKeys().value());
expectType<{ one?: Snake | null }>(inner.field('one').keepKeys().value());
expectType<{ known: { enGb: Snake } }>(inner.field('known.*').keepKeys().value());

// A format that is chosen at run time, and a plain object that holds a function
declare const chosen: 'camelCase' | 'kebab-case';
expectType<{ rowId: number } | { 'row-id': number }>(
  map({ row_id: 1 }).all().format(chosen).value(),
);
expectType<{ button: { onClick: () => void } }>(
  map({ button: { on_click: () => {} } })
    .pick('button')
    .format('camelCase')
    .value(),
);

// `Readonly` and Vue's `ref` turn a class into a mapped type.
declare const frozen: { madeAt: Readonly<Date>; link: Readonly<URL>; byId: Readonly<Map<1, 2>> };
expectType<{ made_at: Readonly<Date>; link: Readonly<URL>; by_id: Readonly<Map<1, 2>> }>(
  map(frozen).all().format('snake_case').value(),
);

// A callback sees a nested chain's format, whatever `.keepKeys()` does to the final value.
expectType<{ a: { as_is: number } }>(
  map({ a: { b_c: 1 } })
    .field('a')
    .fields((b) => b.pick('b_c').format('camelCase'))
    .map((a) => ({ as_is: a.bC }))
    .keepKeys('deep')
    .value(),
);
