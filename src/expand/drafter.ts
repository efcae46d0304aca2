import { isGroup } from '../plan/reading.js';
import { isOpaque } from '../runtime/records.js';
import { isObject } from '../support/objects.js';
import { type Key, writePath } from '../support/path.js';
import { INEXACT, keysOf, matchAt, type Spot, UNKNOWN } from './data.js';
import { type Draft, draftFiller } from './draft.js';
import { type Entry, isAll, needsValue } from './entry.js';
import { Slot } from './layout.js';
import { pathsBelow, toOmit, without } from './omit.js';
import { advance, checkArrays, type Position } from './position.js';
import { type Site, startOf, valueAt } from './site.js';

/** Each omitted path is tried on each key, so a path for every key of a dictionary would be slow. */
const MAX_MOVED_OMITS = 200;

/** Follows the entries of a list over one site, and drafts named entries that do the same. */
export class Drafter {
  private readonly result: Slot;
  /** The drafts that only copy, by their place. A later `omit` can be moved into them. */
  private readonly copies = new Map<Slot, Draft>();
  private drafts: Draft[] = [];

  /** `named` holds the keys that a `*` entry skips. */
  constructor(
    private readonly site: Site,
    private readonly named: ReadonlySet<string>,
    private readonly formatted: boolean,
  ) {
    this.result = new Slot({}, formatted);
  }

  draft(entry: Entry): Draft[] {
    const { site } = this;
    this.drafts = [];
    if (!entry.wildcards) {
      this.copy(entry, { from: entry.from[0], to: entry.to[0], use: { site, holder: site } }, []);
    } else if (site.value !== undefined) {
      const spot = startOf(entry, site);
      if (spot.collected) throw INEXACT;
      this.match(entry, 0, advance(entry, 0, { spot, from: [], to: [] }));
    }
    return this.drafts;
  }

  private match(entry: Entry, level: number, at: Position): void {
    const { value } = at.spot;
    const keys = keysOf(value);
    if (!keys) throw INEXACT;
    if (!isObject(value)) return;
    if (isAll(entry.field) && isOpaque(value)) throw INEXACT;
    const isList = Array.isArray(value);
    const trims = !isList && level + 1 === entry.wildcards;
    const matched = keys.filter(
      (key) =>
        isList ||
        !(
          (isAll(entry.field) && this.named.has(`${key}`)) ||
          (trims && pathsBelow(entry.trim, key).some((path) => !path.length))
        ),
    );
    const rivals = new Slot({}, this.formatted);
    for (const key of matched) rivals.child(key);
    if (trims && entry.trim.length) this.retract(entry, entry.field.merge ? [] : at.to);
    this.ensure(entry, at, isList ? [] : {}, false, () => {
      for (const key of matched) this.visit(entry, level + 1, at, key);
    });
  }

  /** Handles one match of wildcard number `level`, counted from 1. */
  private visit(entry: Entry, level: number, container: Position, match: Key): void {
    const spot = matchAt(container.spot, match, true);
    const at = { spot, from: [...container.from, match], to: [...container.to, match] };
    const next = advance(entry, level, at);
    const goesOn = level < entry.wildcards || next.from.length > at.from.length;
    const work = (): void => {
      if (level < entry.wildcards) this.match(entry, level, next);
      else this.finish(entry, next, spot, match);
    };
    if (typeof match === 'string') work();
    else {
      const wanted = goesOn && isObject(spot.value) ? {} : null;
      this.ensure(entry, at, wanted, next, work);
    }
  }

  private finish(entry: Entry, { from, to, spot }: Position, holder: Spot, match: Key): void {
    const { fields } = entry.field;
    const paths = entry.source ? [] : entry.trim;
    const omit =
      typeof match === 'number'
        ? paths.map(writePath)
        : toOmit(pathsBelow(paths, match), spot.value);
    if (spot.value === undefined) {
      // A named entry would take a group's values from the enclosing object.
      const groups = fields && isGroup(fields);
      if (needsValue(entry) && (groups || spot.trail.length > holder.trail.length)) return;
      // Only a later stage gives a value, so the entry can be neither named nor left out.
      if (groups && needsValue({ ...entry, field: { ...entry.field, pipe: [] } })) throw INEXACT;
    }
    checkArrays(entry, this.site, from, to);
    this.copy(entry, { from, to, match, use: { site: this.site, holder } }, omit);
  }

  private copy(entry: Entry, draft: Draft, omit: string[]): void {
    const { field } = entry;
    const { value } = valueAt(entry, draft.use);
    this.drafts.push(draft);
    if (isObject(value) || value === UNKNOWN) draft.omit = omit;
    if (field.merge) {
      this.result.replace(UNKNOWN);
      this.result.opened = true;
      this.copies.clear();
      return;
    }
    const mayGroup = !entry.wildcards && field.fields && isGroup(field.fields);
    if (value === undefined && needsValue(entry) && !mayGroup) return;
    const copied = without(without(value, omit), entry.omitsMatches ? [] : field.omit);
    const calls = field.mapping || field.filter || field.pipe;
    const hasDefault = field.default !== undefined;
    const sure =
      (hasDefault && typeof field.default !== 'function' && !field.pipe) ||
      (!calls && copied !== UNKNOWN && (hasDefault ? value != null : value !== undefined));
    const isCopy = !(calls || field.fields || field.format || field.keepKeys) && value != null;
    const slot = this.result.write(draft.to, isCopy ? copied : UNKNOWN, sure);
    this.copies.delete(slot);
    if (isCopy && sure && !field.scope) this.copies.set(slot, draft);
  }

  /** Moves an entry's `omit` into the earlier copy that holds its container. */
  private retract({ trim }: Entry, to: readonly Key[]): void {
    const slots = this.result.along(to);
    const target = slots.at(-1) as Slot;
    const found = trim.map((path) => target.remove(path)).includes(true);
    // This leaves a hole in an array, where a named `omit` may leave a shorter one.
    if (Array.isArray(target.value)) {
      if (found) throw INEXACT;
      return;
    }
    for (let depth = to.length; depth > 0; depth--) {
      const slot = slots[depth] as Slot;
      const copy = this.copies.get(slot);
      if (!copy?.omit || (!found && Array.isArray(slot.value))) continue;
      const paths = trim.map((path) => [...to.slice(depth), ...path]);
      copy.omit = [...new Set([...copy.omit, ...toOmit(paths, slot.value)])];
      if (copy.omit.length > MAX_MOVED_OMITS) throw INEXACT;
      return;
    }
    if (found) throw INEXACT;
  }

  /**
   * Does the work, and puts a filler before it unless the place is sure to hold what the wildcard
   * would leave there: a container, or for an element anything at all. `element` is where an
   * element's path goes on.
   */
  private ensure(
    entry: Entry,
    at: Position,
    wanted: object | null,
    element: Position | false,
    work: () => void,
  ): void {
    const slots = entry.field.merge ? [] : this.result.along(at.to);
    const slot = slots.at(-1);
    const holds = (): boolean =>
      !slot || (element ? slot.filled : slots.every((outer) => outer.isContainer));
    const held = holds();
    const before = slot?.value;
    const start = this.drafts.length;
    work();
    if (!slot || held || holds()) return;
    const mayMakeArray = element && typeof element.to[at.to.length] === 'number';
    if (before === UNKNOWN || isObject(before) || (mayMakeArray && this.drafts.length > start)) {
      throw INEXACT;
    }
    const filler = draftFiller(this.site, at, wanted, element || at);
    checkArrays(entry, this.site, filler.from, filler.to);
    this.drafts.splice(start, 0, filler);
    for (const outer of slots.slice(0, -1)) outer.pass(true);
    if (wanted) {
      slot.value = wanted;
      slot.pass(true);
    } else this.result.write(at.to, slot.written ? UNKNOWN : null, true);
  }
}
