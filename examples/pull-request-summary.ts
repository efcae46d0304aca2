import type { PullRequestEvent } from '@octokit/webhooks-types';
import { map } from 'fieldwright';

/** A `pull_request` event of some 24 kB, cut down to what a dashboard shows. */
// biome-ignore format: one field to a line
export const summary = map<PullRequestEvent>()
  .scope('pull_request')
  .path('action', 'action')
  .pick('number', 'title', 'html_url')
  .field('body').default('')
  .field('head').rename('branch').scope('.head.ref')
  .field('user').rename('author').fields((user) => user.field('login').rename('name').pick('avatar_url'))
  .field('labels').filter((label) => label.name !== 'wip').fields((label) => label.pick('name', 'color'))
  .compute('changed_lines', (pull) => pull.additions + pull.deletions)
  .format('camelCase');

export const toSummary = summary.build();
