import type { Field, FieldObject, Stage } from '../../types/field.js';
import { isGroup } from '../plan/reading.js';
import { depthError, MAX_DEPTH } from '../support/depth.js';
import { INEXACT, UNKNOWN } from './data.js';
import { enter, isCycle } from './enter.js';
import { type Entry, hasWildcard, isAll, someField, stagesOf, toEntry } from './entry.js';
import { type Model, pin, toField } from './rewrite.js';
import { type Site, usesOf, valueAt } from './site.js';
import { type Spelled, spell } from './spell.js';

type List = readonly Field[];

/** What a list takes over from the fields above it. */
interface Setting {
  /** The objects that it is applied to; `undefined` when only a run can tell. */
  readonly sites: readonly Site[] | undefined;
  readonly depth: number;
  /** Whether `model` means `current`, in the old list and in the new. */
  readonly wasScoped: boolean;
  readonly isScoped: boolean;
  readonly formatted: boolean;
  /** A run may pass over some of the sites, as a `filter` does. */
  readonly filtered?: boolean;
  /** The `omit` beside the list. */
  readonly omit?: readonly string[] | undefined;
  /** The key that the holder's wildcard matched, if that is now spelled out. */
  readonly key?: string | undefined;
  /** The holder's wildcard stays. */
  readonly underWildcard?: boolean;
  /** The innermost list above whose wildcard was spelled out on the way here. */
  readonly spelledBy?: List | undefined;
}

/** Thrown when the fields below a wildcard of this list turn out to need it. */
export class Retry {
  constructor(readonly list: List) {}
}

const usesMatch = (field: FieldObject): boolean =>
  hasWildcard(field.path ?? field.scope) ||
  stagesOf(field).some((stage) => stage.mapping || hasWildcard(stage.start));

const modelOf = (located: unknown, scoped: boolean): Model =>
  located ? 'source' : scoped ? 'current' : 'own';

/** One pass over a list and those below it. It keeps its own stack, so depth costs no calls. */
export class Expansion {
  private readonly pending: (() => void)[] = [];
  /** Lists that apply to no object are the same everywhere, which ends those that hold themselves. */
  private readonly idle = new Map<List, List>();

  /** The lists in `kept` keep their wildcards. */
  constructor(private readonly kept: ReadonlySet<List>) {}

  /** Replaces the `fields` of the stage. */
  run(stage: Stage, setting: Setting): void {
    this.expand(stage, setting);
    for (let task = this.pending.pop(); task; task = this.pending.pop()) task();
  }

  private expand(stage: Stage, setting: Setting): void {
    const list = stage.fields as List;
    const { sites, spelledBy } = setting;
    const depends = spelledBy && someField(list, usesMatch);
    if (!depends && !someField(list, ({ key }) => hasWildcard(key))) return;
    const endless = sites?.find((site) => setting.depth > MAX_DEPTH || isCycle(site));
    if (endless && !setting.filtered) throw depthError(endless.trail);
    if (!sites || endless || sites.some(({ value }) => value === UNKNOWN)) {
      if (depends) throw new Retry(spelledBy);
      return;
    }
    const fields = (!sites.length && this.idle.get(list)) || this.rewrite(list, sites, setting);
    if (!sites.length) this.idle.set(list, fields);
    stage.fields = fields;
    if (list.some(isAll) && !fields.some(isAll)) delete stage.omit;
  }

  private rewrite(list: List, sites: readonly Site[], setting: Setting, keep = false): List {
    const entries = list.map((field) => toEntry(field, setting.omit));
    const spells =
      !(keep || this.kept.has(list)) &&
      entries.some(({ wildcards }) => wildcards) &&
      !entries.some(({ field }) => field.cases);
    const spelled = spells ? spell(entries, sites, setting.formatted) : undefined;
    const unchanged = (entry: Entry): Spelled => ({
      entry,
      uses: sites.flatMap((site) => usesOf(entry, site)),
    });
    const fields = (spelled ?? entries.map(unchanged)).map((item) => {
      const spelledBy = item.draft && item.entry.wildcards ? list : setting.spelledBy;
      try {
        return this.rewriteEntry(item, { ...setting, spelledBy });
      } catch (error) {
        throw error === INEXACT ? new Retry(spelledBy as List) : error;
      }
    });
    if (spelled && setting.depth > 1 && isGroup(fields) !== isGroup(list)) throw new Retry(list);
    return fields;
  }

  private rewriteEntry(item: Spelled, setting: Setting): Field {
    const { entry, draft } = item;
    const field = toField(item, setting.sites ?? []);
    if (field.cases) this.rewriteCases(field, setting);
    if (field.pipe) field.pipe = field.pipe.map((stage) => ({ ...stage }));
    if (!draft?.filler) this.rewriteStages(field, item, setting);
    const isBare = typeof entry.written === 'string' || (draft && entry.wildcards);
    return isBare && Object.keys(field).length === 1 ? field.key : field;
  }

  /** The entries of a case are siblings of those around it, so its own wildcards stay. */
  private rewriteCases(field: FieldObject, setting: Setting): void {
    const { sites } = setting;
    if (!sites?.length) return;
    const cases: Record<string, List> = { ...field.cases };
    field.cases = cases;
    const inner = { ...setting, filtered: true };
    this.pending.push(() => {
      for (const [tag, list] of Object.entries(cases)) {
        cases[tag] = this.rewrite(list, sites, inner, true);
      }
      field.otherwise &&= this.rewrite(field.otherwise, sites, inner, true);
    });
  }

  private rewriteStages(field: FieldObject, item: Spelled, outer: Setting): void {
    const { entry, uses, draft } = item;
    const match = draft?.match === undefined ? undefined : `${draft.match}`;
    const isWild = !!entry.wildcards && !draft;
    const wasLocated = entry.source || (entry.inScope && !entry.wildcards);
    const isLocated = wasLocated || (entry.inScope && !isWild);
    const model = modelOf(wasLocated, outer.wasScoped);
    const keepsModel = model === modelOf(isLocated, outer.isScoped);
    const key = isWild ? undefined : (match ?? outer.key);
    const keepsKey = key === field.key && !outer.underWildcard;

    let { formatted, filtered = false } = outer;
    let isSource = !(isWild && entry.trim.length);
    for (const stage of stagesOf(field)) {
      const { mapping, fields } = stage;
      stage.mapping &&= pin(
        stage.mapping,
        keepsKey ? undefined : key,
        keepsModel ? undefined : model,
      );
      formatted ||= !!stage.format;
      filtered ||= !!stage.filter || (isWild && (isAll(field) || entry.trim.length > 0));
      isSource &&= !mapping;
      if (fields) {
        const groups =
          stage === field &&
          !(wasLocated || entry.wildcards || stage.default !== undefined) &&
          isGroup(fields);
        const live = uses.filter(({ site }) => site.value !== undefined);
        const values = live.map((use) => {
          const spot = valueAt(entry, use);
          return [use.site, groups && spot.value === undefined ? use.site : spot] as const;
        });
        if (!isSource && outer.spelledBy && hasWildcard(stage.start)) throw INEXACT;
        const setting: Setting = {
          sites: isSource ? enter(stage, values) : uses.length ? undefined : [],
          depth: outer.depth + 1,
          wasScoped: outer.wasScoped || !!(wasLocated || entry.wildcards),
          isScoped: outer.isScoped || !!isLocated || isWild,
          formatted,
          filtered,
          omit: isWild && entry.omitsMatches && stage === field ? undefined : stage.omit,
          key: match,
          underWildcard: isWild,
          spelledBy: outer.spelledBy,
        };
        this.pending.push(() => this.expand(stage, setting));
      }
      isSource &&= !(fields || stage.omit || stage.default !== undefined);
    }
  }
}
