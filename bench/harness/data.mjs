import { createRequire } from 'node:module';

const events = createRequire(import.meta.url)('@octokit/webhooks-examples');

export const payloads = events.flatMap((event) => event.examples);
export const repositories = payloads.flatMap((payload) => payload.repository ?? []);
export const senders = payloads.flatMap((payload) => payload.sender ?? []);
export const pullRequests = events
  .find((event) => event.name === 'pull_request')
  .examples.map((payload) => payload.pull_request);

export const times = (length, create) => Array.from({ length }, (_, index) => create(index));

/** The items over and over, so that one pass is long enough for the clock. */
export const repeat = (items, length) => times(length, (index) => items[index % items.length]);
