import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import type { Tree } from './sources.js';

type Account = { id: number; pw: string };
type Id = { id: number };
declare const team: { me: Account; us: Account[] };

// A named segment passes through arrays.
expectType<{ me: Account; us: Id[] }>(map(team).all().omit('us.pw').value());
expectType<{ team: { me: Account; us: Id[] } }>(map({ team }).field('team').omit('us.pw').value());
expectType<{ grid: Id[][] }>(
  map({ grid: [team.us] })
    .all()
    .omit('grid.pw')
    .value(),
);
expectType<{ one: Id | Id[] }>(
  map({ one: team.me as Account | Account[] })
    .all()
    .omit('one.pw')
    .value(),
);
expectError(map(team).all().omit('us.pin'));

// `**` stands for any depth, none included.
expectType<{ at: Date; team: { me: Id; us: Id[] } }>(
  map({ pw: '', at: new Date(), team }).all().omit('**.pw').value(),
);
expectType<{ pw: string; team: { me: Id; us: Id[] } }>(
  map({ pw: '', team }).all().omit('team.**.pw').value(),
);
expectType<{ team: { me: Id; us: Account[] } }>(map({ team }).all().omit('**.me.pw').value());
expectType<{ team: { me: Id; us: Id[] } }>(map({ team }).field('team').omit('**.pw').value());
type Bare = { parent: Bare | null; children: Bare[] };
expectType<Bare>(map<Tree>().all().omit('**.id').build()({} as Tree));
expectError(map(team).all().omit('**.pin'));
expectError(map<Tree>().all().omit('**.pin'));
expectError(map(team).all().omit('**'));
expectError(map(team).all().omit('me.**'));
expectError(map(team).field('**.pw'));

// What an omit on `*` names is left out of every copy.
const safe = map(team).all().omit('me.pw', 'us.*.pw');
type Safe = { me: Id; us: Id[] };
expectType<{ me: Id; people: Id[] }>(safe.field('us').rename('people').value());
expectType<{ me: Id; people: Id[] }>(map(team).pick({ people: 'us' }).all().omit('**.pw').value());
expectType<Safe>(safe.pick('me', 'us').value());
expectType<Safe>(safe.all().value());
expectType<Safe>(safe.field('us').default([]).value());
expectType<Safe>(safe.field('me').keepKeys().value());
expectType<Safe>(
  safe
    .field('us')
    .filter((u) => u.pw !== '')
    .value(),
);
expectType<Safe>(
  safe
    .field('us')
    .fields((u) => u.all())
    .value(),
);
expectType<Safe>(safe.field('us').fields(map<Account>().all()).value());
expectType<Safe>(safe.field('us.*').value());
expectType<{ us: Id[]; id: number }>(safe.field('me').merge().value());
expectType<{ me: Id; us: Id[]; first?: Id; list: Id[] }>(
  safe.pick({ first: 'us.0', list: 'us.*' }).value(),
);
expectType<{ me: Id; us: Id[]; copy: Safe }>(safe.group('copy', (b) => b.all()).value());
expectType<{ me: Id; us: { id: number; boss: Id }[] }>(
  safe
    .field('us')
    .fields((u) => u.pick('id').path('boss', 'me'))
    .value(),
);
expectType<{ k: 'a'; id: number }>(
  map({ k: 'a' as const, ...team.me })
    .all()
    .omit('pw')
    .match('k', { a: (b) => b.all() })
    .value(),
);

// A callback gets the value without it. A filter and a computed field see the source.
safe.field('us').map((us) => expectType<Id[]>(us));
safe.group('to', (b) => b.field('me').map((me) => expectType<Id>(me)));
safe.field('us').filter((u) => expectType<Account>(u));
safe.compute('to', ({ me }) => expectType<Account>(me));
expectError(safe.field('me').fields(map<Account>().pick('pw').build()));

// A field that names the path still gets it.
expectType<{ me: Id; us: Id[]; pw: string; all: string[] }>(
  safe.pick({ pw: 'me.pw', all: 'us.*.pw' }).value(),
);
expectType<{ me: { pw: string }; us: Id[] }>(
  safe
    .field('me')
    .fields((me) => me.pick('pw'))
    .value(),
);
expectType<{ me: Id; us: Account[] }>(safe.field('us.*.pw').value());
