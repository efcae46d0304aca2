import type { PullRequestEvent } from '@octokit/webhooks-types';
import { map } from 'fieldwright';

/** A `pull_request` event of some 24 kB, cut down to what a dashboard shows. */
// biome-ignore format: one field to a line
export const summary = map<PullRequestEvent>()
  .scope('pull_request')
  .path('action', 'action')
  .pick('number', 'title', 'html_url')
  .pick('body').default('')
  .pick({ branch: 'head.ref', author: { name: 'user.login', avatarUrl: 'user.avatar_url' } })
  .pick('labels').filter((label) => label.name !== 'wip').fields((label) => label.pick('name', 'color'))
  .extend((pull) => ({ changedLines: pull.additions + pull.deletions }))
  .format('camelCase');

export const toSummary = summary.build();
