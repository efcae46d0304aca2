import type { IssuesEvent, IssuesLabeledEvent } from '@octokit/webhooks-types';
import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';
import {
  type Circle,
  kinds,
  Role,
  type Shape,
  type Square,
  shape,
  type User,
  user,
} from './sources.js';

type Sized = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };

// The tag is copied, each case is narrowed, and the output narrows the same way.
const sized = map(shape)
  .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b.pick('side') })
  .value();
expectType<Sized>(sized);
if (sized.kind === 'circle') expectType<number>(sized.radius);
else expectType<number>(sized.side);

map(shape).match('kind', {
  circle: (b) =>
    b.compute('to', (current, { root }) => {
      expectType<Circle>(current);
      expectType<Circle>(root);
    }),
  square: (b) => b.compute('to', (current) => expectType<Square>(current)),
});

// Fields before and after belong to each member.
expectType<
  | { id: number; kind: 'circle'; radius: number; label: string }
  | { id: number; kind: 'square'; label: string }
>(
  map(shape)
    .pick('id')
    .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b })
    .compute('label', (s) => `${s.id}`)
    .value(),
);
expectType<{ type: 'circle' } | { type: 'square'; side: number }>(
  map(shape)
    .match('kind', {
      circle: (b) => b.field('kind').rename('type'),
      square: (b) => b.field('kind').rename('type').pick('side'),
    })
    .value(),
);
expectType<{ kind: 'circle'; id: number; size: number } | { kind: 'square'; side: number }>(
  map(shape)
    .match('kind', {
      circle: (b) => b.all().field('radius').rename('size'),
      square: (b) => b.all().omit('id'),
    })
    .value(),
);
expectType<{ KIND: 'circle'; RADIUS: number } | { KIND: 'square' }>(
  map(shape)
    .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b })
    .format('CONSTANT_CASE')
    .value(),
);

// `otherwise` takes the remaining members, and adds nothing if there are none.
expectType<Sized>(
  map(shape)
    .match('kind', { circle: (b) => b.pick('radius') }, (b) => b.pick('side'))
    .value(),
);
expectType<Sized>(
  map(shape)
    .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b.pick('side') }, (b) =>
      b.pick('id'),
    )
    .value(),
);

// Elements of a list
expectType<Sized[]>(
  map(kinds.shapes)
    .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b.pick('side') })
    .value(),
);
expectType<{ shapes: ({ kind: 'circle'; radius: number } | { kind: 'square'; role: Role })[] }>(
  map(kinds)
    .field('shapes')
    .fields((s) =>
      s.match('kind', { circle: (b) => b.pick('radius'), square: (b) => b.path('role', 'role') }),
    )
    .value(),
);

// A reusable chain as a case
const toRadius = map<Circle>().pick('radius');
expectType<Sized>(
  map(shape)
    .match('kind', { circle: () => toRadius }, (b) => b.pick('side'))
    .value(),
);
expectError(map(shape).match('kind', { circle: (b) => b, square: () => toRadius }));

// Other kinds of discriminant
declare const result: { ok: true; data: User } | { ok: false; error: string };
expectType<{ ok: true; data: User } | { ok: false; error: string }>(
  map(result)
    .match('ok', { true: (b) => b.pick('data'), false: (b) => b.pick('error') })
    .value(),
);

declare const response: { status: 200; body: string } | { status: 401 | 404 };
expectType<{ status: 200; body: string } | { status: 401 | 404 }>(
  map(response)
    .match('status', { 200: (b) => b.pick('body') }, (b) => b)
    .value(),
);
expectType<{ status: 404 } | { status: 200; body: string } | { status: 401 }>(
  map(response)
    .match('status', { 200: (b) => b.pick('body'), 404: (b) => b }, (b) => b)
    .value(),
);

expectType<{ role: Role.Admin; id: number } | { role: Role.Guest }>(
  map(kinds)
    .match('role', { [Role.Admin]: (b) => b.pick('id'), [Role.Guest]: (b) => b })
    .value(),
);
expectType<{ state: 'open'; id: number } | { state: 'closed'; date: Date }>(
  map(kinds)
    .match('state', { open: (b) => b.pick('id'), closed: (b) => b.pick('date') })
    .value(),
);
expectType<{ login: 'ada'; id: number } | { login: string }>(
  map(user)
    .match('login', { ada: (b) => b.pick('id') }, (b) => b)
    .value(),
);

declare const wrapped: { meta: { type: 'a' }; a: 1 } | { meta: { type: 'b' }; b: 2 };
expectType<{ meta: { type: 'a' }; a: 1 } | { meta: { type: 'b' }; b: 2 }>(
  map(wrapped)
    .match('meta.type', { a: (b) => b.pick('a'), b: (b) => b.pick('b') })
    .value(),
);

declare const untagged: { type: 'a'; a: 1 } | { b: 2 };
expectType<{ type: 'a'; a: 1 } | { b: 2 }>(
  map(untagged)
    .match('type', { a: (b) => b.pick('a') }, (b) => b.pick('b'))
    .value(),
);

// Two discriminants
expectType<
  { state: 'open'; fixed: true; id: number } | { state: 'open'; fixed: false } | { state: 'closed' }
>(
  map(kinds)
    .match('state', {
      open: (open) => open.match('fixed', { true: (b) => b.pick('id'), false: (b) => b }),
      closed: (b) => b,
    })
    .value(),
);

// GitHub's issue events
declare const event: IssuesEvent;
const activity = map(event)
  .path('number', 'issue.number')
  .match(
    'action',
    {
      closed: (b) => b.path('closed_at', 'issue.closed_at').path('state', 'issue.state'),
      labeled: (b) => b.field('label').fields((label) => label.pick('name')),
      milestoned: (b) => b.field('milestone.title').rename('milestone'),
    },
    (b) => b.path('by', 'sender.login'),
  )
  .format('camelCase')
  .value();
if (activity.action === 'closed') {
  expectType<{ number: number; action: 'closed'; closedAt: string; state: 'closed' }>(activity);
} else if (activity.action === 'labeled') {
  expectType<{ number: number; action: 'labeled'; label?: { name: string } }>(activity);
} else if (activity.action === 'milestoned') {
  expectType<{ number: number; action: 'milestoned'; milestone: string }>(activity);
} else {
  expectType<{
    number: number;
    action: Exclude<IssuesEvent['action'], 'closed' | 'labeled' | 'milestoned'>;
    by: string;
  }>(activity);
}
map(event).match(
  'action',
  { labeled: (b) => b.compute('to', (current) => expectType<IssuesLabeledEvent>(current)) },
  (b) => b,
);

// A missing tag, a stray tag, a key of another member, and a key that is no discriminant
expectError(map(shape).match('kind', { circle: (b) => b }));
expectError(map(event).match('action', { opened: (b) => b, closed: (b) => b }));
expectError(map(user).match('login', { ada: (b) => b }));
expectError(map(untagged).match('type', { a: (b) => b }));
expectError(map(shape).match('kind', { circle: (b) => b, square: (b) => b, line: () => toRadius }));
expectError(map(shape).match('kind', { toString: () => toRadius }, (b) => b));
expectError(map(shape).match('kind', { circle: (b) => b.pick('side') }, (b) => b));
expectError(map(shape).match('kind', { circle: (b) => b }, (b) => b.pick('radius')));
expectError(map(shape).match('kinds', {}, (b) => b));
expectError(map(shape).match('kind', { circle: () => 1 }, (b) => b));
expectError(
  map(shape)
    .match('kind', { circle: (b) => b }, (b) => b)
    .rename('to'),
);

// A missing model selects no case.
const byKind = map<Shape | null>()
  .field('id')
  .default(0)
  .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b });
expectType<
  { id: number; kind: 'circle'; radius: number } | { id: number; kind: 'square' } | { id: number }
>(byKind.build()(null));

// A tag that an earlier step renames is not copied again, and narrows under its new name.
expectType<{ type: 'circle'; radius: number } | { type: 'square' }>(
  map(shape)
    .field('kind')
    .rename('type')
    .match('kind', { circle: (b) => b.pick('radius'), square: (b) => b })
    .value(),
);

// An `.all()` in a case and one beside it apply in the order written.
const counted = map<{ t: 'x'; n: number }>({ t: 'x', n: 1 });
expectType<{ t: 'x'; n: number }>(
  counted
    .match('t', { x: (b) => b.all().map(String) })
    .all()
    .value(),
);
expectType<{ t: 'x'; n: string }>(
  counted
    .all()
    .match('t', { x: (b) => b.all().map(String) })
    .value(),
);

// A dotted tag narrows the object that holds it.
declare const inner: { e: { k: 'a'; n: number } | { k: 'b'; s: string } };
expectType<{ e: { k: 'a' }; n: number } | { e: { k: 'b' }; s: string }>(
  map(inner)
    .match('e.k', { a: (b) => b.path('n', 'e.n') }, (b) => b.pick({ s: 'e.s' }))
    .value(),
);

// `undefined` is the case of a missing tag.
declare const loose: { k: 'a'; n: number } | { k?: never; s: string };
expectType<{ k: 'a'; n: number } | { s: string }>(
  map(loose)
    .match('k', { a: (b) => b.pick('n'), undefined: (b) => b.pick('s') })
    .value(),
);
expectError(map(loose).match('k', { a: (b) => b.pick('n') }));

// A case with its own format treats the tag and an `.all()` beside it as any other case does.
declare const tagged: { the_tag: 'a'; row_id: number; pw: string };
expectType<{ type: 'a'; rowId: number; pw: string }>(
  map(tagged)
    .match('the_tag', { a: (b) => b.all().pick({ type: 'the_tag' }).format('camelCase') })
    .value(),
);
expectType<{ the_tag: 'a'; rowId: number; pw: string }>(
  map(tagged)
    .all()
    .match('the_tag', { a: (b) => b.pick('row_id').format('camelCase') })
    .value(),
);
expectType<{ the_tag: 'a'; rowId: number; secret: string }>(
  map(tagged)
    .pick({ secret: 'pw' })
    .match('the_tag', { a: (b) => b.all().format('camelCase') })
    .value(),
);
