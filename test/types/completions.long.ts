import { describe, expect, test } from 'vitest';
import { completions } from './compiler.js';
import { POST, POST_KEYS, REAL } from './models.js';

const USER = ['id', 'login'];
const LABEL = ['color_code', 'name'];

/** The offers that an editor keeps: those that go on from the segments typed so far. */
function offered(code) {
  const typed = code.match(/'([^']*\.)[^']*‸'/)?.[1] ?? '';
  return completions(code).filter((name) => name.startsWith(typed) && name !== typed);
}

const below = (path, keys) => keys.map((key) => `${path}.${key}`);

describe.each([
  "field('…')",
  "pick('…')",
  "pick('id', '…', 'title')",
  "pick({ to: '…' })",
  "pick('id', { key: 'id', to: { deep: '…' } }, 'title')",
  "path('to', '…')",
  "scope('…')",
  "field('id').scope('…')",
  "all().omit('…')",
  "all().omit('id', '…')",
  "group('to', (b) => b.field('…'))",
  "field('labels').fields((label) => label.path('to', '…'))",
  "pick('id').field('body').default('').field('…').rename('to').format('camelCase').value()",
])('%s', (step) => {
  test.each([
    ['', POST_KEYS],
    ['user.', below('user', USER)],
    ['labels.*.', below('labels.*', LABEL)],
  ])('completes %j', (typed, expected) => {
    expect(offered(`${POST} map(post).${step.replace('…', `${typed}‸`)}`)).toEqual(expected);
  });
});

test.each([
  ['editor.', below('editor', USER)],
  ['user.lo', below('user', USER)],
  ['media.', below('media', ['kind', 'seconds', 'width'])],
  ['labels.', ['labels.*', 'labels.0']],
  ['labels.0.', below('labels.0', LABEL)],
  ['labels[0].', below('labels[0]', LABEL)],
  ['labels[*].', below('labels[*]', LABEL)],
  ['point.', ['point.*', 'point.0', 'point.1']],
  ['votes.', ['votes.*']],
  ['votes.*.', below('votes.*', USER)],
  ['votes.ada.', below('votes.ada', USER)],
])('%j is offered only its next segment', (typed, expected) => {
  expect(offered(`${POST} map(post).field('${typed}‸')`)).toEqual(expected);
});

test.each([
  ["field('user').fields((u) => u.field('‸'))", USER],
  ["field('editor').fields((u) => u.pick('‸'))", USER],
  ["field('labels').fields((label) => label.pick('name', '‸'))", LABEL],
  ["field('labels').fields((label) => label.all().omit('‸'))", LABEL],
  ["field('labels').fields((label) => label.path('to', '.‸'))", below('', LABEL)],
  ["field('labels').fields((label) => label.field('name').scope('.‸'))", below('', LABEL)],
  ["field('labels').fields((label) => label.field('name').scope('user.‸'))", below('user', USER)],
  ["field('votes.*').fields((u) => u.group('a', (a) => a.group('b', (b) => b.pick('‸'))))", USER],
  ["field('labels').omit('‸')", LABEL],
  ["all().omit('labels.‸')", below('labels', ['*', '0', ...LABEL])],
  ["scope('user').all().omit('**.‸')", below('**', USER)],
  ["pick('user', 'editor').omit('‸')", USER],
  ["pick('user', 'editor').fields((u) => u.pick({ to: '‸' }))", USER],
  ['extend((p) => ({ to: p.user.‸ }))', USER],
  ["field('votes').omit('*.‸')", below('*', USER)],
  ["field('id').map((id) => ({ next: id + 1 })).fields((b) => b.pick('‸'))", ['next']],
  ["scope('labels').pick('‸')", LABEL],
  ["scope('media').match('kind', { image: (b) => b.pick('‸') }, (b) => b)", ['kind', 'width']],
  ["scope('media').match('kind', { image: (b) => b }, (b) => b.pick('‸'))", ['kind', 'seconds']],
  ["scope('media').match('kind', { ‸ })", ['image', 'video']],
  ["scope('media').match('kind', { image: (b) => b, ‸ })", ['video']],
  ["format('‸')", ['CONSTANT_CASE', 'PascalCase', 'camelCase', 'kebab-case', 'snake_case']],
  ["compute('to', (_, info) => info.‸)", ['context', 'current', 'key', 'parent', 'root']],
  [
    "field('labels').fields((label) => label.all()).format('camelCase').value().labels[0]?.‸",
    ['colorCode', 'name'],
  ],
])('%s', (chain, expected) => {
  expect(offered(`${POST} map(post).${chain}`)).toEqual(expected);
});

test('the discriminant of a match is completed', () => {
  expect(offered(`${POST} map(post.media).match('‸', {})`)).toContain('kind');
});

test('a key with a dot is offered with its escape', () => {
  // The editor inserts the name as it is, so the backslash is spelled for a string literal.
  expect(completions("map({ 'cpu.max': 1 }).field('‸')")).toEqual(['cpu\\\\.max']);
});

describe('on real types', () => {
  test.each([
    ["map(invoice).field('‸')", ['account_country', 'amount_due', 'webhooks_delivered_at']],
    ["map(invoice).field('amount_‸')", ['amount_due', 'amount_paid']],
    ["map(invoice).field('customer.‸')", ['customer.deleted', 'customer.email']],
    [
      "map(invoice).field('lines.data').fields((line) => line.pick('period.‸'))",
      ['period.end', 'period.start'],
    ],
    [
      "map(invoice).path('to', 'customer.subscriptions.data.*.latest_invoice.‸')",
      ['customer.subscriptions.data.*.latest_invoice.amount_due'],
    ],
    ["map(event).pick('‸')", ['action', 'changes', 'label']],
    [
      "map(event).scope('pull_request.head.‸')",
      ['pull_request.head.ref', 'pull_request.head.repo'],
    ],
    [
      "map(issuesEvent).match('action', { labeled: (b) => b.pick('label.‸') }, (b) => b)",
      ['label.color'],
    ],
    ["map(repository).all().omit('owner.‸')", ['owner.avatar_url', 'owner.url']],
  ])('%s', (chain, expected) => {
    expect(completions(REAL + chain)).toEqual(expect.arrayContaining(expected));
  });

  test('every key is offered, and no path below one', () => {
    expect(completions(`${REAL} map(invoice).field('‸')`)).toEqual(
      completions(`${REAL} invoice.‸`),
    );
  });
});
