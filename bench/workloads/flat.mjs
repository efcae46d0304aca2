import { useTransform as vueApiTransform } from '@vue-api/core';
import morphismModule from 'morphism';
import objectMapper from 'object-mapper';
import * as z from 'zod';
import { createAutoMapper } from '../harness/automapper.mjs';
import { compare, comparison } from '../harness/compare.mjs';
import { repeat, senders } from '../harness/data.mjs';
import { map, useTransform } from '../harness/library.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT, USE_TRANSFORM, VUE_API } from '../harness/names.mjs';
import { measureOften } from '../harness/processes.mjs';

const byHand = (user) => ({
  id: user.id,
  name: user.login,
  avatar: user.avatar_url,
  url: user.html_url,
  kind: user.type,
  admin: user.site_admin,
});

// biome-ignore format: one field to a line
const describe = (start) =>
  start
    .field('id')
    .field('login').rename('name')
    .field('avatar_url').rename('avatar')
    .field('html_url').rename('url')
    .field('type').rename('kind')
    .field('site_admin').rename('admin');
const built = describe(map()).build();
const interpreted = describe(map()).build({ jit: false });

const fields = [
  'id',
  { key: 'login', newKey: 'name' },
  { key: 'avatar_url', newKey: 'avatar' },
  { key: 'html_url', newKey: 'url' },
  { key: 'type', newKey: 'kind' },
  { key: 'site_admin', newKey: 'admin' },
];

const schema = z
  .object({
    id: z.number(),
    login: z.string(),
    avatar_url: z.string(),
    html_url: z.string(),
    type: z.string(),
    site_admin: z.boolean(),
  })
  .transform((user) => ({
    id: user.id,
    name: user.login,
    avatar: user.avatar_url,
    url: user.html_url,
    kind: user.type,
    admin: user.site_admin,
  }));
const compiledSchema = z.compile(schema, { strict: true });

const renames = {
  id: 'id',
  login: 'name',
  avatar_url: 'avatar',
  html_url: 'url',
  type: 'kind',
  site_admin: 'admin',
};

const morph = morphismModule.morphism({
  id: 'id',
  name: 'login',
  avatar: 'avatar_url',
  url: 'html_url',
  kind: 'type',
  admin: 'site_admin',
});

const autoMapper = createAutoMapper(
  { id: Number },
  {
    name: (user) => user.login,
    avatar: (user) => user.avatar_url,
    url: (user) => user.html_url,
    kind: (user) => user.type,
    admin: (user) => user.site_admin,
  },
);

export const measure = () =>
  compare({
    rows: repeat(senders, 1000),
    candidates: {
      [HAND]: (rows) => rows.map(byHand),
      [BUILT]: (rows) => rows.map(built),
      [NO_JIT]: (rows) => rows.map(interpreted),
      [ONE_SHOT]: (rows) => rows.map((row) => describe(map(row)).value()),
      [USE_TRANSFORM]: (rows) => rows.map((row) => useTransform(row, fields).value),
      'Zod, compile()': (rows) => rows.map((row) => compiledSchema.parse(row)),
      Zod: (rows) => rows.map((row) => schema.parse(row)),
      'object-mapper': (rows) => rows.map((row) => objectMapper(row, renames)),
      morphism: (rows) => rows.map((row) => morph(row)),
      '@automapper/core': (rows) => autoMapper.mapArray(rows, 'Source', 'Result'),
      [VUE_API]: (rows) => rows.map((row) => vueApiTransform(row, fields).value),
    },
  });

export const table = async () => comparison('Flat rename', await measureOften('flat'));
