import { map } from 'fieldwright';

interface Issue {
  number: number;
  user: { login: string; avatar_url: string };
  labels: { name: string }[];
  closed_at: string | null;
}

const user = map<Issue['user']>()
  .field('login')
  .map((login) => `@${login}`);

export const toIssue = map<Issue>()
  .pick('number', { labels: 'labels.*.name' })
  .field('user')
  .fields(user)
  .field('closed_at')
  .mapPresent((at) => {
    if (at === 'never') throw new Error('no such day');
    return new Date(at).getUTCFullYear();
  })
  .format('camelCase')
  .build();
