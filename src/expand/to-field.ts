// Writes the fields of the new list.
import type { FieldObject } from '../../types/field.js';
import { type Entry, hasWildcard } from '../plan/checked.js';
import { STAGE } from '../plan/properties.js';
import { parseLocator } from '../plan/reading.js';
import { type Path, writePath } from '../support/path.js';
import type { Draft } from './drafter.js';
import { respell, type Site } from './sites.js';
import type { Member } from './spell.js';

/** The field for one match of a wildcard. */
function named({ within, stages }: Entry, field: FieldObject, draft: Draft): FieldObject {
  const { key: _key, newKey: _newKey, ...own } = field;
  if (!stages[0]?.omit) delete own.omit;
  if (within) delete own.scope;
  const work = draft.filler ?? own;
  const from = writePath(draft.from);
  const to = writePath(draft.to);
  if (!within && from) return { key: from, ...(from !== to && { newKey: to }), ...work };
  const { relative, segments } = parseLocator((within && field.scope) ?? '.', '', '') as Path;
  return {
    key: to,
    ...work,
    path: (relative ? '.' : '') + writePath([...segments, ...draft.from]),
  };
}

/** Leaves the paths out of the value before any other work sees it. */
function withOmit(field: FieldObject, paths: readonly string[]): FieldObject {
  const { mapping, filter, mapper, fields, omit = [], pipe = [] } = field;
  if (!(mapping ?? filter ?? mapper ?? fields)) return { ...field, omit: [...omit, ...paths] };
  const part = (ofStage: boolean): object =>
    Object.fromEntries(Object.entries(field).filter(([name]) => name in STAGE === ofStage));
  return { ...(part(false) as FieldObject), omit: paths, pipe: [part(true), ...pipe] };
}

/** The field that takes an entry's place. Its nested lists and mappings are still the old ones. */
export function toField({ entry, uses, draft }: Member, sites: readonly Site[]): FieldObject {
  let field = { ...entry.field };
  const readers = entry.within ? sites.map((site) => ({ site })) : uses;
  if (field.path && !draft?.filler) field.path = respell(field.path, readers);
  if (field.scope && (entry.within || !draft?.filler)) field.scope = respell(field.scope, readers);
  if (field.pipe) field.pipe = field.pipe.map((stage) => ({ ...stage }));
  if (draft && hasWildcard(entry.reads)) field = named(entry, field, draft);
  return draft?.omit?.length ? withOmit(field, draft.omit) : field;
}
