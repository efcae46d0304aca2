import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compile.js';

const under = (folder: string, extension: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`)
    .sort();

/** `DOCS=README,src/object` narrows the run to the files whose path holds one of these. */
const wanted = (process.env.DOCS ?? '').split(',');
const isWanted = (file: string): boolean => wanted.some((part) => file.includes(part));

export const pages = ['README.md', ...under('docs', '.md')]
  .filter(isWanted)
  .filter((file) => existsSync(join(root, file)));
export const sources = [...under('src', '.ts'), ...under('types', '.ts')].filter(isWanted);

export const read = (file: string): string => readFileSync(join(root, file), 'utf8');
