import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, inject, test } from 'vitest';
import { run } from './shell.js';

const tool = (name: string, ...args: string[]) =>
  run(inject('scratch'), resolve('node_modules/.bin', name), inject('tarball'), ...args);

test('publint finds nothing', async () => {
  expect(await tool('publint', '--strict')).toContain('All good');
});

test('Are the Types Wrong finds nothing', async () => {
  const report = await tool('attw', '--no-definitely-typed', '--format', 'ascii');
  expect(report).toContain('No problems found');
});

test('the tarball holds the build, the README and the licence', () => {
  const files = readdirSync(join(inject('project'), 'node_modules/fieldwright'));
  expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});
