// npm start
import { createRequire } from 'node:module';
import type { PullRequestEvent } from '@octokit/webhooks-types';
import { summary, toSummary } from './pull-request-summary.js';

const recordings: { name: string; examples: PullRequestEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const events = recordings.flatMap(({ name, examples }) =>
  name === 'pull_request' ? examples : [],
);

const summaries = events.map(toSummary);

console.log(`Mapped ${summaries.length} pull_request events. The last one:`);
console.dir(summaries.at(-1), { depth: null });
console.log('\nThe Field[] that the chain compiled to:');
console.dir(summary.toFields(), { depth: null });
console.log('\nIts options:');
console.dir(summary.toOptions());
