import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { failsAt, gives, payloads } from './check.js';

const dot = { kind: 'dot', id: 1, x_pos: 2 };
const text = { kind: 'text', id: 3, body: 'hi' };
const cases = { dot: (b) => b.pick('x_pos'), text: (b) => b.field('body').rename('label') };
const ids = (b) => b.pick('id');

test("GitHub's issues events give what a hand-written switch gives", () => {
  const events = payloads('issues');
  const labelled = (b) => b.path('label', 'label.name');
  const assigned = (b) => b.field('assignee').fields((user) => user.pick('login'));
  const steps = (b) =>
    b.path('number', 'issue.number').match(
      'action',
      {
        opened: (e) => e.path('title', 'issue.title'),
        labeled: labelled,
        unlabeled: labelled,
        assigned,
        unassigned: assigned,
        milestoned: (e) => e.compute('milestone', ({ milestone }) => milestone.title),
      },
      (e) => e.path('by', 'sender.login'),
    );
  const byHand = ({ action, issue, label, assignee, milestone, sender }) => {
    const base = { number: issue.number, action };
    switch (action) {
      case 'opened':
        return { ...base, title: issue.title };
      case 'labeled':
      case 'unlabeled':
        return { ...base, label: label.name };
      case 'assigned':
      case 'unassigned':
        return { ...base, assignee: { login: assignee.login } };
      case 'milestoned':
        return { ...base, milestone: milestone.title };
      default:
        return { ...base, by: sender.login };
    }
  };
  expect(new Set(events.map(({ action }) => action)).size).toBeGreaterThan(10);
  gives(events, steps, events.map(byHand));
});

test('each element of a list takes its own case', () => {
  const steps = (b) => b.field('shapes').fields((shape) => shape.match('kind', cases));
  gives({ shapes: [dot, null, text] }, steps, {
    shapes: [{ kind: 'dot', x_pos: 2 }, null, { kind: 'text', label: 'hi' }],
  });
});

test('a case takes its place among the other fields, and their format', () => {
  const chain = map(dot).pick('id').match('kind', cases).path('own_id', 'id').format('camelCase');
  expect(JSON.stringify(chain.value())).toBe('{"id":1,"kind":"dot","xPos":2,"ownId":1}');
});

test('.all() leaves out what the chosen case names, and no more', () => {
  gives([text, { ...dot, body: 'kept' }], (b) => b.all().match('kind', cases), [
    { kind: 'text', id: 3, label: 'hi' },
    { ...dot, body: 'kept' },
  ]);
});

test('a case shares the root and the parent', () => {
  const inCase = (b) => b.path('page', 'id').compute('owner', (_, { parent }) => parent.id);
  gives(
    { id: 9, shape: dot },
    (b) => b.field('shape').fields((s) => s.match('kind', { dot: inCase })),
    {
      shape: { kind: 'dot', page: 9, owner: 9 },
    },
  );
});

test('matches nest, and stand side by side', () => {
  const byId = (b) => b.match('id', { 1: (one) => one.pick('x_pos') });
  gives(dot, (b) => b.match('kind', { dot: byId }), dot);
  gives(dot, (b) => byId(b.match('kind', { dot: (d) => d })), dot);
});

describe('the tag', () => {
  test('is copied, unless the case names it', () => {
    gives(dot, (b) => b.match('kind', { dot: (d) => d }), { kind: 'dot' });
    gives(dot, (b) => b.match('kind', { dot: (d) => d.field('kind').rename('t') }), { t: 'dot' });
  });

  test('is copied beside a case that has its own format, scope or root', () => {
    const only = (describeCase) => (b) => b.match('kind', { dot: describeCase });
    gives(
      dot,
      only((d) => d.pick('x_pos').format('PascalCase')),
      { kind: 'dot', XPos: 2 },
    );
    gives(
      { ...dot, at: { id: 7 } },
      only((d) => ids(d.scope('.at'))),
      { kind: 'dot', id: 7 },
    );
    gives(dot, only(ids(map())), { kind: 'dot', id: 1 });
  });

  test('may lie at a path', () => {
    gives({ id: 1, meta: { type: 'a', pin: 7 } }, (b) => b.match('meta.type', { a: ids }), {
      meta: { type: 'a' },
      id: 1,
    });
  });

  test.each([0, 404, true, false, null, ''])('may be %j', (kind) => {
    gives({ kind, id: 1 }, (b) => b.match('kind', { [`${kind}`]: ids }), { kind, id: 1 });
  });
});

describe.each(['line', 'toString', 'constructor', '__proto__', 'hasOwnProperty'])(
  'the tag %s',
  (kind) => {
    const shape = { kind, id: 5 };

    test('is a MappingError without a case', () => {
      const error = failsAt([dot, shape], (b) => b.match('kind', cases), [1, 'kind']);
      expect(error.message).toBe(
        `Cannot map [1].kind: unknown tag "${kind}", expected one of dot, text`,
      );
    });

    test('goes to otherwise', () => {
      gives(shape, (b) => b.match('kind', cases, ids), shape);
    });

    test('goes to its case', () => {
      gives(shape, (b) => b.match('kind', { ...cases, [kind]: ids }), shape);
    });
  },
);

test.each([undefined, ['dot'], { toString: () => 'dot' }])('a tag of %o is unknown', (kind) => {
  failsAt({ kind }, (b) => b.match('kind', cases), ['kind']);
});

test('a callback that throws in a case names its own place', () => {
  const steps = (b) => b.match('kind', { dot: (d) => d.field('id').map((id) => id.trim()) });
  failsAt([dot], steps, [0, 'id']);
});

test('a tag that an earlier step renames is not copied again', () => {
  const steps = (b) =>
    b
      .field('kind')
      .rename('type')
      .match('kind', { dot: (d) => d.pick('id') });
  gives(dot, steps, { type: 'dot', id: dot.id });
});

test('an .all() in a case and one beside it apply in the order written', () => {
  const cases = { x: (b) => b.all().map(String) };
  const model = { t: 'x', n: 1 };
  gives(model, (b) => b.match('t', cases).all(), { t: 'x', n: 1 });
  gives(model, (b) => b.all().match('t', cases), { t: 'x', n: '1' });
});
