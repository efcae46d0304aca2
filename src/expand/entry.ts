import type { Field, FieldObject, Stage } from '../../types/field.js';
import { parsePath } from '../support/parse-path.js';
import { type Path, type Segment, WILDCARD } from '../support/path.js';

/** What a field means, as far as spelling it out needs to know. */
export interface Entry {
  readonly written: Field;
  readonly field: FieldObject;
  /** The keys to read and to write, around the wildcards. */
  readonly from: Path['parts'];
  readonly to: Path['parts'];
  readonly wildcards: number;
  /** The value comes from this `path` or `scope`, and not from the key. */
  readonly source: 'path' | 'scope' | undefined;
  /** The key is read inside the `scope`. */
  readonly inScope: boolean;
  /** The field's own `omit` is about its matches, and not about each value. */
  readonly omitsMatches: boolean;
  /** Paths that start at the container of the last wildcard. */
  readonly trim: readonly (readonly Segment[])[];
}

/** The list is checked by now, so no message needs a place. */
export const pathOf = (text: string): Path => parsePath(text, '', '', true);

const toObject = (field: Field): FieldObject =>
  typeof field === 'string' ? { key: field } : field;

export const isAll = (field: Field): boolean => toObject(field).key === '*';

export const hasWildcard = (path: string | undefined): boolean =>
  path !== undefined && pathOf(path).parts.length > 1;

export const stagesOf = (field: FieldObject): Stage[] => [field, ...(field.pipe ?? [])];

/** `outerOmit` is the `omit` beside the list that holds the field. */
export function toEntry(written: Field, outerOmit: readonly string[] = []): Entry {
  const field = toObject(written);
  const { path, scope, omit, fields } = field;
  const key = pathOf(field.key);
  const all = isAll(field);
  const omitsMatches = key.segments.at(-1) === WILDCARD && !path && !fields?.some(isAll);
  const works = field.mapping || (!all && (field.filter || fields || (omit && !omitsMatches)));
  return {
    written,
    field,
    from: key.parts,
    to: pathOf(field.newKey ?? field.key).parts,
    wildcards: key.parts.length - 1,
    source: path ? 'path' : scope && works ? 'scope' : undefined,
    inScope: !!scope && !works,
    omitsMatches,
    trim: [...((omitsMatches && omit) || []), ...(all ? outerOmit : [])].map(
      (text) => pathOf(text).segments,
    ),
  };
}

/** The entry gives nothing when its key is missing, unless its `fields` are a group. */
export function needsValue({ field, source }: Entry): boolean {
  return !source && stagesOf(field).every((stage) => !stage.mapping && stage.default === undefined);
}

/** Whether a field of the list, or of any list below it, passes the test. */
export function someField(list: readonly Field[], test: (field: FieldObject) => boolean): boolean {
  const lists = new Set([list]);
  for (const fields of lists) {
    for (const field of fields.map(toObject)) {
      if (test(field)) return true;
      const nested = stagesOf(field).map((stage) => stage.fields);
      for (const inner of [...nested, ...Object.values(field.cases ?? {}), field.otherwise]) {
        if (inner) lists.add(inner);
      }
    }
  }
  return false;
}
