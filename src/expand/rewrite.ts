import type { FieldObject, MappingFunction } from '../../types/field.js';
import { writePath } from '../support/path.js';
import { pathOf } from './entry.js';
import { respell, type Site, textOf } from './site.js';
import type { Spelled } from './spell.js';

/** What `model` means to a mapping. */
export type Model = 'source' | 'own' | 'current';

/** The field that takes an entry's place. Its nested lists and mappings are still the old ones. */
export function toField({ entry, uses, draft }: Spelled, sites: readonly Site[]): FieldObject {
  const { source, inScope, wildcards } = entry;
  let field = { ...entry.field };
  if (source) field[source] = respell(field[source] as string, uses, !draft || !wildcards);
  const starts = sites.map((site) => ({ site, holder: site }));
  const scope = inScope && respell(field.scope as string, starts, true);
  if (scope) field.scope = scope;
  if (!draft) return field;
  const { from, to, filler, omit = [] } = draft;
  if (!wildcards) return omit.length ? addOmit(field, omit) : field;

  const { key: _key, newKey: _newKey, ...work } = field;
  if (entry.omitsMatches) delete work.omit;
  if (inScope) delete work.scope;
  field = { key: writePath(to), ...(filler ?? work) };
  if (inScope || !from.length) {
    const start = pathOf(scope || '.');
    field.path = textOf(start.relative, [...start.segments, ...from]);
  } else if (writePath(from) !== field.key) {
    field = { key: writePath(from), newKey: field.key, ...(filler ?? work) };
  }
  return omit.length ? addOmit(field, omit) : field;
}

/** Leaves the paths out of the value before any other work sees it. */
function addOmit(field: FieldObject, paths: readonly string[]): FieldObject {
  const { default: fallback, mapping, filter, fields, omit, start, newRoot, pipe, ...rest } = field;
  if (!(mapping || filter || fields)) return { ...field, omit: [...(omit ?? []), ...paths] };
  const work = Object.entries({ default: fallback, mapping, filter, fields, omit, start, newRoot });
  const stage = Object.fromEntries(work.filter(([, value]) => value !== undefined));
  return { ...rest, omit: paths, pipe: [stage, ...(pipe ?? [])] };
}

/** A mapping that still gets the `key` and the `model` that it got from the wildcard. */
export function pin(mapping: MappingFunction, key?: string, model?: Model): MappingFunction {
  if (key === undefined && !model) return mapping;
  return (input) => {
    const { value, current, parent } = input;
    const own = model === 'own' && value !== undefined;
    const scope = model && { model: own ? value : current, parentModel: own ? current : parent };
    return mapping({ ...input, key: key ?? input.key, ...scope });
  };
}
