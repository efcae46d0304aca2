import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './folders.js';

/** The packages whose code or data the site carries, with the files that hold their terms. */
const CARRIED: Record<string, string[]> = {
  '.': ['LICENSE'],
  'node_modules/monaco-editor': ['LICENSE', 'ThirdPartyNotices.txt'],
  'node_modules/jsonc-parser': ['LICENSE.md'],
  'node_modules/node-inspect-extracted': ['LICENSE'],
  'node_modules/type-fest': ['license-mit'],
  'node_modules/ts-toolbelt': ['LICENSE'],
  'node_modules/world-countries': ['LICENSE'],
  // It names its licence, but ships no text of it.
  'node_modules/@octokit/webhooks-examples': [],
};

function noticeOf([folder, files]: [string, string[]]): string {
  const read = (file: string): string => readFileSync(join(root, folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const terms = files.length ? files.map(read) : [`By ${author}, under the ${license} licence.`];
  return [`==== ${name} ${version}`, ...terms].join('\n\n');
}

export const collectLicences = (): string => Object.entries(CARRIED).map(noticeOf).join('\n\n');
