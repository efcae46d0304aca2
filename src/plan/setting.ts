import type { List } from '../nodes/node.js';
import type { Skips } from '../runtime/run.js';
import type { OmitPath, Path } from '../support/path.js';
import type { Nested } from './checked.js';
import type { Format } from './formats.js';

/** Which fields must leave out what an omit on `*` in a list around them names. */
export type Guard = 'none' | 'those that read the root' | 'all';

/** What a list takes from the lists around it. One list is lowered once for each setting. */
export interface Setting extends Format {
  /** It maps data, gives the defaults for a missing object, or gives the empty form. */
  readonly mode: 'map' | 'defaults' | 'empty';
  /** For the defaults: the `start` at which the object is missing. */
  readonly missing: Path | undefined;
  /** A field above has a `path`, a `scope` or a wildcard, or `mappingModel` is `'current'`. */
  readonly scoped: boolean;
  /** The list's object is the root. */
  readonly atRoot: boolean;
  /** The holder's `omit`, which is for this list's `*`. */
  readonly omit: readonly OmitPath[] | undefined;
  /** For an inline list: what the enclosing list names. */
  readonly named: Skips | undefined;
  readonly guard: Guard;
  /** A later format or field meets the result, so keys whose spelling is final are marked. */
  readonly marks: boolean;
  /** How many levels down a later field may write into rows. Rows that move are followed so far. */
  readonly follows: number;
}

/** A nested list, and the same without its `start`. */
export interface Lists {
  readonly list: List;
  readonly body: List;
}

/** Lowers a nested list. Fields get it as an argument, so that imports point one way. */
export type LowerNested = (nested: Nested, setting: Setting) => Lists;
