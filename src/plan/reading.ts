// What a field's `path`, `scope` and `omit` refer to depends on what else the field has.
import type { Field, FieldObject, Stage } from '../../types/field.js';
import { parsePath } from '../support/parse-path.js';
import type { Path } from '../support/path.js';
import { refuse } from '../support/refuse.js';
import { hasWildcard, type Reading } from './checked.js';

/** Whether a stage does anything to a value that is there. */
export const works = (stage: Stage): boolean =>
  !!(stage.mapping ?? stage.filter ?? stage.mapper ?? stage.fields ?? stage.omit);

/** Some entry has a `path` or `scope`, and every other entry has a `mapping`. */
export function isGroup(fields: readonly Field[]): boolean {
  // A bad entry is refused later, with its place.
  const entries = fields as readonly (FieldObject | undefined)[];
  const isLocated = (field: FieldObject | undefined): unknown => field?.path ?? field?.scope;
  return entries.some(isLocated) && entries.every((field) => isLocated(field) ?? field?.mapping);
}

/** Beside `fields`, `omit` is for the inner `*`. Without one it can only mean the matches. */
export const omitsMatches = ({ path, fields }: FieldObject, { parts }: Path): boolean =>
  !parts[parts.length - 1]?.length &&
  !path &&
  !fields?.some((inner) => ((inner as FieldObject | undefined)?.key ?? inner) === '*');

/** A path that may start with a dot, if there is one. */
export const parseLocator = (text: string | undefined, where: string, name: string) =>
  text === undefined ? undefined : parsePath(text, where, name, true);

/** With no work to do on its `scope`, a field reads its key inside it. */
function readsKeyInScope(field: FieldObject, reads: Path): boolean {
  const { key, mapping, filter, mapper, fields, omit } = field;
  if (mapping) return false;
  return key === '*' || !(filter || mapper || fields || (omit && !omitsMatches(field, reads)));
}

export function readingOf(field: FieldObject, reads: Path, where: string): Reading {
  const path = parseLocator(field.path, where, 'path');
  const scope = parseLocator(field.scope, where, 'scope');
  if (path && scope) refuse(where, 'it has both path and scope');
  if (scope && readsKeyInScope(field, reads)) {
    if (hasWildcard(reads)) return { within: scope };
    const joined = `${field.scope === '.' ? '' : field.scope}.${field.key}`;
    return { locator: parseLocator(joined, where, 'scope') };
  }
  if (path ?? scope) return { locator: path ?? scope };
  const isBare = !hasWildcard(reads) && !field.mapping && field.default === undefined;
  return { isGroup: isBare && !field.required && !!field.fields && isGroup(field.fields) };
}
