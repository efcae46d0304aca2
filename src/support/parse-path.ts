import { Cache } from './cache.js';
import { MAX_DEPTH, TOO_DEEP } from './depth.js';
import { ANY_DEPTH, type Key, type OmitPath, type Path, type Segment, WILDCARD } from './path.js';
import { A_STRING, describe, expectValue, refuse } from './refuse.js';

interface Parsed extends Path {
  /** The segments, with each `**` kept apart from a `*`. */
  readonly omitted: OmitPath;
  readonly hasAnyDepth: boolean;
}

/** The path, or what is wrong with it. */
function parse(text: string): Parsed | string {
  const segments: Segment[] = [];
  const omitted: OmitPath[number][] = [];
  const parts: [Key[], ...Key[][]] = [[]];
  // Every segment gets a dot or a bracket in front, so that one pattern reads them all.
  const source = text === '.' ? '' : text.replace(/^(?![.[])/, '.');
  const segment = /\.\*\*?|\.?\[(?:\*|(0|[1-9]\d{0,8}|""))]|\.((?:[^.*[\\]+|\\[.*[\\])+)/y;
  while (segment.lastIndex < source.length) {
    const [found, bracketed, name] = segment.exec(source) ?? [];
    if (!found) return 'malformed: write a.b, a[0] or a.*, and escape . * [ \\ with \\';
    const key: Segment = bracketed
      ? JSON.parse(bracketed)
      : (name?.replace(/\\(.)/g, '$1') ?? WILDCARD);
    if (segments.push(key) > MAX_DEPTH) return TOO_DEEP;
    omitted.push(found === '.**' ? ANY_DEPTH : (key?.toString() ?? WILDCARD));
    if (key === WILDCARD) parts.push([]);
    else parts[parts.length - 1]?.push(key);
  }
  const hasAnyDepth = omitted.includes(ANY_DEPTH);
  return { relative: text[0] === '.', segments, parts, omitted, hasAnyDepth };
}

const known = /* @__PURE__ */ new Cache<Parsed | string>(2e6);

const refusePath = (text: unknown, where: string, name: string, cause: string): never =>
  refuse(where, `${name} ${describe(text)} is ${cause}`);

function parseAny(text: unknown, where: string, name: string, mayBeRelative: boolean): Parsed {
  if (typeof text !== 'string') expectValue(text, A_STRING, where, name);
  let path = known.get(text as string);
  if (path === undefined) {
    path = parse(text as string);
    known.spend(600 + (text as string).length * 60);
    known.set(text as string, path);
  }
  if (typeof path === 'string') return refusePath(text, where, name, path);
  if (path.relative && !mayBeRelative) {
    refusePath(text, where, name, 'malformed: this path cannot start with a dot');
  }
  return path;
}

/** Parses a path that the user wrote as `name` in `where`. Only some may start with a dot. */
export function parsePath(
  text: unknown,
  where: string,
  name = 'the path',
  mayBeRelative = false,
): Path {
  const path = parseAny(text, where, name, mayBeRelative);
  if (path.hasAnyDepth) refusePath(text, where, name, 'malformed: ** is valid in omit paths only');
  return path;
}

export function parseOmitPath(text: unknown, where: string, name = 'the path'): OmitPath {
  const { omitted } = parseAny(text, where, name, false);
  if (omitted[omitted.length - 1] === ANY_DEPTH) {
    refusePath(text, where, name, 'malformed: a key must follow **');
  }
  return omitted;
}
