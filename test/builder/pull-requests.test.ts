import { expect, test } from 'vitest';
import { summary, toSummary } from '../../examples/pull-request-summary.js';
import { useTransform } from '../../src/index.js';
import { freeze } from '../engine/check.js';
import { payloads } from './check.js';

const events = freeze(payloads('pull_request'));

const byHand = ({ action, pull_request: pull }) => ({
  action,
  number: pull.number,
  title: pull.title,
  htmlUrl: pull.html_url,
  body: pull.body ?? '',
  branch: pull.head.ref,
  author: { name: pull.user.login, avatarUrl: pull.user.avatar_url },
  labels: pull.labels
    .filter((label) => label.name !== 'wip')
    .map(({ name, color }) => ({ name, color })),
  changedLines: pull.additions + pull.deletions,
});

test('every pull_request event gives what a hand-written function gives', () => {
  const expected = events.map(byHand);
  expect(events.length).toBeGreaterThan(20);
  expect(events.some((event) => event.pull_request.body === null)).toBe(true);
  expect(events.map(toSummary)).toStrictEqual(expected);
  expect(JSON.stringify(toSummary(events))).toBe(JSON.stringify(expected));
  expect(useTransform(events, summary.toFields(), summary.toOptions()).value).toStrictEqual(
    expected,
  );
});

test('the label that no recording has is filtered out', () => {
  const event = structuredClone(events[0]);
  event.pull_request.labels = ['wip', 'bug'].map((name) => ({ id: 1, name, color: 'red' }));
  expect(toSummary(event).labels).toEqual([{ name: 'bug', color: 'red' }]);
});
