import { notesOn } from './cache.js';
import { MAX_DEPTH, TOO_DEEP } from './depth.js';
import { readKey } from './objects.js';
import { A_STRING, describe, expectValue, refuse, shorten } from './refuse.js';

/** A number is an index that was written in brackets. */
export type Key = string | number;
export const WILDCARD = null;
export type Segment = Key | typeof WILDCARD;

export interface Path {
  /** It started with a dot. */
  readonly relative: boolean;
  readonly segments: readonly Segment[];
  /** The keys before, between and after the wildcards: `a.*.b` is `[['a'], ['b']]`. */
  readonly parts: readonly [readonly Key[], ...(readonly Key[])[]];
}

/** The path, or what is wrong with it. */
const parse = (text: string): Path | string => {
  const relative = text[0] === '.';
  const segments: Segment[] = [];
  const parts: [Key[], ...Key[][]] = [[]];
  // Every segment gets a dot or a bracket in front, so that one pattern reads them all.
  const source = text === '.' ? '' : text.replace(/^(?![.[])/, '.');
  const segment = /\.\*|\.?\[(?:\*|(0|[1-9]\d{0,8}|""))]|\.((?:[^.*[\\]+|\\[.*[\\])+)/y;
  while (segment.lastIndex < source.length) {
    const [found, bracketed, name] = segment.exec(source) ?? [];
    if (!found) return 'malformed: write a.b, a[0] or a.*, and escape . * [ \\ with \\';
    const key = bracketed ? JSON.parse(bracketed) : (name?.replace(/\\(.)/g, '$1') ?? WILDCARD);
    if (segments.push(key) > MAX_DEPTH) return TOO_DEEP;
    if (key === WILDCARD) parts.push([]);
    else parts.at(-1)?.push(key);
  }
  return { relative, segments, parts };
};

/** Parses a path that the user wrote as `name` in `where`. Only some may start with a dot. */
export const parsePath = (
  text: unknown,
  where: string,
  name = 'the path',
  mayBeRelative?: boolean,
): Path => {
  if (typeof text !== 'string') expectValue(text, A_STRING, where, name);
  const notes = notesOn(text as string);
  notes.path ??= parse(text as string);
  const { path } = notes;
  if (typeof path !== 'string' && (mayBeRelative || !path.relative)) return path;
  const cause = typeof path === 'string' ? path : 'malformed: this path cannot start with a dot';
  return refuse(where, `${name} ${describe(text)} is ${cause}`);
};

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

export const readPath = (source: unknown, keys: readonly Key[]): unknown => {
  let value = source;
  for (let index = 0; index < keys.length; index++) value = readKey(value, keys[index] as Key);
  return value;
};

/** Whether two arrays hold the same values. */
export const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);
