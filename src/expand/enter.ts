import type { Field, Stage } from '../../types/field.js';
import { depthError, MAX_DEPTH } from '../support/depth.js';
import { isObject } from '../support/objects.js';
import { matchEach, type Spot, UNKNOWN } from './data.js';
import { locate, respell, type Site } from './site.js';

/** The objects in a value, through arrays of any depth. */
function objectsIn(spot: Spot, depth = 0): Spot[] {
  if (!Array.isArray(spot.value))
    return isObject(spot.value) || spot.value === UNKNOWN ? [spot] : [];
  if (depth > MAX_DEPTH) throw depthError(spot.trail);
  const objects: Spot[] = [];
  for (const item of matchEach(spot)) {
    for (const object of objectsIn(item, depth + 1)) objects.push(object);
  }
  return objects;
}

/** The sites of a stage's `fields`, given the values that it works on. It respells its `start`. */
export function enter(stage: Stage, values: readonly (readonly [Site, Spot])[]): Site[] {
  const { start, newRoot } = stage;
  const list = stage.fields as readonly Field[];
  const sites = values.flatMap(([outer, spot]) =>
    objectsIn(spot).map((item) => ({
      ...item,
      // A `*` stands only for matches below its root.
      ...(newRoot ? { root: item, matches: [] } : { root: outer.root }),
      list,
      outer,
    })),
  );
  if (start === undefined) return sites;
  const uses = sites.map((site) => ({ site, holder: site }));
  stage.start = respell(start, uses, true);
  return uses.flatMap((use) => {
    const spot = use.site.value === UNKNOWN ? use.site : locate(start, use);
    // Where the start leads nowhere the list gives its defaults, and no wildcard matches.
    const items = spot.value == null ? [{ ...spot, value: undefined }] : objectsIn(spot);
    return items.map((item) => ({ ...use.site, ...item }));
  });
}

/** Whether the list has come round to an object that it is already being applied to. */
export function isCycle(site: Site): boolean {
  for (let outer = site.outer; outer; outer = outer.outer) {
    if (
      outer.list === site.list &&
      outer.value === site.value &&
      outer.root.value === site.root.value
    ) {
      return true;
    }
  }
  return false;
}
