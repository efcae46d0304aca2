import { MappingError, map } from 'fieldwright';
import { toIssue } from './mappers';

const issue = {
  number: 7,
  user: { login: 'ada', avatar_url: 'a.png' },
  labels: [{ name: 'bug' }],
  closed_at: '2024-05-01',
};

function failure() {
  try {
    return toIssue({ ...issue, closed_at: 'never' });
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    // The callback's own frame, which only a source map can place.
    const frame = /mappers\.ts:\d+/.exec(`${(error.cause as Error).stack}`)?.[0];
    return { path: error.path, frame };
  }
}

console.log(
  JSON.stringify({
    built: [issue].map((one) => toIssue(one)).map(({ user, ...rest }) => ({ ...user, ...rest })),
    once: map(issue).pick({ by: 'user.login' }).value(),
    failure: failure(),
  }),
);
