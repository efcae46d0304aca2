// GitHub's union of issue events, as a smaller union that narrows by `action` in the same way.
import type { IssuesEvent } from '@octokit/webhooks-types';
import { map, type Output } from 'fieldwright';

export const toActivity = map<IssuesEvent>()
  .path('issue', 'issue.number')
  .path('by', 'sender.login')
  .match(
    'action',
    {
      // A leading dot reads from the current object, which each case has narrowed.
      opened: (event) => event.path('title', '.issue.title'),
      labeled: (event) => event.path('label', '.label.name'),
      milestoned: (event) => event.path('milestone', '.milestone.title'),
    },
    (other) => other,
  )
  .build();

export type Activity = Output<typeof toActivity>;
