import type { Container } from '../support/objects.js';
import { omitFromEach } from '../support/omit.js';
import { type Key, readPath } from '../support/path.js';
import { fail } from './failure.js';
import type { Frame } from './frame.js';
import { type Cursor, locate } from './locate.js';
import { type Place, REPLACED } from './place.js';
import type { Entry, Step } from './plan.js';
import { trimMatch } from './wildcard.js';
import { finish } from './write.js';

/** The key that the field's last wildcard matched. A start, which has no key, hands it on. */
export const matchOf = (entry: Entry, frame: Frame, at: Place): string | undefined =>
  entry.wildcards ? `${at?.move}` : entry.key ? undefined : frame.key;

/** Moves the cursor from a field's holder to its value. A group whose key is missing stays put. */
export const read = (cursor: Cursor, entry: Entry, frame: Frame, holder: unknown): void => {
  const { at } = cursor;
  if (entry.locator) locate(cursor, entry.locator, frame);
  else {
    const keys = entry.reads[entry.wildcards] as readonly Key[];
    cursor.at = { up: at, move: keys };
    if (entry.computed) return;
    cursor.value = readPath(
      entry.wildcards
        ? trimMatch(entry, holder as Container, at?.move as Key, frame.depth)
        : holder,
      keys,
    );
    if (cursor.value === undefined && entry.grouped) {
      cursor.value = holder;
      cursor.at = at;
    }
  }
};

/** What `evaluate` comes to for a named field that only copies. */
export const evaluatePlain = (entry: Entry, frame: Frame): unknown => {
  try {
    return finish(entry, readPath(frame.current, entry.reads[0]), frame);
  } catch (error) {
    return fail(error, { up: frame.at, move: entry.reads[0] }, frame.run);
  }
};

/** The part of a step that does not recurse: mapping, filter and omit. */
export const applyStep = (
  cursor: Cursor,
  { mapping, filter, omit }: Step,
  entry: Entry,
  frame: Frame,
  match: Place,
): void => {
  if (mapping) {
    const { value } = cursor;
    const { current, parent } = frame;
    const own = entry.ownModel && value !== undefined;
    cursor.value = mapping({
      value,
      current,
      parent,
      key: matchOf(entry, frame, match) ?? frame.key ?? entry.key,
      context: frame.run.context,
      model: own || entry.locator ? value : current,
      parentModel: own ? current : parent,
      newModel: frame.result,
      originModel: frame.root,
    });
    cursor.at = { up: cursor.at, move: REPLACED };
    cursor.places = undefined;
  }
  const { value, at, places } = cursor;
  if (filter && Array.isArray(value)) {
    cursor.value = [];
    cursor.places = [];
    for (let index = 0; index < value.length; index++) {
      const element: unknown = value[index];
      if (filter(element, index, value)) {
        (cursor.value as unknown[]).push(element);
        cursor.places.push(places?.[index] ?? { up: at, move: index });
      }
    }
  }
  if (omit) cursor.value = omitFromEach(cursor.value, omit, frame.depth);
};

export const applyFallback = (entry: Entry, frame: Frame, at: Place): unknown => {
  try {
    return finish(entry, entry.fallback?.(frame.run.context), frame);
  } catch (error) {
    return fail(error, at, frame.run);
  }
};
