import { useTransform as vueApiTransform } from '@vue-api/core';
import morphismModule from 'morphism';
import objectMapper from 'object-mapper';
import * as z from 'zod';
import { createAutoMapper } from '../harness/automapper.mjs';
import { compare, comparison } from '../harness/compare.mjs';
import { pullRequests, repeat } from '../harness/data.mjs';
import { map, useTransform } from '../harness/library.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT, USE_TRANSFORM, VUE_API } from '../harness/names.mjs';
import { measureOften } from '../harness/processes.mjs';

const byHand = (pull) => ({
  id: pull.id,
  number: pull.number,
  title: pull.title,
  state: pull.state,
  draft: pull.draft,
  createdAt: pull.created_at,
  body: pull.body ?? 'No description',
  url: pull.html_url,
  author: { id: pull.user.id, name: pull.user.login },
  branch: pull.head.ref,
  repository: pull.base.repo.full_name,
  labels: pull.labels.map((label) => label.name),
  size: pull.additions + pull.deletions,
});

// biome-ignore format: one field to a line
const describe = (start) =>
  start
    .pick('id', 'number', 'title', 'state', 'draft', 'created_at')
    .field('body').default('No description')
    .field('html_url').rename('url')
    .field('user').rename('author').fields((user) => user.field('id').field('login').rename('name'))
    .field('head.ref').rename('branch')
    .field('base.repo.full_name').rename('repository')
    .path('labels', 'labels.*.name')
    .compute('size', (pull) => pull.additions + pull.deletions)
    .format('camelCase');
const built = describe(map()).build();
const interpreted = describe(map()).build({ jit: false });

// Both useTransform functions get this list, so it keeps to what they read alike.
const fields = [
  'id',
  'number',
  'title',
  'state',
  'draft',
  { key: 'created_at', newKey: 'createdAt' },
  { key: 'body', default: 'No description' },
  { key: 'html_url', newKey: 'url' },
  { key: 'user', newKey: 'author', fields: ['id', { key: 'login', newKey: 'name' }] },
  { key: 'head.ref', newKey: 'branch' },
  { key: 'base.repo.full_name', newKey: 'repository' },
  { key: 'labels', mapping: ({ originModel }) => originModel.labels.map((label) => label.name) },
  { key: 'size', mapping: ({ model }) => model.additions + model.deletions },
];

// The transform repeats `byHand`: sharing it would show that function a second kind of object.
const schema = z
  .object({
    id: z.number(),
    number: z.number(),
    title: z.string(),
    state: z.string(),
    draft: z.boolean(),
    created_at: z.string(),
    body: z.string().nullable(),
    html_url: z.string(),
    user: z.object({ id: z.number(), login: z.string() }),
    head: z.object({ ref: z.string() }),
    base: z.object({ repo: z.object({ full_name: z.string() }) }),
    labels: z.array(z.object({ name: z.string() })),
    additions: z.number(),
    deletions: z.number(),
  })
  .transform((pull) => ({
    id: pull.id,
    number: pull.number,
    title: pull.title,
    state: pull.state,
    draft: pull.draft,
    createdAt: pull.created_at,
    body: pull.body ?? 'No description',
    url: pull.html_url,
    author: { id: pull.user.id, name: pull.user.login },
    branch: pull.head.ref,
    repository: pull.base.repo.full_name,
    labels: pull.labels.map((label) => label.name),
    size: pull.additions + pull.deletions,
  }));
const compiledSchema = z.compile(schema, { strict: true });

const routes = {
  id: 'id',
  number: 'number',
  title: 'title',
  state: 'state',
  draft: 'draft',
  created_at: 'createdAt',
  body: { key: 'body', transform: (body) => body ?? 'No description' },
  html_url: 'url',
  'user.id': 'author.id',
  'user.login': 'author.name',
  'head.ref': 'branch',
  'base.repo.full_name': 'repository',
  labels: { key: 'labels', transform: (labels) => labels.map((label) => label.name) },
  additions: { key: 'size', transform: (additions, pull) => additions + pull.deletions },
};

const morph = morphismModule.morphism({
  id: 'id',
  number: 'number',
  title: 'title',
  state: 'state',
  draft: 'draft',
  createdAt: 'created_at',
  body: (pull) => pull.body ?? 'No description',
  url: 'html_url',
  author: { id: 'user.id', name: 'user.login' },
  branch: 'head.ref',
  repository: 'base.repo.full_name',
  labels: (pull) => pull.labels.map((label) => label.name),
  size: (pull) => pull.additions + pull.deletions,
});

const autoMapper = createAutoMapper(
  { id: Number, number: Number, title: String, state: String, draft: Boolean },
  {
    createdAt: (pull) => pull.created_at,
    body: (pull) => pull.body ?? 'No description',
    url: (pull) => pull.html_url,
    author: (pull) => ({ id: pull.user.id, name: pull.user.login }),
    branch: (pull) => pull.head.ref,
    repository: (pull) => pull.base.repo.full_name,
    labels: (pull) => pull.labels.map((label) => label.name),
    size: (pull) => pull.additions + pull.deletions,
  },
);

export const measure = () =>
  compare({
    rows: repeat(pullRequests, 1000),
    candidates: {
      [HAND]: (rows) => rows.map(byHand),
      [BUILT]: (rows) => rows.map(built),
      [NO_JIT]: (rows) => rows.map(interpreted),
      [ONE_SHOT]: (rows) => rows.map((row) => describe(map(row)).value()),
      [USE_TRANSFORM]: (rows) => rows.map((row) => useTransform(row, fields).value),
      'Zod, compile()': (rows) => rows.map((row) => compiledSchema.parse(row)),
      Zod: (rows) => rows.map((row) => schema.parse(row)),
      'object-mapper': (rows) => rows.map((row) => objectMapper(row, routes)),
      morphism: (rows) => rows.map((row) => morph(row)),
      '@automapper/core': (rows) => autoMapper.mapArray(rows, 'Source', 'Result'),
      [VUE_API]: (rows) => rows.map((row) => vueApiTransform(row, fields).value),
    },
  });

export const table = async () => comparison('Pull request summary', await measureOften('summary'));
