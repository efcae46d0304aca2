// Lowers lists, each once for a setting and only when it is first needed.
import { choice } from '../nodes/choice.js';
import { nest } from '../nodes/nest.js';
import { List, type ListNode } from '../nodes/node.js';
import { emptyStart, start } from '../nodes/start.js';
import { value } from '../nodes/value.js';
import type { Path } from '../support/path.js';
import type { Cases, CheckedList, Item, Nested } from './checked.js';
import { lowerObject } from './lower-object.js';
import { lowerPath } from './lower-source.js';
import type { Lists, LowerNested, Setting } from './setting.js';
import { firstCases, withCase } from './siblings.js';

const isSame = (one: Setting, other: Setting): boolean =>
  (Object.keys(one) as (keyof Setting)[]).every((name) => one[name] === other[name]);

export class Lowering {
  private readonly known = new Map<CheckedList, [Setting, List][]>();

  readonly nested: LowerNested = (nested, outer) => {
    // The empty form of a list that holds itself ends where it meets the very same setting again.
    const atRoot = nested.newRoot && outer.mode === 'map';
    const setting = { ...outer, atRoot };
    if (nested.start) return this.withStart(nested, nested.start, setting);
    const list = this.list(nested.list, setting);
    return { list, body: list };
  };

  list(checked: CheckedList, setting: Setting): List {
    const lowered = this.known.get(checked) ?? [];
    const twin = lowered.find(([other]) => isSame(setting, other));
    if (twin) return twin[1];
    const list = new List(() => this.items(checked.items, setting));
    this.known.set(checked, [...lowered, [setting, list]]);
    return list;
  }

  /** The list that gives the defaults, for an object that is missing. */
  defaults(checked: CheckedList, setting: Setting): List {
    return this.list(checked, { ...setting, mode: 'defaults' });
  }

  private items(items: readonly Item[], setting: Setting): ListNode {
    const cases = firstCases(items);
    return cases ? this.choice(cases, items, setting) : lowerObject(items, setting, this.nested);
  }

  /** A case may bring a `*` of its own, so each branch is the whole list with that case in it. */
  private choice(cases: Cases, items: readonly Item[], setting: Setting): ListNode {
    const branch = (chosen: CheckedList | undefined): List =>
      new List(() => this.items(withCase(items, cases, chosen?.items ?? []), setting));
    return choice({
      keys: cases.keys,
      branches: new Map(Array.from(cases.lists, ([tag, list]) => [tag, branch(list)])),
      otherwise: branch(cases.otherwise),
      isStrict: !cases.otherwise && setting.mode === 'map',
    });
  }

  private withStart({ list: checked }: Nested, path: Path, setting: Setting): Lists {
    const guarded = setting.guard === 'all' || (setting.guard !== 'none' && !path.relative);
    const body = this.list(checked, {
      ...setting,
      atRoot: false,
      guard: guarded ? 'all' : setting.guard,
    });
    const lower = (): ListNode => {
      const how = {
        onMatch: false,
        atRoot: setting.atRoot,
        guarded,
        followed: false,
        needsRows: true,
      };
      const { source, way, hasRows = false } = lowerPath(path, how);
      const enter = nest({
        list: body,
        body,
        newRoot: false,
        keepsParent: true,
        key: 'outer',
        way,
        hasRows,
      });
      const part = value({
        name: 'scope',
        source,
        origin: way,
        steps: [enter],
        rescue: [],
        usesRows: hasRows,
      });
      const mapping = start(part, this.defaults(checked, { ...setting, missing: path }));
      return setting.mode === 'empty' ? emptyStart(mapping, source, enter) : mapping;
    };
    return { list: new List(lower), body };
  }
}
