import type { components } from '@octokit/openapi-types';
import type {
  PullRequest,
  PullRequestEvent,
  PushEvent,
  WebhookEvent,
} from '@octokit/webhooks-types';
import type Stripe from 'stripe';
import { expectError, expectType } from 'tsd';
import { map } from '../src/index.js';

// Webhooks: large unions, and intersections within them
declare const pull: PullRequest;
expectType<{
  id: number;
  title: string;
  body: string;
  author: { name: string };
  topics: string[];
  size: number;
}>(
  map(pull)
    .pick('id', 'title')
    .field('body')
    .default('')
    .field('user')
    .rename('author')
    .fields((u) => u.field('login').rename('name'))
    .field('labels')
    .rename('topics')
    .scope('base.repo.topics')
    .filter((topic) => topic !== 'wip')
    .compute('size', (p) => p.additions + p.deletions)
    .value(),
);
expectType<{ requested_reviewers: { id: number; login?: string; slug?: string }[] }>(
  map(pull)
    .field('requested_reviewers')
    .fields((r) => r.pick('id', 'login', 'slug'))
    .value(),
);
expectType<{ _links: { reviewComments: { href: string } }; fork?: string }>(
  map(pull)
    .pick('_links.review_comments')
    .path('fork', 'head.repo.full_name')
    .format('camelCase')
    .value(),
);

declare const event: PullRequestEvent;
expectType<{
  action: PullRequestEvent['action'];
  state: 'open' | 'closed';
  label?: string;
  before?: string;
}>(
  map(event)
    .pick('action')
    .path('state', 'pull_request.state')
    .path('label', 'label.name')
    .pick('before')
    .value(),
);
expectType<{ pull_request: { number: number; labels: { name: string }[] } }>(
  map(event).pick('pull_request.number', 'pull_request.labels.*.name').value(),
);

declare const push: PushEvent;
expectType<{
  files: string[];
  headCommit: { id: string; author: { email: string | null; username?: string } } | null;
}>(
  map(push)
    .path('files', 'commits.*.added.*')
    .field('head_commit')
    .fields((c) => c.pick('id', 'author.email', 'author.username'))
    .format('camelCase')
    .value(),
);

declare const anyEvent: WebhookEvent;
expectType<{ sender?: string; repo?: string; stars: number }>(
  map(anyEvent)
    .path('sender', 'sender.login')
    .path('repo', 'repository.full_name')
    .path('stars', 'repository.stargazers_count')
    .default(0)
    .value(),
);
expectError(map(anyEvent).pick('sender.logn'));

// Stripe: recursive, with fields that hold an id until they are expanded
declare const invoice: Stripe.Invoice;
const bill = map(invoice);
expectType<{
  id: string;
  status: Stripe.Invoice.Status | null;
  due: number;
  description: string;
  customer: string | { id: string; email?: string | null } | null;
  lines: { id: string; amount: number; periodStart: number }[];
}>(
  bill
    .pick('id', 'status')
    .field('amount_due')
    .rename('due')
    .field('description')
    .default('')
    .field('customer')
    .fields((c) => c.pick('id', 'email'))
    .field('lines.data')
    .rename('lines')
    .filter((line) => line.amount > 0)
    .fields((line) => line.pick('id', 'amount').field('period.start').rename('period_start'))
    .format('camelCase')
    .value(),
);
expectType<{ customer: string | Stripe.Customer | Stripe.DeletedCustomer | null }>(
  bill.pick('customer').value(),
);
expectType<{ customer: string | null }>(
  bill
    .field('customer')
    .mapPresent((c) => (typeof c === 'string' ? c : c.id))
    .value(),
);
expectType<{ city?: string | null }>(
  bill.path('city', 'customer.subscriptions.data[0].latest_invoice.customer.address.city').value(),
);
expectType<{ order?: string }>(bill.path('order', 'metadata.order_id').value());
expectType<{ amounts: number[] }>(
  bill.path('amounts', 'lines.data.*.discount_amounts.*.amount').value(),
);
expectType<{ discounts: { id: string }[] }>(
  bill
    .field('discounts')
    .filter((d) => typeof d !== 'string')
    .fields((d) => d.pick('id'))
    .value(),
);
expectType<{ amountDue: number; metadata: { [name: string]: string } | null }>(
  bill.pick('amount_due').field('metadata').keepKeys().format('camelCase').value(),
);
expectError(bill.pick('customer.emial'));

const whole = bill.all().omit('account_name').format('camelCase').value();
expectType<number>(whole.amountDue);
expectType<number | null>(whole.statusTransitions.paidAt);
expectType<boolean | undefined>(whole.lines.data[0]?.discountable);
if (typeof whole.customer === 'object' && whole.customer && !whole.customer.deleted) {
  expectType<string | null | undefined>(
    whole.customer.invoiceSettings.customFields?.[0]?.name ?? whole.customer.invoicePrefix,
  );
}
expectError(whole.accountName);

// OpenAPI: optional and nullable keys, and objects that admit any other key
type Schemas = components['schemas'];
declare const issue: Schemas['issue'];
expectType<{
  number: number;
  body: string;
  user: { login: string; avatarUrl: string } | null;
  labels: (string | { name?: string })[];
  assignees: string[];
  closedAt: Date | null;
}>(
  map(issue)
    .pick('number')
    .field('body')
    .default('')
    .field('user')
    .fields((u) => u.pick('login', 'avatar_url'))
    .field('labels')
    .fields((label) => label.pick('name'))
    .path('assignees', 'assignees.*.login')
    .default([])
    .field('closed_at')
    .mapPresent((text) => new Date(text))
    .format('camelCase')
    .value(),
);
expectType<{ reactions?: { '+1': number; totalCount: number } }>(
  map(issue).pick('reactions.+1', 'reactions.total_count').format('camelCase').value(),
);

declare const repositories: Schemas['full-repository'][];
expectType<{ full_name: string; license?: string | null; admin?: boolean; team?: unknown }[]>(
  map(repositories)
    .pick('full_name')
    .path('license', 'license.spdx_id')
    .path('admin', 'permissions.admin')
    .path('team', 'custom_properties.team')
    .value(),
);

declare const gist: Schemas['base-gist'];
expectType<{ files: { [key: string]: { rawUrl?: string } } }>(
  map(gist)
    .field('files')
    .keepKeys()
    .fields((files) => files.all().fields((file) => file.pick('raw_url')))
    .format('camelCase')
    .value(),
);
