import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import { anything, type Circle, kinds, type User, user } from './sources.js';

const from = map(kinds);

// Unknown paths
expectError(from.field('idd'));
expectError(from.field('user.name'));
expectError(from.field('users.id'));
expectError(from.field('users.*.name'));
expectError(from.field('shape.corner'));
expectError(from.field('point[2]'));
expectError(from.field('tags[-1]'));
expectError(from.field('byId.ada'));
expectError(from.field('byState.merged'));
expectError(from.field('codes.500'));
expectError(from.field('cpu.max'));
expectError(from.field('tree.parent.parent.name'));
expectError(from.field('user.constructor'));
expectError(from.pick('id', 'idd'));
expectError(from.path('to', 'user.name'));
expectError(from.path('to', '.name'));
expectError(from.scope('usr'));
expectError(from.field('id').scope('user.name'));
expectError(from.field('user').omit('name'));
expectError(from.all().omit('user.name'));
expectError(from.scope('user').pick('role'));
expectError(from.field('user').fields((u) => u.pick('role')));
expectError(from.field('user').fields((u) => u.path('to', 'login')));
expectError(from.field('user').fields((u) => u.path('to', '.role')));
expectError(
  from
    .field('user')
    .omit('login')
    .fields((u) => u.pick('login')),
);

// No path leads below a primitive or an unknown value.
expectError(from.field('id.toFixed'));
expectError(from.field('state.length'));
expectError(from.field('userId.brand'));
expectError(from.field('id.*'));
expectError(from.field('mystery.a'));
expectError(from.field('mystery.*'));
expectError(map(kinds.mystery).pick('a'));

// Nor into a built-in, but for what it offers to read, nor to a number that is no index.
expectError(from.field('date.toISOString'));
expectError(from.field('date.*'));
expectError(from.field('lookup.*'));
expectError(from.field('lookup.get'));
expectError(from.path('to', 'lookup.*.id'));
expectError(map(kinds.date).pick('getTime'));
expectError(from.field('tags.-1'));
expectError(from.field('tags.01'));
expectError(from.field('tags.1e3'));
expectError(from.field('users.-1.id'));
expectError(from.field('tags').omit('-1'));
expectType<{ size: number }>(from.path('size', 'lookup.size').value());
expectType<{ to?: User }>(from.path('to', 'byId.-1').value());

// Malformed paths, also where any key will do
expectError(from.field(''));
expectError(from.field('.id'));
expectError(from.field('user.'));
expectError(from.field('user..id'));
expectError(from.field('tags[0'));
expectError(from.field('anything..a'));
expectError(from.field('counts.a*'));
expectError(map(anything).field(''));
expectError(from.field('id').rename(''));
expectError(from.field('id').rename('a..b'));
expectError(from.compute('a.', () => 1));
expectError(from.field(1));

// A new path has as many * as the field.
expectError(from.field('id').rename('a.*'));
expectError(from.field('users.*.id').rename('ids'));
expectError(from.field('grid.*.*').rename('cells.*'));
expectError(from.all().rename('rest'));
expectError(from.compute('a.*', () => 1));
expectError(from.path('a.*', 'users.*.id'));
expectError(from.group('*', (b) => b));

// No open field
const closed = from.extend(() => ({ users: [user] }));
expectError(from.rename('to'));
expectError(closed.rename('to'));
expectError(closed.scope('user'));
expectError(closed.filter(() => true));
expectError(closed.fields((b: never) => b));
expectError(closed.map(() => 1));
expectError(closed.mapPresent(() => 1));
expectError(closed.default(1));
expectError(closed.omit('id'));
expectError(closed.merge());
expectError(closed.keepKeys());
expectError(closed.required());
expectError(from.required());

// A step that does not fit the value
expectError(from.field('id').filter(() => true));
expectError(from.field('byName').filter(() => true));
expectError(from.field('mystery').filter(() => true));
expectError(
  from
    .field('users')
    .map((users) => users.length)
    .filter(() => true),
);
expectError(from.field('nullable').fields(map<User>()));
expectError(from.field('tags').fields(map<User>()));
expectError(from.field('mystery').fields(map<User>()));
expectError(from.field('id').omit('a'));
expectError(from.field('nullable').merge());
expectError(from.field('users').merge());
expectError(from.field('expandable').merge());
expectError(from.field('date').merge());
expectError(from.field('lookup').merge());
expectError(from.field('mystery').merge());
expectError(from.field('user').merge().map(String).value());
expectError(from.field('id').keepKeys());

// `.scope()` comes once, before any step that uses the value.
expectError(from.field('id').map(String).scope('user'));
expectError(from.field('id').default(0).scope('user'));
expectError(from.field('id').scope('user').scope('role'));
expectError(from.path('to', 'id').scope('user'));
expectError(from.compute('to', () => 1).scope('user'));
expectError(from.all().scope('user'));
expectError(from.scope('tree').scope('user'));

// Callbacks and other arguments
expectError(from.field('optional').map((text: string) => text));
expectError(from.field('users').filter((text: string) => text));
expectError(from.field('user').fields(() => user));
expectError(from.compute('to', 1));
expectError(from.compute('to', (_, { context }) => context.locale));
expectError(from.field('optional').default((context: { text: string }) => context.text));
expectError(from.format('Title Case'));
expectError(from.field('user').keepKeys('shallow'));
expectError(map(user, 'en'));
expectError(map<User>().pick('id').value());

// A reusable chain must accept the value and the context.
expectError(from.field('shape').fields(map<User>().pick('id')));
expectError(from.field('shapes').fields(map<Circle>().pick('id')));
expectError(from.field('shape').fields(() => map<User>().pick('login')));
expectError(from.group('to', map<User>().pick('login')));
expectError(from.field('user').fields(map<User, { text: string }>().pick('id')));
expectError(map(kinds, { text: 1 }).field('user').fields(map<User, { text: string }>().pick('id')));
