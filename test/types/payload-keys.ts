import { createRequire } from 'node:module';

const events: { examples: unknown[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

function collect(value: unknown, keys: Set<string>): Set<string> {
  if (typeof value !== 'object' || value === null) return keys;
  for (const [key, child] of Object.entries(value)) {
    if (!Array.isArray(value)) keys.add(key);
    collect(child, keys);
  }
  return keys;
}

/** Every distinct key in GitHub's example payloads. */
export const PAYLOAD_KEYS = [
  ...collect(
    events.map(({ examples }) => examples),
    new Set(),
  ),
];
