import type { Example } from '../src/page/state.js';
import { countries, issue, issues, job, label, release } from './samples.js';

const example = (id: string, title: string, data: unknown, code: string): Example => ({
  id,
  title,
  json: `${JSON.stringify(data, null, 2)}\n`,
  code: code.trimStart(),
});

export const examples: Example[] = [
  example(
    'issue',
    'A GitHub issue',
    issue,
    `
import { map } from 'fieldwright';

// Type a comma and a quote after 'title' to see the paths.
const toIssue = map<Source>()
  .pick('number', 'title')
  .path('tags', 'labels.*.name')
  .field('user').rename('author').fields((user) => user.pick('login', 'site_admin'))
  .field('created_at').map((at) => new Date(at))
  .format('camelCase')
  .build();
`,
  ),
  example(
    'missing',
    'A list with missing values',
    issues,
    `
import { map } from 'fieldwright';

// The JSON is a list, so the mapper is called with each item.
const toRow = map<Source>()
  .pick('number')
  .field('body').default('No description')
  .path('assignee', 'assignee.login').default(null)
  .path('due', 'milestone.due_on').mapPresent((at) => new Date(at))
  .build();
`,
  ),
  example(
    'all',
    'All keys but a few, in camelCase',
    release,
    `
import { map } from 'fieldwright';

const toRelease = map<Source>()
  .all().omit('url', 'upload_url', 'node_id')
  .field('tag_name').rename('version')
  .field('author').map((author) => author.login)
  .format('camelCase')
  .build();
`,
  ),
  example(
    'nested',
    'The failed steps of a CI job',
    job,
    `
import { map } from 'fieldwright';

const toReport = map<Source>()
  .pick('name')
  .field('steps').rename('failed')
    .filter((step) => step.conclusion === 'failure')
    .fields((step) => step.pick('number', 'name'))
  .compute('seconds', (job) => (Date.parse(job.completed_at) - Date.parse(job.started_at)) / 1000)
  .build();
`,
  ),
  example(
    'dictionaries',
    'Countries, with dictionaries',
    countries,
    `
import { map } from 'fieldwright';

const toCountry = map<Source>()
  .path('name', 'name.common')
  .path('capital', 'capital.0')
  .path('languages', 'languages.*')
  .pick('unMember')
  // 'CHF' is data, so the format must leave it alone.
  .field('currencies').keepKeys()
  .format('snake_case')
  .build();
`,
  ),
  example(
    'patch',
    'There and back: a PATCH body',
    label,
    `
import { map, type Output } from 'fieldwright';

const form = map<Source>()
  .field('name').rename('title')
  .field('color').map((hex) => '#' + hex, (css) => css.slice(1))
  .field('default').rename('isBuiltIn');

const toPatch = form.reverse<Partial<Output<typeof form>>>().build();

export default {
  form: form.build()(data),
  patch: toPatch({ title: 'Bug', color: '#d73a4a' }),
};
`,
  ),
];
