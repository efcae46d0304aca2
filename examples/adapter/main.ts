// npm run example:adapter [-- number of events to stream]
import { Client } from './client.js';
import { startServer } from './server.js';

const eventCount = Number(process.argv[2] ?? 5000);
const server = await startServer();
const client = new Client(server.url);

try {
  const issue = await client.getIssue(1);
  console.log('Fetched, validated and mapped:', issue);

  await client.saveIssue({ ...issue, isOpen: false, labels: [...issue.labels, 'fixed'] });
  console.log('\nAfter an edit, the server received:', server.patches[0]);

  const actions = new Map<string, number>();
  const labels = new Set<string | undefined>();
  let total = 0;
  for await (const activity of await client.streamActivity(eventCount)) {
    total++;
    actions.set(activity.action, (actions.get(activity.action) ?? 0) + 1);
    if (activity.action === 'labeled') labels.add(activity.label);
  }
  console.log(`\nStreamed ${total} events:`, Object.fromEntries(actions));
  console.log('Labels that were added:', [...labels]);
} finally {
  server.close();
}
