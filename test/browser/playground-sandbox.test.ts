import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { useSite } from './playground/site.js';

const visit = useSite();

/** A server that would answer anyone, and notes what it is asked for. */
async function listen() {
  const requests: unknown[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('content-type', 'text/javascript').end(';');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { requests, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

test('an endless loop is stopped with a message, and the next chain runs', async () => {
  const visitor = await visit();
  await visitor.enter({ id: 1 }, `map(data).field('id').map(() => { while (true); })`);
  expect(await visitor.output('result')).toBe('Stopped after 3 seconds. Is there an endless loop?');

  await visitor.paste('code', `map(data).pick('id')`);
  expect(await visitor.output('result')).toBe('{ id: 1 }');
});

test('an edit stops a loop, also when it leaves nothing to run', async () => {
  const visitor = await visit();
  const { page } = visitor;
  const started = page.waitForEvent('console', (message) => message.text() === 'looping');
  await visitor.startPaste('code', `() => { console.log('looping'); while (true); }`);
  await started;
  await page.keyboard.type('(');

  const runners = () => page.workers().filter((worker) => worker.url().startsWith('blob:null'));
  await expect.poll(runners, { timeout: 30_000 }).toHaveLength(0);
});

test('code has no network', async () => {
  const { requests, host } = await listen();
  const visitor = await visit();
  await visitor.enter(
    host,
    `const opened = (source: EventTarget) => new Promise((resolve, reject) => {
      for (const event of ['open', 'load']) source.addEventListener(event, resolve);
      source.addEventListener('error', reject);
    });
    const url = 'http://' + data;
    const attempts = [
      () => fetch(url + '/fetch', { mode: 'no-cors' }),
      () => importScripts(url + '/script'),
      () => new Function('url', 'return import(url)')(url + '/module'),
      () => opened(new WebSocket('ws://' + data + '/socket')),
      () => opened(new EventSource(url + '/events')),
      () => {
        const request = new XMLHttpRequest();
        request.open('GET', url + '/request', false);
        request.send();
      },
    ];
    const outcomes = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
    outcomes.filter(({ status }) => status === 'rejected').length`,
  );
  expect(await visitor.output('result')).toBe('6');

  // The browser itself can reach the server, so it is the sandbox that kept the code from it.
  const tab = await visitor.page.context().newPage();
  await tab.goto(`http://${host}/control`);
  expect(requests.filter((url) => url !== '/favicon.ico')).toStrictEqual(['/control']);
});

test('code reaches neither the page nor its storage', async () => {
  const visitor = await visit();
  await visitor.paste(
    'code',
    `const names = ['window', 'document', 'parent', 'top', 'localStorage'];
    let database = 'open';
    try { indexedDB.open('any'); } catch (error) { database = (error as Error).name; }
    [origin, database, names.filter((name) => name in globalThis)]`,
  );
  expect(await visitor.output('result')).toBe("[ 'null', 'SecurityError', [] ]");
});

test('a run does not see what an earlier one did to the globals', async () => {
  const visitor = await visit();
  await visitor.paste('code', `Object.assign(globalThis, { left: 1 }); 'left' in globalThis`);
  expect(await visitor.output('result')).toBe('true');
  await visitor.paste('code', `'left' in globalThis`);
  expect(await visitor.output('result')).toBe('false');
});
