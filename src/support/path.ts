import { remember } from './cache.js';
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

const parsed: Map<string, Path | string> = /* @__PURE__ */ new Map();

/** The path, or what is wrong with it. */
function parse(text: string): Path | string {
  const relative = text[0] === '.';
  const segments: Segment[] = [];
  let keys: Key[] = [];
  const parts: [Key[], ...Key[][]] = [keys];
  // Every segment gets a dot or a bracket in front, so that one pattern reads them all.
  const source = text === '.' ? '' : relative || text[0] === '[' ? text : `.${text}`;
  const segment = /\.\*|\.?\[(?:\*|(0|[1-9]\d{0,8})|(""))\]|\.((?:[^.*[\\]|\\[.*[\\])+)/y;
  while (segment.lastIndex < source.length) {
    const [found, index, empty, name] = segment.exec(source) ?? [];
    if (!found) return 'malformed: write a.b, a[0] or a.*, and escape . * [ \\ with \\';
    const key = index ? +index : empty ? '' : (name?.replace(/\\(.)/g, '$1') ?? WILDCARD);
    if (segments.push(key) > MAX_DEPTH) return TOO_DEEP;
    if (key === WILDCARD) {
      keys = [];
      parts.push(keys);
    } else keys.push(key);
  }
  return { relative, segments, parts };
}

/** Parses a path that the user wrote as `name` in `where`. Only some may start with a dot. */
export function parsePath(text: unknown, where: string, name: string, mayBeRelative = false): Path {
  expectValue(text, A_STRING, where, name);
  const path = remember(parsed, text as string, parse);
  if (typeof path !== 'string' && (mayBeRelative || !path.relative)) return path;
  const cause = typeof path === 'string' ? path : 'malformed: this path cannot start with a dot';
  return refuse(where, `${name} ${describe(text)} is ${cause}`);
}

/** The text that parses to these segments. */
export function writePath(segments: readonly Segment[]): string {
  return segments
    .map((key, index) => {
      if (typeof key === 'number' || key === '') return `[${JSON.stringify(key)}]`;
      return (index ? '.' : '') + (key?.replace(/[.*[\\]/g, '\\$&') ?? '*');
    })
    .join('');
}

/** A place in the data, for a message. */
export function describePlace(path: readonly Key[]): string {
  return shorten(writePath(path)) || 'the root';
}

export function readPath(source: unknown, keys: readonly Key[]): unknown {
  let value = source;
  for (let index = 0; index < keys.length; index++) value = readKey(value, keys[index] as Key);
  return value;
}
