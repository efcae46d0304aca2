import type { PullRequestEvent } from '@octokit/webhooks-types';
import { expectType } from 'tsd';
import { toSummary } from '../examples/pull-request-summary.js';

expectType<
  (source: PullRequestEvent) => {
    action: PullRequestEvent['action'];
    number: number;
    title: string;
    htmlUrl: string;
    body: string;
    branch: string;
    author: { name: string; avatarUrl: string };
    labels: { name: string; color: string }[];
    changedLines: number;
  }
>(toSummary);
