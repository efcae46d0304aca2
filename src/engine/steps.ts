import type { FilterFunction, MappingFunction } from '../../types/field.js';
import type { Container } from '../support/objects.js';
import { type Key, readPath } from '../support/path.js';
import { fail } from './failure.js';
import type { Frame } from './frame.js';
import { type Cursor, locate } from './locate.js';
import { type Place, REPLACED } from './place.js';
import type { Entry } from './plan.js';
import { trimMatch } from './wildcard.js';
import { finish } from './write.js';

/** The key that the field's last wildcard matched. */
export const matchOf = (entry: Entry, at: Place): string | undefined =>
  entry.wildcards ? `${at?.move}` : undefined;

/** Moves the cursor from a field's holder to its value. A group whose key is missing stays put. */
export function read(cursor: Cursor, entry: Entry, frame: Frame, holder: unknown): void {
  const { at } = cursor;
  if (entry.source) locate(cursor, entry.source, frame);
  else {
    const keys = entry.from[entry.wildcards] as readonly Key[];
    cursor.at = { up: at, move: keys };
    if (entry.computed) return;
    cursor.value = readPath(
      entry.wildcards
        ? trimMatch(entry, holder as Container, at?.move as Key, frame.depth)
        : holder,
      keys,
    );
    if (cursor.value === undefined && entry.steps[0]?.nesting?.group) {
      cursor.value = holder;
      cursor.at = at;
    }
  }
}

export function applyMapping(
  cursor: Cursor,
  mapping: MappingFunction,
  entry: Entry,
  frame: Frame,
  at: Place,
): void {
  const { value } = cursor;
  const { current, parent } = frame;
  const own = entry.model === 'own' && value !== undefined;
  cursor.value = mapping({
    value,
    current,
    parent,
    key: matchOf(entry, at) ?? frame.key ?? entry.key,
    context: frame.run.context,
    model: own || entry.model === 'source' ? value : current,
    parentModel: own ? current : parent,
    newModel: frame.result,
    originModel: frame.root,
  });
  cursor.at = { up: cursor.at, move: REPLACED };
  cursor.places = undefined;
}

export function applyFilter(cursor: Cursor, filter: FilterFunction): void {
  const { value, at, places } = cursor;
  if (!Array.isArray(value)) return;
  const kept: unknown[] = [];
  cursor.value = kept;
  cursor.places = [];
  for (let index = 0; index < value.length; index++) {
    const element: unknown = value[index];
    if (filter(element, index, value)) {
      kept.push(element);
      cursor.places.push(places?.[index] ?? { up: at, move: index });
    }
  }
}

export function applyFallback(entry: Entry, frame: Frame, at: Place): unknown {
  try {
    return finish(entry, entry.fallback?.(frame.run.context), frame.run, frame.depth);
  } catch (error) {
    return fail(error, at, frame.run);
  }
}
