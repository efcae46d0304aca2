// A local stand-in for GitHub that replays recorded payloads. It does not use fieldwright.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { IssuesEvent } from '@octokit/webhooks-types';

const recordings: { name: string; examples: IssuesEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

export const events = recordings.flatMap(({ name, examples }) =>
  name === 'issues' ? examples : [],
);

function* replay(count: number): Generator<string> {
  for (let sent = 0; sent < count; sent++) {
    yield `${JSON.stringify(events[sent % events.length])}\n`;
  }
}

export interface Server {
  url: string;
  /** The body of each PATCH so far. */
  patches: object[];
  close(): void;
}

/** Serves `GET` and `PATCH /issues/:number`, and `GET /events?count=n` as one event a line. */
export async function startServer(): Promise<Server> {
  const issues = new Map<string, object>();
  for (const { issue } of events) {
    const path = `/issues/${issue.number}`;
    if (!issues.has(path)) issues.set(path, issue);
  }
  const patches: object[] = [];

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname === '/events') {
      response.setHeader('content-type', 'application/x-ndjson');
      return pipeline(replay(Number(searchParams.get('count'))), response);
    }
    if (!issues.has(pathname)) {
      response.writeHead(404).end();
      return;
    }
    if (request.method === 'PATCH') {
      const patch = (await json(request)) as object;
      patches.push(patch);
      issues.set(pathname, { ...issues.get(pathname), ...patch });
    }
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(issues.get(pathname)));
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    patches,
    close: () => server.close().closeAllConnections(),
  };
}
