import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extract } from './extract.js';
import { runExample } from './run.js';

const COMPARISON = `
import assert from 'node:assert';
import recordings from '@octokit/webhooks-examples/api.github.com/index.json';
const issues = recordings.find(({ name }) => name === 'issues').examples.map(({ issue }) => issue);
assert(issues.some((issue) => issue.closed_at) && issues.some((issue) => issue.assignees.length));
assert.deepStrictEqual(issues.map(toIssue), issues.map(byHand));
`;

test("the README's chain gives what its function gives, on recorded issues", async () => {
  const page = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const [{ code }] = extract('README.md', page);
  expect(await runExample({ code: code + COMPARISON, claims: [], problems: [] })).toEqual([]);
});
