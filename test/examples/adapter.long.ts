import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Client } from '../../examples/adapter/client.js';
import { parseLines } from '../../examples/adapter/ndjson.js';
import { events, type Server, startServer } from '../../examples/adapter/server.js';
import { MappingError } from '../../src/index.js';

let server: Server;
let client: Client;

beforeEach(async () => {
  server = await startServer();
  client = new Client(server.url);
});
afterEach(() => server.close());

async function collect(stream) {
  const values = [];
  for await (const value of stream) values.push(value);
  return values;
}

const changeOnServer = (patch) =>
  fetch(`${server.url}/issues/1`, { method: 'PATCH', body: JSON.stringify(patch) });

test('an issue is fetched and mapped', async () => {
  expect(await client.getIssue(1)).toStrictEqual({
    number: 1,
    title: 'Spelling error in the README file',
    description: "It looks like you accidently spelled 'commit' with two 't's.",
    isOpen: true,
    labels: ['bug'],
    author: {
      login: 'Codertocat',
      avatarUrl: 'https://avatars1.githubusercontent.com/u/21031067?v=4',
    },
    createdAt: new Date('2019-05-15T15:20:18Z'),
  });
});

test('an issue with no body has an empty description', async () => {
  await changeOnServer({ body: null });
  expect((await client.getIssue(1)).description).toBe('');
});

test("an edit goes back in GitHub's shape, with only the fields that can be changed", async () => {
  const issue = await client.getIssue(1);
  const edited = { ...issue, description: 'Done.', isOpen: false, labels: ['bug', 'fixed'] };

  expect(await client.saveIssue(edited)).toStrictEqual(edited);
  expect(server.patches).toStrictEqual([
    {
      title: issue.title,
      body: 'Done.',
      state: 'closed',
      labels: [{ name: 'bug' }, { name: 'fixed' }],
    },
  ]);
});

test('a response that does not fit the schema is refused by its path', async () => {
  await changeOnServer({ user: { login: 7, avatar_url: 'https://example.com/a.png' } });
  const error = await client.getIssue(1).catch((error) => error);
  expect(error).toBeInstanceOf(MappingError);
  expect(error.message).toContain('user.login');
});

test('a missing issue is an HTTP error', async () => {
  await expect(client.getIssue(99)).rejects.toThrow('/issues/99 answered 404');
});

test('the stream gives what a hand-written function gives, before and after it is hot', async () => {
  const byHand = events.map(({ action, issue, sender, label, milestone }) => ({
    action,
    issue: issue.number,
    by: sender.login,
    ...(action === 'opened' && { title: issue.title }),
    ...(action === 'labeled' && { label: label.name }),
    ...(action === 'milestoned' && { milestone: milestone.title }),
  }));
  const rounds = 20;
  expect(await collect(await client.streamActivity(events.length * rounds))).toStrictEqual(
    Array(rounds).fill(byHand).flat(),
  );
});

test('an endless stream can be read and left', async () => {
  const reader = (await client.streamActivity(Number.POSITIVE_INFINITY)).getReader();
  expect((await reader.read()).value?.action).toBe(events[0].action);
  await reader.cancel();
});

test('lines may break anywhere between chunks, and the last needs no newline', async () => {
  const chunks = ReadableStream.from(['{"a"', ':1}\r\n\n{"a":2}\n{', '"a":3}']);
  expect(await collect(chunks.pipeThrough(parseLines()))).toEqual([{ a: 1 }, { a: 2 }, { a: 3 }]);
});

test('the example streams three times as much as its heap can hold', async () => {
  const heapMegabytes = 64;
  const averageBytes = JSON.stringify(events).length / events.length;
  const count = Math.ceil((3 * heapMegabytes * 2 ** 20) / averageBytes);
  const flags = [`--max-old-space-size=${heapMegabytes}`, '--import', 'tsx'];

  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...flags, 'examples/adapter/main.ts', String(count)],
    { env: { ...process.env, TSX_TSCONFIG_PATH: 'examples/tsconfig.json' } },
  );
  expect(stdout).toContain(`Streamed ${count} events`);
});
