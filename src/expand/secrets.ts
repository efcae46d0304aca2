// An omit on `*` holds for the other fields of its list too. Named entries have no such power.
import { type CheckedList, type Entry, type Item, isComputed } from '../plan/checked.js';
import { type ListSecrets, matchSecretsOf, secretsOf } from '../plan/secrets.js';
import { secretsAt, withSecrets } from '../runtime/secrets.js';
import { isObject } from '../support/objects.js';
import type { OmitPath, Path } from '../support/path.js';
import { isOrdinary, isWild, listsIn, someEntry, somePath } from './entries.js';
import { find, follow, objectsIn, type Site, type Spot, startOf, valueAt } from './sites.js';

const holdsSecret = ({ value, place }: Spot): boolean =>
  isObject(value) && secretsAt(place).length > 0;

/** Whether the value before a path's first `*` holds a secret. */
const leadsToSecret = (path: Path, site: Site): boolean =>
  holdsSecret(find({ ...path, parts: [path.parts[0]] }, { site }));

/** Whether the item may copy something of which the site's place has a note. */
function meetsSecret(item: Item, site: Site): boolean {
  if (item.kind !== 'entry') return item.kind === 'cases';
  const { locator, reads, stages } = item;
  if (isWild(item)) {
    const start = startOf(item, site);
    if (locator && leadsToSecret(locator, site)) return true;
    return holdsSecret(start.rows ? start : follow(start, reads.parts[0]));
  }
  const spot = valueAt(item, { site });
  if (isComputed(item) || !holdsSecret(spot)) return false;
  // A group, or any list that gets the value as it was read, may name only harmless keys.
  const { nested, mapping, mapper } = stages[0] ?? {};
  const isAsRead = !spot.rows && (mapping ?? mapper) === undefined;
  if (!nested || !isAsRead || nested.start || nested.newRoot) return true;
  const inner = objectsIn(spot).map((object) => ({ ...site, ...object }));
  return nested.list.items.some((own) => inner.some((it) => meetsSecret(own, it)));
}

/** The site with a note of each secret, as a run leaves one. A `*` trims its own matches. */
function withNotes(site: Site, secrets: ListSecrets, reader?: Entry): Site {
  let { place } = site;
  for (const own of secrets.values()) {
    if (reader && own.trimmed.has(reader)) continue;
    place = withSecrets(place, own, own.fromRoot ? site.root : site.value);
  }
  return { ...site, place };
}

function leaksAt(site: Site, entries: readonly Entry[], secrets: ListSecrets): boolean {
  const noted = withNotes(site, secrets);
  const fromRoot = (path: Path | undefined): boolean =>
    !!path && !path.relative && leadsToSecret(path, noted);
  return (
    entries.some((entry) => meetsSecret(entry, withNotes(site, secrets, entry))) ||
    entries.some(({ stages }) => stages.some(({ nested }) => fromRoot(nested?.start))) ||
    someEntry(entries.flatMap(listsIn), (entry) => somePath(entry, fromRoot))
  );
}

/** Whether an omit of this list may keep something from a field other than its own. */
export function withholds(
  list: CheckedList,
  sites: readonly Site[],
  omit?: readonly OmitPath[],
): boolean {
  const { items } = list;
  const hasSecrets = (entry: Entry): unknown =>
    matchSecretsOf(entry) ?? secretsOf([entry], { omit }).size;
  if (!items.every(isOrdinary)) return sites.length > 0 && someEntry([list], hasSecrets);
  const secrets = secretsOf(items, { omit });
  const singlesOut = items.some(matchSecretsOf);
  return sites.some((site) => singlesOut || (secrets.size && leaksAt(site, items, secrets)));
}
