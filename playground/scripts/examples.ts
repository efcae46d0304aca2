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
  .pick('number', 'title', { tags: 'labels.*.name', author: 'user.login' })
  .pick('created_at', 'updated_at').map((at) => new Date(at))
  .extend((issue) => ({ isOpen: issue.state === 'open' }))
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

const toUser = map<Source['user']>().pick('id', { name: 'login' }).build();

// The JSON is a list, so toRow is called with each item.
const toRow = map<Source>()
  .pick('number')
  .pick('body').default('No description')
  .pick('user', 'assignee').fields(toUser)
  .pick({ due: 'milestone.due_on' }).mapPresent((at) => new Date(at))
  .dropNulls()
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
  .all().omit('**.url', '**.node_id', 'upload_url')
  .pick({ version: 'tag_name' })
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
  .pick('name', { runner: { name: 'runner_name', group: 'runner_group_name' } })
  .pick({ failed: 'steps' })
    .filter((step) => step.conclusion === 'failure')
    .fields((step) => step.pick('number', 'name'))
  .extend((job) => ({
    seconds: (Date.parse(job.completed_at) - Date.parse(job.started_at)) / 1000,
  }))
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
  .pick({ name: 'name.common', languages: 'languages.*' }, 'unMember', 'currencies')
  .pick({ capital: 'capital.0' }).required()
  // 'CHF' is data. Without deep: false, the format would respell it too.
  .format('snake_case', { deep: false })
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
  .pick({ title: 'name', isBuiltIn: 'default' })
  .field('color').map((hex) => '#' + hex, (css) => css.slice(1));

const toPatch = form.reverse<Partial<Output<typeof form>>>().build();

export default {
  form: form.build()(data),
  patch: toPatch({ title: 'Bug', color: '#d73a4a' }),
};
`,
  ),
];
