import { ANY_DEPTH, isIndex, type Key, type OmitPath, WILDCARD } from '../support/path.js';

/** A `**` may stand for no level at all. */
const withShortForms = (path: OmitPath): OmitPath[] =>
  path[0] === ANY_DEPTH ? [path, ...withShortForms(path.slice(1))] : [path];

/** The paths to leave out of one value. It works out those of the values inside it on demand. */
export class Omissions {
  readonly paths: readonly OmitPath[];
  /** The keys that some path names first. */
  readonly named = new Set<string>();
  /** Those of them at which a path ends. */
  readonly ends = new Set<string>();
  readonly hasWildcard: boolean;
  readonly hasAnyDepth: boolean;
  private readonly dropsAll: boolean;
  private readonly inObject = new Map<string | undefined, Omissions | undefined>();
  private readonly inArray = new Map<string | undefined, Omissions | undefined>();

  /** `family` holds one instance for each set of paths, so that `**` leads round in a circle. */
  constructor(
    paths: readonly OmitPath[],
    private readonly family = new Map<string, Omissions>(),
  ) {
    this.paths = paths.flatMap(withShortForms);
    for (const [head, next] of this.paths) {
      if (typeof head !== 'string') continue;
      this.named.add(head);
      if (next === undefined) this.ends.add(head);
    }
    this.hasWildcard = this.paths.some(([head]) => head === WILDCARD);
    this.hasAnyDepth = this.paths.some(([head]) => head === ANY_DEPTH);
    this.dropsAll = this.paths.some((path) => path.length === 1 && path[0] === WILDCARD);
  }

  drops(key: Key): boolean {
    return this.dropsAll || this.ends.has(`${key}`);
  }

  /** What to leave out of the value at `key`, if anything. */
  below(key: Key, isArray: boolean): Omissions | undefined {
    const known = isArray ? this.inArray : this.inObject;
    const name = this.named.has(`${key}`) ? `${key}` : undefined;
    if (!known.has(name)) known.set(name, this.step(name, isArray));
    return known.get(name);
  }

  private step(name: string | undefined, isArray: boolean): Omissions | undefined {
    const left = new Map<string, OmitPath>();
    for (const path of this.paths) {
      const [head] = path;
      // A named key passes through an array, to each of its elements.
      const stays = head === ANY_DEPTH || (isArray && head !== WILDCARD && !isIndex(head));
      const rest = stays ? path : head === WILDCARD || head === name ? path.slice(1) : [];
      if (rest.length) left.set(JSON.stringify(rest), rest);
    }
    if (!left.size) return undefined;
    const id = [...left.keys()].sort().join();
    const omissions = this.family.get(id) ?? new Omissions([...left.values()], this.family);
    this.family.set(id, omissions);
    return omissions;
  }
}
