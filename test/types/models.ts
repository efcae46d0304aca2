/** Declares `post`, a small model with each common kind of key. */
export const POST = `
interface User { id: number; login: string }
interface Label { name: string; color_code: string }
type Media = { kind: 'image'; width: number } | { kind: 'video'; seconds: number };
interface Post {
  id: number;
  title: string;
  body?: string | null;
  created_at: Date;
  user: User;
  editor: User | null;
  labels: Label[];
  media: Media;
  point: [number, string];
  votes: Record<string, User>;
}
declare const post: Post;
`;

export const POST_KEYS = [
  'body',
  'created_at',
  'editor',
  'id',
  'labels',
  'media',
  'point',
  'title',
  'user',
  'votes',
];

/** Declares `invoice`, `event` and `repository`, typed by their vendors. */
export const REAL = `
import type { components } from '@octokit/openapi-types';
import type { IssuesEvent, PullRequestEvent } from '@octokit/webhooks-types';
import type Stripe from 'stripe';
declare const invoice: Stripe.Invoice;
declare const event: PullRequestEvent;
declare const issuesEvent: IssuesEvent;
declare const repository: components['schemas']['full-repository'];
`;
