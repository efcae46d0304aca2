// Runs a field with wildcards over its matches. It recurses with the data, so `eachMatch` keeps
// few variables and leaves the rest to helpers: 1,000 levels must fit on the stack.
import { formatKey } from '../support/key-format.js';
import { type Container, isObject, writeKey } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import { fail } from './failure.js';
import { type Cursor, type Locator, locate } from './locate.js';
import { markMerged } from './marks.js';
import { merge } from './merge.js';
import { Omissions } from './omissions.js';
import { omit, omitFromEach } from './omit.js';
import type { Place } from './place.js';
import { dataOf, isOpaque, keysOf } from './records.js';
import { sourceIndices } from './rows.js';
import type { Run, Skips } from './run.js';
import { type Secrets, withheldKeys, withSecrets } from './secrets.js';
import { shapeOf } from './shape.js';
import { follow, type Output, open, put, type Route, type Spot, topOf } from './write.js';

export interface WildcardRoute extends Route {
  /** Where the key is matched, if not in the current object. */
  readonly within?: Locator | undefined;
  /** Paths to leave out of the container that the last wildcard runs over. */
  readonly trims?: Omissions | undefined;
  /** Paths to leave out that start at the current object. */
  readonly secrets?: Secrets | undefined;
  /** For the key `*`: what its siblings name. */
  readonly skips?: Skips | undefined;
  /** An omit on `*` may name keys that it matches. */
  readonly guarded?: boolean | undefined;
  readonly merges?: 'plain' | 'marked' | undefined;
}

/** Gives the field's value for the match at `place`, which lies in `holder`. */
export type Evaluate = (holder: Container, place: Place) => unknown;

/** One container that a wildcard runs over, and its counterpart in the result. */
interface Matches {
  readonly level: number;
  readonly source: Container;
  readonly place: Place;
  readonly target: Spot;
  /** The keys to read, each with the name to write at the same index. */
  readonly keys: readonly Key[];
  readonly names: readonly Key[];
}

/** The match of the last wildcard, less what the field omits. */
export function trimmed(holder: Container, key: Key, trims: Omissions, run: Run, depth: number) {
  return typeof key === 'number'
    ? omitFromEach(holder[key], trims, run, depth)
    : omit(holder[key], trims.below(key, false), run);
}

/** Takes what the field omits out of what earlier fields put there, however they spelled it. */
function retract({ container, style }: Spot, trims: Omissions, run: Run): void {
  const keys = Object.keys(container);
  if (!keys.length) return;
  const spelled = trims.paths.map((path) =>
    path.map((key, index) => formatKey(key, index ? style.below : style.own)),
  );
  const paths = new Omissions([...trims.paths, ...spelled]);
  for (const key of keys) {
    if (paths.drops(key)) delete container[key];
    else writeKey(container, key, omit(container[key], paths.below(key, false), run));
  }
}

type Pairs = Pick<Matches, 'keys' | 'names'>;

function pairRows(route: WildcardRoute, source: unknown[], place: Place, target: Spot, run: Run) {
  const mark = run.marks?.get(target.container);
  const indices = mark?.rows ? sourceIndices(mark, source, place) : [...source.keys()];
  const isWithheld = route.guarded ? withheldKeys(place) : undefined;
  const names = [...indices.keys()].filter((row) => {
    const index = indices[row] as number;
    return index < source.length && !isWithheld?.(index);
  });
  return { keys: names.map((row) => indices[row] as number), names } satisfies Pairs;
}

function pairKeys(route: WildcardRoute, matches: Omit<Matches, keyof Pairs>, run: Run): Pairs {
  const { source, place, target, level } = matches;
  const trims = level + 2 === route.reads.length ? route.trims : undefined;
  const isWithheld = route.guarded ? withheldKeys(place) : undefined;
  let keys = route.skips && isOpaque(source) ? [] : keysOf(source, run);
  if (trims) retract(target, trims, run);
  if (trims || isWithheld) keys = keys.filter((key) => !trims?.drops(key) && !isWithheld?.(key));
  // The keys of a dictionary are seldom seen again, so they get a shape only if they must.
  const format = target.style.own;
  return format || route.skips ? shapeOf(keys, format, route.skips) : { keys, names: keys };
}

/** Finds the container of wildcard number `level`, and opens its counterpart below `from`. */
function openMatches(
  route: WildcardRoute,
  output: Output,
  level: number,
  holder: Container,
  cursor: Cursor,
  from: Spot,
): Matches | undefined {
  const { run, current, root } = output;
  const { within } = route;
  let model = level ? holder[cursor.place.match as Key] : holder;
  if (within && !level) {
    model = locate(cursor, within, within.relative ? current : root, cursor.place, run);
  }
  const keys = route.reads[level] as readonly Key[];
  const place = { up: cursor.place, keys };
  cursor.place = place;
  const found = readPath(model, keys);
  if (!isObject(found)) return undefined;
  let target = route.merges ? topOf(route, output) : follow(route, level, from, model, output);
  if (!target) return undefined;
  if (target.name !== undefined) target = open(target, level, output, () => Array.isArray(found));
  const matches = { level, source: dataOf(found), place, target };
  const { keys: read, names } = Array.isArray(found)
    ? pairRows(route, found, place, target, run)
    : pairKeys(route, matches, run);
  return { level, source: matches.source, place, target, keys: read, names };
}

const spotOf = ({ target, names }: Matches, index: number): Spot => ({
  container: target.container,
  style: target.style,
  name: names[index],
});

/** A failure to write counts as the match's. */
function putMatch(
  route: WildcardRoute,
  output: Output,
  matches: Matches,
  index: number,
  value: unknown,
): void {
  if (value === undefined) return;
  const match = matches.keys[index] as Key;
  const level = matches.level + 1;
  try {
    if (route.merges) merge(output.result, value);
    else {
      const mirrors = !route.writes && route.reads[level]?.length;
      put(route, value, spotOf(matches, index), mirrors && matches.source[match], output);
    }
    if (route.merges === 'marked') markMerged(output.result, value, false, output.run);
  } catch (error) {
    const place = { up: { up: matches.place, match }, keys: route.reads[level] };
    fail(error, place, output.run.onError);
  }
}

/** Keeps the place of an array element whose match gave nothing. */
function keepPlace(route: WildcardRoute, matches: Matches, index: number): void {
  const { level, source, target, keys, names } = matches;
  const name = names[index] as Key;
  if (typeof name === 'string' || route.merges || target.container[name] !== undefined) return;
  const goesOn = route.reads[level + 2] || route.reads[level + 1]?.length;
  target.container[name] = goesOn && isObject(source[keys[index] as Key]) ? {} : null;
}

const startOf = ({ secrets }: WildcardRoute, { place, current }: Output): Place =>
  secrets ? withSecrets(place, secrets, current) : place;

/** Evaluates and writes each match. `outer` and `at` are the match of the wildcard before. */
export function eachMatch(
  route: WildcardRoute,
  output: Output,
  evaluate: Evaluate,
  outer?: Matches,
  at = 0,
): void {
  const cursor: Cursor = {
    place: outer ? { up: outer.place, match: outer.keys[at] } : startOf(route, output),
  };
  try {
    const matches = outer
      ? openMatches(route, output, outer.level + 1, outer.source, cursor, spotOf(outer, at))
      : openMatches(route, output, 0, output.current, cursor, topOf(route, output));
    for (let index = 0; matches && index < matches.keys.length; index++) {
      if (matches.level + 2 < route.reads.length)
        eachMatch(route, output, evaluate, matches, index);
      else {
        const value = evaluate(matches.source, { up: matches.place, match: matches.keys[index] });
        putMatch(route, output, matches, index, value);
      }
      keepPlace(route, matches, index);
    }
  } catch (error) {
    fail(error, cursor.place, output.run.onError);
  }
}
