// Field[] to CheckedList. It recurses with the lists, so its functions keep few variables: 1,000
// levels must fit on the stack.
import type { Field, FieldObject, Stage } from '../../types/field.js';
import type { Slot } from '../nodes/code.js';
import { callbackOf } from '../support/callback.js';
import { MAX_DEPTH, TOO_DEEP } from '../support/depth.js';
import { parseOmitPath, parsePath } from '../support/parse-path.js';
import type { OmitPath, Path } from '../support/path.js';
import { AN_ARRAY, expectValue, refuse } from '../support/refuse.js';
import {
  type Cases,
  type CheckedList,
  type CheckedStage,
  type Entry,
  type Extension,
  hasWildcard,
  type Item,
} from './checked.js';
import { CHOICE, checkProperties, EXTENSION, FIELD, STAGE } from './properties.js';
import { omitsMatches, parseLocator, readingOf } from './reading.js';
import type { Slots } from './slots.js';

const parseOmit = (paths: Stage['omit'], where: string): OmitPath[] | undefined =>
  paths && Array.from(paths, (path) => parseOmitPath(path, where, 'omit'));

function parseKey({ key }: FieldObject, where: string): Path {
  if (key === undefined) refuse(where, 'it has no key');
  return parsePath(key, where, 'key');
}

function parseNewKey({ key, newKey = key }: FieldObject, reads: Path, where: string) {
  if (newKey === key) return undefined;
  const writes = parsePath(newKey, where, 'newKey');
  if (writes.parts.length !== reads.parts.length) {
    refuse(where, `newKey must have as many * as key, which has ${reads.parts.length - 1}`);
  }
  return writes;
}

/** All of an entry but its stages, which the caller adds. */
function entryOf(field: FieldObject, stages: readonly CheckedStage[], where: string): Entry {
  const reads = parseKey(field, where);
  const writes = parseNewKey(field, reads, where);
  const { locator, within, isGroup } = readingOf(field, reads, where);
  if (field.inline && !(field.merge && field.path === '.' && !hasWildcard(reads))) {
    refuse(where, 'inline needs merge, the path "." and a key without *');
  }
  return {
    kind: 'entry',
    field,
    key: field.key,
    reads,
    writes,
    locator,
    within,
    isGroup,
    trims: (omitsMatches(field, reads) && parseOmit(field.omit, where)) || [],
    stages,
    merge: !!field.merge,
    inline: !!field.inline,
    keepKeys: field.keepKeys ?? false,
  };
}

/** Checks one list, with all that it holds. */
export class Checker {
  /** How many fields it has met. */
  size = 0;
  private readonly known = new Map<unknown, CheckedList>();
  private readonly unfinished = new Set<CheckedList>();

  constructor(private readonly slots: Slots) {}

  list(fields: readonly Field[], where = 'fields', depth = 1, isCase = false): CheckedList {
    const twin = this.known.get(fields);
    // A case takes its choice's place, so a list that is its own case runs into the limit.
    if (twin && !(isCase && this.unfinished.has(twin))) return twin;
    if (depth > MAX_DEPTH) refuse(where, `the list is ${TOO_DEEP}`);
    expectValue(fields, AN_ARRAY, where, 'a list');
    const list = { items: [] as Item[] };
    this.known.set(fields, list);
    this.unfinished.add(list);
    this.size += fields.length;
    for (let index = 0; index < fields.length; index++) {
      list.items.push(this.item(fields[index] as Field, `${where}[${index}]`, depth + 1));
    }
    this.unfinished.delete(list);
    return list;
  }

  private item(field: Field, where: string, depth: number): Item {
    if (typeof field === 'string') return entryOf({ key: field }, [], where);
    if (field?.cases !== undefined) return this.cases(field, where, depth);
    if (field?.extend !== undefined) return this.extension(field, where);
    checkProperties(field, FIELD, where);
    const stages: CheckedStage[] = [];
    const entry = entryOf(field, stages, where);
    const omit = omitsMatches(field, entry.reads) ? undefined : field.omit;
    stages.push(this.stage(field, omit, where, depth));
    for (const stage of field.pipe ?? []) {
      const place = `${where}.pipe[${stages.length - 1}]`;
      checkProperties(stage, STAGE, place);
      stages.push(this.stage(stage, stage.omit, place, depth));
    }
    return entry;
  }

  private stage(stage: Stage, omit: Stage['omit'], where: string, depth: number): CheckedStage {
    const callback = callbackOf(stage.mapping);
    return {
      required: !!stage.required,
      mapping: this.slots.of(callback?.call ?? stage.mapping),
      callback,
      filter: this.slots.of(stage.filter),
      mapper: this.slots.of(stage.mapper),
      omit: parseOmit(omit, where),
      nested: stage.fields && {
        list: this.list(stage.fields, `${where}.fields`, depth),
        start: parseLocator(stage.start, where, 'scope'),
        newRoot: !!stage.newRoot,
      },
      dropNulls: !!stage.dropNulls,
      default: this.slots.of(stage.default),
      format: stage.format,
      deepFormat: stage.deepFormat,
    };
  }

  private cases(field: FieldObject, where: string, depth: number): Cases {
    checkProperties(field, CHOICE, where);
    const path = parseKey(field, where);
    if (hasWildcard(path)) refuse(where, 'the key of cases cannot hold a *');
    const lists = new Map<string, CheckedList>();
    for (const [tag, fields] of Object.entries(field.cases ?? {})) {
      lists.set(tag, this.list(fields, `${where}.cases.${tag}`, depth, true));
    }
    const otherwise =
      field.otherwise && this.list(field.otherwise, `${where}.otherwise`, depth, true);
    return { kind: 'cases', field, key: field.key, keys: path.parts[0], lists, otherwise };
  }

  private extension(field: FieldObject, where: string): Extension {
    checkProperties(field, EXTENSION, where);
    if (field.key === undefined) refuse(where, 'it has no key');
    return { kind: 'extension', field, slot: this.slots.of(field.extend) as Slot };
  }
}
