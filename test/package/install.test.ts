import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { install, run, write } from './shell.js';

const LOADS = {
  import: ['mjs', (name: string) => `await import('${name}')`],
  require: ['cjs', (name: string) => `require('${name}')`],
} as const;

const script = (load: (name: string) => string): string => `
  const { map, MappingError } = ${load('fieldwright')};
  const { invert, mapObject } = ${load('fieldwright/object')};

  const toUser = map().pick('avatar_url').field('login').rename('name').format('camelCase').build();
  const users = Array.from({ length: 3000 }, (_, id) => toUser({ avatar_url: 'a.png', login: id }));

  let deep = {};
  for (let level = 0; level < 2000; level++) deep = { deep };
  let refusal;
  try {
    mapObject(deep, (key, value) => [key, value], { deep: true });
  } catch (error) {
    refusal = error;
  }

  console.log(JSON.stringify({
    cold: users[0],
    hot: users[2999],
    inverted: invert({ open: 'o' }),
    oneErrorClass: Object.getPrototypeOf(refusal) === MappingError.prototype,
  }));`;

const SOURCES = {
  'the tarball': async () => inject('project'),

  'a git URL': async () => {
    const folder = join(inject('scratch'), 'from-git');
    await install(folder, `git+${pathToFileURL(inject('repository'))}`);
    return folder;
  },

  // Its dependencies hold only types, so it must run without them.
  'the tarball, with no other package beside it': async () => {
    const folder = join(inject('scratch'), 'alone');
    const path = 'node_modules/fieldwright';
    cpSync(join(inject('project'), path), join(folder, path), { recursive: true });
    return folder;
  },
};

describe.each(Object.entries(SOURCES))('installed from %s', (_, prepare) => {
  let folder: string;
  beforeAll(async () => {
    folder = await prepare();
  });

  test.each(Object.entries(LOADS))('it runs under %s', async (_, [extension, load]) => {
    const file = join(folder, `use.${extension}`);
    write(file, script(load));
    expect(JSON.parse(await run(folder, process.execPath, file))).toEqual({
      cold: { avatarUrl: 'a.png', name: 0 },
      hot: { avatarUrl: 'a.png', name: 2999 },
      inverted: { o: 'open' },
      oneErrorClass: true,
    });
  });
});
