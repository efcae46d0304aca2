import type {
  FilterFunction,
  IContext,
  ITransformOptions,
  MappingFunction,
  TransformFormat,
} from '../../types/field.js';
import type { Style } from '../support/copy.js';
import type { Container } from '../support/objects.js';
import type { Omissions } from '../support/omit.js';
import type { Key, Path } from '../support/path.js';
import type { Frame } from './frame.js';

/** A checked list with its options. Every decision that needs no data is made in here. */
export interface Plan {
  readonly top: Nesting;
  readonly options: Readonly<ITransformOptions>;
}

/** A list, and how to enter it. */
export interface Nesting {
  readonly list: List;
  /** Leads to the part of each object that the list starts in, and applies the list there. */
  readonly start?: Entry | undefined;
  /** Each object is the root of the list. */
  readonly newRoot?: boolean | undefined;
  /** The object takes the enclosing one's place, and so its parent. */
  readonly keepsParent?: boolean | undefined;
  /** The list reads from the enclosing object when the field's key is missing. */
  readonly group?: boolean;
}

export interface List {
  /** In the order in which they apply. */
  entries: readonly Entry[];
  /** The first entry with `cases`. A list that has one runs as one of its `branches`. */
  choice: Entry | undefined;
  branches: Map<string | undefined, List> | undefined;
  /** How often the interpreter ran it, and the code that took over from there. */
  runs: number;
  code: ((frame: Frame) => Container) | undefined;
}

export type Fallback = (context: IContext) => unknown;

/** One pass of default, mapping, filter, and fields or omit. */
export interface Step {
  readonly fallback: Fallback | undefined;
  readonly mapping: MappingFunction | undefined;
  readonly filter: FilterFunction | undefined;
  readonly nesting: Nesting | undefined;
  readonly omit: Omissions | undefined;
}

export interface Entry {
  /** The key as it was written. */
  readonly key: string;
  /** The key that a sibling `*` skips. */
  readonly name: string | undefined;
  /** The whole key is `*`. */
  readonly all: boolean;
  /** How many wildcards the key has. */
  readonly wildcards: number;
  /** The keys to read, around the wildcards. */
  readonly from: Path['parts'];
  /** The keys to write, around the wildcards, already formatted. */
  readonly to: Path['parts'];
  /** The path is written as it was read, so an index makes an array where the source has one. */
  readonly mirrors: boolean;
  /** The format of the keys that each wildcard matches. */
  readonly matchFormats: readonly (TransformFormat | undefined)[];
  /** Where the value comes from, if not from the key. */
  readonly source: Path | undefined;
  /** Where a wildcard key is matched, if not in the current object. */
  readonly within: Path | undefined;
  /** An element or a match may enclose the entry, for a `*` in its `source` to stand for. */
  readonly enclosed: boolean;
  /** The first step does not look at the value, so none is read. */
  readonly computed: boolean;
  /** What `model` means to a mapping: the value, the value unless it is missing, or `current`. */
  readonly model: 'source' | 'own' | 'current';
  readonly steps: readonly Step[];
  /** The last step's default, which also stands in after a failure. */
  readonly fallback: Fallback | undefined;
  /** How to format the value, and whether a nested list has already done so. */
  readonly style: Style | undefined;
  readonly styled: boolean;
  readonly merge: boolean;
  /** Paths to leave out of the container that the last wildcard runs over. */
  readonly trim: Omissions | undefined;
  /** The same paths, also as the result spells them. */
  readonly retract: Omissions | undefined;
  /** The keys that siblings of a `*` entry name. */
  readonly skip: ReadonlySet<Key | undefined> | undefined;
  readonly cases: ReadonlyMap<string | undefined, readonly Entry[]> | undefined;
}
