import type {
  FilterFunction,
  IContext,
  ITransformOptions,
  MappingFunction,
} from '../../types/field.js';
import type { Style } from '../support/copy.js';
import type { Container } from '../support/objects.js';
import type { Omissions } from '../support/omit.js';
import type { Key, Path } from '../support/path.js';
import type { Dropped } from '../support/shape.js';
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
}

export interface List {
  /** What it was planned from. The same again gives the same list. */
  readonly signature: readonly unknown[];
  /** In the order in which they apply. */
  members: readonly Entry[];
  /** The first entry with `cases`. A list that has one runs as one of its `branches`. */
  choice: Entry | undefined;
  branches?: Map<List | undefined, List>;
  /** How often the interpreter ran it, and the code that took over from there. */
  runs: number;
  code: ((frame: Frame) => Container) | undefined;
}

type Fallback = (context: IContext) => unknown;

/** One pass of default, mapping, filter, and fields or omit. */
export interface Step {
  /** The default as it was written, and as a function. */
  readonly preset: unknown;
  readonly fallback: Fallback | undefined;
  readonly mapping: MappingFunction | undefined;
  readonly filter: FilterFunction | undefined;
  readonly nesting: Nesting | undefined;
  readonly omit: Omissions | undefined;
}

/** Set when truthy. */
type Flag = unknown;

export interface Entry {
  /** The key and the new key as they were written. */
  readonly key: string;
  readonly newKey: string;
  /** How many wildcards the key has. */
  readonly wildcards: number;
  /** The keys to read, around the wildcards. */
  readonly reads: Path['parts'];
  /** The keys to write, around the wildcards, already formatted. */
  readonly writes: Path['parts'];
  /** The one key of the result that it writes, if a plain assignment will do. */
  readonly slot: Key | false;
  /** It only copies what its key leads to. */
  readonly plain: Flag;
  /** Where the value comes from, if not from the key. */
  readonly locator: Path | undefined;
  /** Where a wildcard key is matched, if not in the current object. */
  readonly within: Path | undefined;
  /** The first step does not look at the value, so none is read. */
  readonly computed: Flag;
  /** Its list reads from the enclosing object when the key is missing. */
  readonly grouped: Flag;
  /** A mapping's `model` is the value, unless that is missing. */
  readonly ownModel: boolean;
  readonly steps: readonly Step[];
  /** The last step's default, which also stands in after a failure. */
  readonly fallback: Fallback | undefined;
  /** The style of the list that it stands in, which formats the keys that wildcards match. */
  readonly listStyle: Style;
  /** How to format the value, and whether a nested list has already done so. */
  readonly style: Style | undefined;
  readonly styled: Flag;
  readonly merge: Flag;
  /** Paths to leave out of the container that the last wildcard runs over. */
  readonly trims: Omissions;
  /** The keys that the last wildcard passes over: those omitted, and for `*` those of siblings. */
  readonly dropped: Dropped;
  /** The list for each tag. `undefined` stands for `otherwise`. */
  cases: ReadonlyMap<string | undefined, List> | undefined;
}
