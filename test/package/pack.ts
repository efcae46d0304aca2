import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { install, run } from './shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A temporary folder outside the checkout. */
    scratch: string;
    /** A git repository of the files as they are now, committed or not. */
    repository: string;
    tarball: string;
    /** A project that has installed the tarball. */
    project: string;
  }
}

const NOT_SOURCE = new Set(['.git', '.tmp', 'dist', 'node_modules']);

async function snapshot(repository: string): Promise<void> {
  for (const name of readdirSync('.').filter((name) => !NOT_SOURCE.has(name))) {
    cpSync(name, join(repository, name), { recursive: true });
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
}

/** Packs a copy of the checkout: packing rebuilds `dist`, which something else may be reading. */
export default async function pack({ provide }: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true });
  const repository = join(scratch, 'repository');
  const project = join(scratch, 'project');
  try {
    await snapshot(repository);
    symlinkSync(resolve('node_modules'), join(repository, 'node_modules'), 'junction');
    const printed = await run(repository, 'npm', 'pack', '--silent', '--pack-destination', scratch);
    const tarball = join(scratch, printed.trim());
    await install(project, tarball);
    provide('scratch', scratch);
    provide('repository', repository);
    provide('tarball', tarball);
    provide('project', project);
  } catch (error) {
    cleanUp();
    throw error;
  }
  return cleanUp;
}
