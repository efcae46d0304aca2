// What an omit on `*` names is left out of every copy that its list makes. This works out which
// fields could make such a copy, so that the others pay nothing.
import { Omissions } from '../runtime/omissions.js';
import type { Secrets } from '../runtime/secrets.js';
import { isIndex, type Key, type OmitPath, type Path, WILDCARD } from '../support/path.js';
import { changesValue, type Entry, type Item, isAll, isComputed } from './checked.js';
import type { Setting } from './setting.js';
import { withInlined } from './siblings.js';

/** The secrets of each field that ends in `*` and has some. */
export type ListSecrets = ReadonlyMap<Entry, OwnedSecrets>;

interface OwnedSecrets extends Secrets {
  /** The fields whose copies the owner trims itself. */
  readonly trimmed: ReadonlySet<Item>;
}

const asOmitPath = ({ segments }: Path): OmitPath =>
  segments.map((key) => (key === WILDCARD ? key : `${key}`));

/** The paths of `omit` that repeat the key, as `u.pw` does on `u.*`. */
function longPaths({ reads, trims }: Entry): OmitPath[] {
  const head = asOmitPath(reads).slice(0, -1);
  // A path may pass through the arrays that the key's wildcards run over.
  const named = head.filter((key) => key !== WILDCARD);
  const repeats = (keys: OmitPath, path: OmitPath): boolean =>
    keys.length > 0 &&
    path.length > keys.length &&
    keys.every((key, at) => key === WILDCARD || key === path[at]);
  return trims.filter((path) => repeats(head, path) || repeats(named, path));
}

/**
 * Over an array, a short path starts at each element. So it is the end of a long path only if it
 * starts with a name, which passes through that array.
 */
const isNamed = ([first]: OmitPath): boolean =>
  first !== undefined && first !== WILDCARD && !isIndex(first);

/** Whether a long path holds for all that the key matches, and so has a short form. */
const hasShortForm = (path: OmitPath, { reads: { segments } }: Entry): boolean =>
  isNamed(path.slice(segments.length - 1)) &&
  segments.slice(0, -1).every((key, at) => key !== WILDCARD || path[at] === WILDCARD);

/** All that a wildcard field leaves out of the container that its last wildcard runs over. */
export function trimsOf(entry: Entry, { omit = [] }: Pick<Setting, 'omit'>): OmitPath[] {
  const shortened = longPaths(entry)
    .filter((path) => hasShortForm(path, entry))
    .map((path) => path.slice(entry.reads.segments.length - 1));
  return [...entry.trims, ...shortened, ...(isAll(entry) ? omit : [])];
}

/** Paths that start where the field's key does, as secrets of its list's object. */
function asSecrets({ within }: Entry, paths: readonly OmitPath[]): Secrets | undefined {
  if (!paths.length) return undefined;
  const head = within ? asOmitPath(within) : [];
  const fromRoot = !!within && !within.relative;
  return { paths: new Omissions(paths.map((path) => [...head, ...path])), fromRoot };
}

/** The long paths that have no short form. */
export const matchSecretsOf = (entry: Entry): Secrets | undefined =>
  asSecrets(
    entry,
    longPaths(entry).filter((path) => !hasShortForm(path, entry)),
  );

/** What a wildcard field omits, as paths that start where its key does. */
function omittedBy(entry: Entry, setting: Pick<Setting, 'omit'>): OmitPath[] {
  const trims = trimsOf(entry, setting);
  if (isAll(entry) || !trims.length) return trims;
  const head = asOmitPath(entry.reads).slice(0, -1);
  const whole = trims.filter(isNamed).map((path) => [...head, ...path]);
  return [...whole, ...longPaths(entry)];
}

const copiesInPlace = (item: Item): boolean =>
  item.kind === 'entry' &&
  !(item.writes ?? item.locator ?? item.within) &&
  !item.merge &&
  !item.stages.some((stage) => changesValue(stage) || stage.format);

/** A field trims its own matches, and what earlier fields have copied to where it writes. */
function trimmedBy(owner: Entry, before: readonly Item[]): Set<Item> {
  const retracts = !isAll(owner) && copiesInPlace(owner) && !matchSecretsOf(owner);
  return new Set([
    ...(retracts ? before.filter(copiesInPlace) : []),
    ...(owner.locator ? [] : [owner]),
  ]);
}

export function secretsOf(items: readonly Item[], setting: Pick<Setting, 'omit'>): ListSecrets {
  const secrets = new Map<Entry, OwnedSecrets>();
  const all = withInlined(items);
  for (const [index, item] of all.entries()) {
    if (item.kind !== 'entry') continue;
    const own = asSecrets(item, omittedBy(item, setting));
    if (!own) continue;
    const before = all.filter((other, at) => at < index || isAll(other));
    secrets.set(item, { ...own, trimmed: trimmedBy(item, before) });
  }
  return secrets;
}

/** Whether some path goes on below the value at `keys`. Any value on the way may be an array. */
function leadsInto(paths: Omissions, keys: readonly Key[]): boolean {
  let left = new Set([paths]);
  for (const key of keys) {
    const below = [...left].flatMap((some) => [some.below(key, false), some.below(key, true)]);
    left = new Set(below.filter((some) => some !== undefined));
  }
  return left.size > 0;
}

/** Whether a field's value may hold a secret, of its own list or of one around it. */
export function isGuarded(entry: Entry, secrets: ListSecrets, setting: Setting): boolean {
  if (isComputed(entry)) return false;
  const path = entry.locator ?? entry.within;
  const readsRoot = !!path && !path.relative && !setting.atRoot;
  if (setting.guard === 'all' || (readsRoot && setting.guard !== 'none')) return true;
  for (const { paths, fromRoot, trimmed } of secrets.values()) {
    if (trimmed.has(entry)) continue;
    if (readsRoot || fromRoot || entry.isGroup) return true;
    if (leadsInto(paths, (path ?? entry.reads).parts[0])) return true;
  }
  return false;
}
