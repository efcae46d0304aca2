// GitHub's union of issue events, as a smaller union that narrows by `action` in the same way.
import type { IssuesEvent } from '@octokit/webhooks-types';
import { map, type Output } from 'fieldwright';

export const toActivity = map<IssuesEvent>()
  .pick({ issue: 'issue.number', by: 'sender.login' })
  .match(
    'action',
    {
      opened: (event) => event.pick({ title: 'issue.title' }),
      labeled: (event) => event.pick({ label: 'label.name' }),
      milestoned: (event) => event.pick({ milestone: 'milestone.title' }),
    },
    (other) => other,
  )
  .build();

export type Activity = Output<typeof toActivity>;
