import type { FieldObject } from '../../types/field.js';
import { changesValue, type Entry, hasWildcard, isAll } from '../plan/checked.js';
import { isGroup } from '../plan/reading.js';
import type { Omissions } from '../runtime/omissions.js';
import { omit } from '../runtime/omit.js';
import { dataOf, isOpaque } from '../runtime/records.js';
import { isObject, readKey } from '../support/objects.js';
import { asIndex, type Key, writePath } from '../support/path.js';
import { INEXACT, needsValue } from './entries.js';
import { type Slot, UNKNOWN } from './layout.js';
import { omitFor, writeOmit } from './omit.js';
import { follow, keysIn, type Site, type Spot, startOf, type Use, valueAt } from './sites.js';

/** The keys that are read and written. */
interface Route {
  readonly from: readonly Key[];
  readonly to: readonly Key[];
}

/** A named entry, as one site needs it. */
export interface Draft extends Route {
  readonly use: Use;
  /** What to do in place of the entry's work, for a container or a place in an array. */
  readonly filler?: Partial<FieldObject>;
  /** More paths to leave out of the value; `undefined` when it is no object, so any will do. */
  readonly omit?: string[] | undefined;
}

/** The route so far, and what it leads to. */
type Position = Route & Spot;

const emptyObject = (): object => ({});
const emptyPlace = (): null => null;

/** Gives each index brackets where the source has an array, and takes them off where it has not. */
function asInSource(source: unknown, keys: readonly Key[]): Key[] {
  let container = source;
  return keys.map((key) => {
    const plain = isObject(container) ? `${key}` : key;
    const spelled = Array.isArray(container) ? asIndex(`${key}`) : plain;
    container = readKey(container, key);
    return spelled;
  });
}

/** The plainest entry that writes an empty container, or `null`. `next` is where the key goes on. */
function fillerFor(at: Position, next: Position, wanted: object | null): Omit<Draft, 'use'> {
  const { from, to, value } = at;
  const isAlike = wanted && Array.isArray(wanted) === Array.isArray(value);
  if (isAlike) return { from, to, filler: { fields: [] } };
  const missing = [at, next].find((position) => position.value == null);
  if (missing) return { from: missing.from, to, filler: { default: wanted } };
  return { from, to, filler: { mapping: wanted ? emptyObject : emptyPlace } };
}

/** Follows one entry over one site, and drafts named entries that do the same. */
export class Drafter {
  private readonly drafts: Draft[] = [];

  /** `result` is what the entries before have written, and `named` holds the keys that `*` skips. */
  constructor(
    private readonly entry: Entry,
    private readonly trims: Omissions | undefined,
    private readonly named: ReadonlySet<Key>,
    private readonly site: Site,
    private readonly result: Slot,
  ) {}

  draft(): Draft[] {
    const { entry, site } = this;
    const { reads, writes = reads } = entry;
    if (!hasWildcard(reads)) this.add({ from: reads.parts[0], to: writes.parts[0] }, { site }, []);
    else if (site.value !== undefined) {
      const start = startOf(entry, site);
      const passesWhole = isAll(entry) && isObject(start.value) && isOpaque(start.value);
      // A merge that fails is reported at the key, which would no longer be in the scope.
      if (start.rows || passesWhole || (entry.within && entry.merge)) throw INEXACT;
      this.eachMatch(0, this.advance(0, { ...start, from: [], to: [] }));
    }
    return this.drafts;
  }

  /** Moves on over the named keys that follow `level` wildcards. */
  private advance(level: number, at: Position): Position {
    const { reads, writes } = this.entry;
    const keys = reads.parts[level] as readonly Key[];
    const from = writes ? keys : asInSource(at.value, keys);
    const to = writes?.parts[level] ?? from;
    return { ...follow(at, keys), from: [...at.from, ...from], to: [...at.to, ...to] };
  }

  private eachMatch(level: number, at: Position): void {
    const { entry, site } = this;
    const { value } = at;
    if (!isObject(value)) return;
    const data = dataOf(value);
    const isList = Array.isArray(value);
    const isLast = level + 2 === entry.reads.parts.length;
    const trims = isLast && !isList ? this.trims : undefined;
    const slots = this.result.along(entry.merge ? [] : at.to);
    const target = slots[slots.length - 1] as Slot;
    if (trims && !target.isBlank) this.retract(trims, slots, at.to);
    const holds = (): boolean => slots.slice(1).every((slot) => slot.isOpen);
    this.ensure(at, at, isList ? [] : {}, holds, () => {
      for (const key of keysIn(data, site.run)) {
        target.child(key);
        if (trims?.drops(key) || (isAll(entry) && this.named.has(key))) continue;
        // A named key reads the record itself, and a wildcard what its `toJSON()` gives.
        if (data !== value && !Object.is(data[key], readKey(value, key))) throw INEXACT;
        const place = { up: at.place, match: key, isSpelled: true };
        const match = { value: data[key], place, from: [...at.from, key], to: [...at.to, key] };
        this.visit(level + 1, match, isLast);
      }
    });
  }

  private visit(level: number, match: Position, isLast: boolean): void {
    const next = this.advance(level, match);
    const work = (): void => (isLast ? this.finish(match, next) : this.eachMatch(level, next));
    if (typeof match.place.match === 'string' || this.entry.merge) work();
    else {
      const goesOn = !isLast || next.from.length > match.from.length;
      const slot = this.result.along(match.to).pop() as Slot;
      this.ensure(
        match,
        next,
        goesOn && isObject(match.value) ? {} : null,
        () => slot.isFilled,
        work,
      );
    }
  }

  private finish(match: Position, end: Position): void {
    const { entry, site } = this;
    const { fields } = entry.field;
    if (end.value === undefined && !entry.locator) {
      // A named entry would take a group's values from the enclosing object.
      const groups = fields && isGroup(fields);
      if (needsValue(entry) && (groups || end.from.length > match.from.length)) return;
      if (groups) throw INEXACT;
    }
    const key = match.place.match as Key;
    const trims = entry.locator ? undefined : this.trims;
    const paths =
      typeof key === 'number'
        ? writeOmit(trims?.paths)
        : omitFor(end.value, trims?.below(key, false));
    this.checkArrays(end);
    this.add(end, { site, match }, paths);
  }

  /** Drafts the entry's own work, and notes what that writes. */
  private add({ from, to }: Route, use: Use, paths: string[]): void {
    const { entry, result } = this;
    const { field, stages } = entry;
    const { value } = valueAt(entry, use);
    const draft = { from, to, use, omit: isObject(value) ? paths : undefined };
    this.drafts.push(draft);
    if (entry.merge) result.hold(UNKNOWN);
    if (entry.merge || (value === undefined && needsValue(entry))) return;
    const calls = field.mapping ?? field.filter ?? field.mapper ?? field.pipe;
    const hasDefault = field.default !== undefined;
    const sure =
      (hasDefault && typeof field.default !== 'function' && !field.pipe) ||
      (!calls && (hasDefault || field.required ? value != null : value !== undefined));
    const differs = calls || field.format || field.keepKeys || paths.length;
    const isCopy = value != null && !differs && !stages.some(changesValue);
    const slot = result.write(to, sure);
    slot.hold(isCopy ? value : UNKNOWN);
    // Beside an `omit`, a `scope` means something else.
    if (isCopy && !field.scope) slot.omit = draft.omit;
  }

  /** An `omit` also holds for what earlier entries copied to the container, so it moves to them. */
  private retract(trims: Omissions, slots: readonly Slot[], to: readonly Key[]): void {
    const target = slots[slots.length - 1] as Slot;
    target.remove(trims, (value) => omit(value, trims, this.site.run));
    if (!isObject(target.value)) return;
    const depth = slots.map((slot) => !!slot.omit).lastIndexOf(true);
    // With more wildcards it would take a path for each match, and each is tried on each key.
    const isOne = this.entry.reads.parts.length === 2;
    if (depth < 0 || !isOne || slots.some(({ value }) => Array.isArray(value))) throw INEXACT;
    const head = to.slice(depth).map(String);
    slots[depth]?.omit?.push(...writeOmit(trims.paths.map((path) => [...head, ...path])));
  }

  /** Does the work, and puts a filler before it unless the place `holds` what the wildcard leaves. */
  private ensure(
    at: Position,
    next: Position,
    wanted: object | null,
    holds: () => boolean,
    work: () => void,
  ): void {
    const { drafts, result, site } = this;
    const start = drafts.length;
    const held = holds();
    const wasBlank = !held && result.along(at.to).pop()?.isBlank;
    work();
    if (held || holds()) return;
    const mayMakeArray = typeof next.to[at.to.length] === 'number' && drafts.length > start;
    if (!wasBlank || mayMakeArray) throw INEXACT;
    const filler = fillerFor(at, next, wanted);
    this.checkArrays(filler);
    drafts.splice(start, 0, { ...filler, use: { site } });
    const slot = result.write(at.to, true);
    slot.isOpen = !!wanted && (at === next || next.to.length > at.to.length);
  }

  /** An entry with no `newKey` makes arrays where the current object has them, whatever it says. */
  private checkArrays({ from, to }: Route): void {
    if (!this.entry.within && from.length && writePath(from) !== writePath(to)) return;
    const made = asInSource(this.site.value, to);
    if (made.some((key, index) => index && key !== to[index])) throw INEXACT;
  }
}
