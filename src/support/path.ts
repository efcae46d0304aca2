import { readKey } from './objects.js';
import { shorten } from './refuse.js';

/** A number is an index that was written in brackets. */
export type Key = string | number;
export const WILDCARD = null;
export type Segment = Key | typeof WILDCARD;

/** The keys before, between and after the wildcards: `a.*.b` is `[['a'], ['b']]`. */
export type Parts = readonly [readonly Key[], ...(readonly Key[])[]];

export interface Path {
  /** It started with a dot. */
  readonly relative: boolean;
  readonly segments: readonly Segment[];
  readonly parts: Parts;
}

/** The `**` of a path to omit. */
export const ANY_DEPTH = true;

/** A path to omit, with its indices as strings. */
export type OmitPath = readonly (string | typeof WILDCARD | typeof ANY_DEPTH)[];

/** This runs deep in the data, and V8 aborts if it compiles a regular expression on a full stack. */
export function isIndex(key: unknown): boolean {
  const text = `${key}`;
  for (const char of text) if (char < '0' || char > '9') return false;
  return text !== '';
}

/** The number, if the key is an index as brackets would hold it: `'7'`, but not `'07'`. */
export const asIndex = (key: string): Key => (/^(0|[1-9]\d{0,8})$/.test(key) ? +key : key);

/** The text that parses to these segments. */
export const writePath = (segments: readonly Segment[]): string =>
  segments
    .map((key, index) =>
      typeof key === 'number' || key === ''
        ? `[${JSON.stringify(key)}]`
        : (index ? '.' : '') + (key?.replace(/[.*[\\]/g, '\\$&') ?? '*'),
    )
    .join('');

/** A place in the data, for a message. */
export const describePlace = (path: readonly Key[]): string =>
  shorten(writePath(path)) || 'the root';

export function readPath(source: unknown, keys: readonly Key[]): unknown {
  let value = source;
  for (let index = 0; index < keys.length; index++) value = readKey(value, keys[index] as Key);
  return value;
}

/** Whether `path` is `head` or goes on below it. An index may be a number or a string. */
export const startsWith = (path: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= path.length &&
  head.every((key, index) => key?.toString() === path[index]?.toString());
