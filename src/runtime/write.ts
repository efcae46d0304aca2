// Writes below the top of a result, where containers may have to be made or copied first.
import { formatKey } from '../support/key-format.js';
import { type Container, isObject, readKey, writeKey } from '../support/objects.js';
import { isIndex, type Key, type Parts, readPath } from '../support/path.js';
import { respell } from './copy.js';
import type { Place } from './place.js';
import { plainCopy } from './records.js';
import { sourceIndices } from './rows.js';
import type { Run, Style } from './run.js';

/** One list's result in the making, and what the list is applied to. */
export interface Output {
  readonly run: Run;
  readonly current: Container;
  readonly root: unknown;
  readonly place: Place;
  readonly depth: number;
  readonly result: Container;
  /** The containers in `result` that this list made, and so may write into. */
  owned?: Set<unknown> | undefined;
}

/** Where a field reads and writes. The keys are spelled as the user wrote them. */
export interface Route {
  readonly reads: Parts;
  /** Missing where the field is not renamed, so that the result mirrors the source. */
  readonly writes?: Parts | undefined;
  /** The style of the field's list. */
  readonly style: Style;
  /** It may write below keys that are kept, so only the spot tells the style of its value. */
  readonly spellsValue?: boolean | undefined;
}

/** A key in a container of the result, and the style of that container. */
export interface Spot {
  readonly container: Container;
  readonly style: Style;
  readonly name?: Key | undefined;
}

/** An array's `length` is no place for data. */
function writeInto(container: Container, key: Key, value: unknown): void {
  if (Array.isArray(container) && key === 'length' && container.length !== value) {
    throw new TypeError('the key "length" cannot be written into an array');
  }
  writeKey(container, key, value);
}

function styleBelow({ container, style, name }: Spot, run: Run): Style {
  if (run.marks?.get(container)?.finalKeys?.get(name as Key)) return {};
  return style.own === style.below ? style : { own: style.below, below: style.below };
}

/**
 * Goes into the container at a spot, and makes it if there is none. What is there may be the
 * source's, so it is copied: once for all fields, but anew below a wildcard (`level` above 0),
 * which costs less than remembering every row.
 */
export function open(spot: Spot, level: number, output: Output, isArray: () => boolean): Spot {
  const { run } = output;
  const found = readKey(spot.container, spot.name as Key);
  let container = found as Container;
  if (level || !output.owned?.has(found)) {
    if (!isObject(found)) container = (isArray() ? [] : {}) as Container;
    else if (Array.isArray(found)) container = found.slice() as unknown as Container;
    else container = plainCopy(found, run);
    run.marks?.carry(found, container);
    writeInto(spot.container, spot.name as Key, container);
    output.owned ??= new Set();
    if (!level) output.owned.add(container);
  }
  const inherited = styleBelow(spot, run);
  const spelling = run.marks?.get(container)?.spelling;
  if (!spelling) return { container, style: inherited };
  return { container, style: spelling.deep ? spelling : { ...inherited, own: spelling.own } };
}

/**
 * Follows the keys that a route writes at one level. `model` is what it reads from there. It gives
 * nothing if they lead into a row that an earlier field has dropped.
 */
export function follow(
  route: Route,
  level: number,
  from: Spot,
  model: unknown,
  output: Output,
): Spot | undefined {
  const keys = (route.writes ?? route.reads)[level] as readonly Key[];
  let spot = from;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    const mirrored = (): unknown =>
      !route.writes && isIndex(key) ? readPath(model, keys.slice(0, index)) : undefined;
    if (spot.name !== undefined) {
      // An index makes an array where the source has one, or else if it stands in brackets.
      spot = open(spot, level, output, () => {
        const holder = mirrored();
        return isObject(holder) ? Array.isArray(holder) : typeof key === 'number';
      });
    }
    let name = formatKey(key, spot.style.own);
    const mark = output.run.marks?.get(spot.container);
    const source = mark?.rows && mirrored();
    // An index past the source's end is no row's, so it has not moved.
    if (mark && Array.isArray(source) && +key < source.length) {
      const place = { up: output.place, keys: route.reads[0] };
      name = sourceIndices(mark, source, place).indexOf(+key);
      if (name < 0) return undefined;
    }
    spot = { container: spot.container, style: spot.style, name };
  }
  return spot;
}

/** Writes a field's value, at the end of the route's last level. */
export function put(
  route: Route,
  value: unknown,
  from: Spot,
  model: unknown,
  output: Output,
): void {
  const { run, depth } = output;
  const spot = follow(route, route.reads.length - 1, from, model, output);
  if (!spot) return;
  const style = route.spellsValue && isObject(value) ? styleBelow(spot, run) : undefined;
  const spelled = style?.own ? respell(value as Container, style, run, depth) : value;
  writeInto(spot.container, spot.name as Key, spelled);
}

export const topOf = ({ style }: Route, { result }: Output): Spot => ({ container: result, style });

/** Writes the value of a field without a wildcard. */
export function putNamed(route: Route, value: unknown, output: Output): void {
  if (value !== undefined) put(route, value, topOf(route, output), output.current, output);
}
