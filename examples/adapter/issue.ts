// One definition gives both directions: GitHub's issue to the app's, and an edit back to GitHub.
import { fromSchema } from 'fieldwright';
import { z } from 'zod';

/** An issue as the app wants it. */
export interface Issue {
  number: number;
  title: string;
  description: string;
  isOpen: boolean;
  labels: string[];
  author: { login: string; avatarUrl: string };
  createdAt: Date;
}

const githubIssue = z.object({
  number: z.number(),
  title: z.string(),
  body: z.string().nullable(),
  state: z.enum(['open', 'closed']),
  labels: z.array(z.object({ name: z.string() })),
  user: z.object({ login: z.string(), avatar_url: z.url() }),
  created_at: z.iso.datetime(),
});

/** The fields that GitHub lets a client change. */
// biome-ignore format: one field to a line
const editable = fromSchema(githubIssue)
  .pick('title')
  .pick({ description: 'body' }).default('')
  .pick({ isOpen: 'state' }).map((state) => state === 'open', (isOpen) => (isOpen ? 'open' : 'closed'))
  .pick('labels').map((labels) => labels.map(({ name }) => name), (names) => names.map((name) => ({ name })));

/** Validates a response, and maps it. A chain is immutable, so this leaves `editable` as it is. */
// biome-ignore format: one field to a line
export const toIssue = editable
  .pick('number')
  .pick({ author: 'user' }).fields((user) => user.pick('login', 'avatar_url'))
  .pick('created_at').map((text) => new Date(text))
  .format('camelCase')
  .satisfies<Issue>()
  .build();

export const toPatch = editable.reverse().build();
