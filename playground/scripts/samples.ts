// The data of the examples: payloads that GitHub recorded, and facts about countries.
import { createRequire } from 'node:module';
import type { EventPayloadMap } from '@octokit/webhooks-types';
import type { Country } from 'world-countries';

const load = createRequire(import.meta.url);
const recordings: { name: string; examples: unknown[] }[] = load('@octokit/webhooks-examples');
const world: Country[] = load('world-countries');

function recorded<Name extends keyof EventPayloadMap>(
  name: Name,
  fits: (event: EventPayloadMap[Name]) => unknown = () => true,
): EventPayloadMap[Name] {
  const events = recordings.find((each) => each.name === name)?.examples ?? [];
  const event = (events as EventPayloadMap[Name][]).find(fits);
  if (!event) throw new Error(`No recorded ${name} event fits its example.`);
  return event;
}

/** GitHub's links to its own API outnumber the data, and would hide it. */
const withoutLinks = (payload: object): unknown =>
  JSON.parse(
    JSON.stringify(payload, (key, value) =>
      key.endsWith('_url') && String(value).startsWith('https://api.') ? undefined : value,
    ),
  );

export const issue = withoutLinks(recorded('issues').issue);
export const issues = withoutLinks([
  recorded('issues').issue,
  recorded('issues', ({ issue }) => issue.body === null).issue,
  recorded('issues', ({ issue }) => !issue.assignee && !issue.milestone).issue,
]);
export const release = withoutLinks(recorded('release').release);
export const job = withoutLinks(
  recorded('workflow_job', (event) => event.workflow_job.conclusion === 'failure').workflow_job,
);
export const label = recorded('label').label;
export const countries = world
  .filter(({ cca2 }) => ['CH', 'JP', 'PA'].includes(cca2))
  .map(({ translations, ...country }) => country);
