// Which format holds where.
import type { TransformFormat } from '../../types/field.js';
import type { Style } from '../runtime/run.js';
import { formatKey } from '../support/key-format.js';
import type { Key } from '../support/path.js';
import { type CheckedStage, callsBack, changesValue, type Entry } from './checked.js';

export interface Format extends Style {
  /** It respells the keys that lists write, and leaves copied values alone. */
  readonly shallow: boolean;
}

export interface FieldFormats {
  /** For each stage, the format of its nested list. */
  readonly lists: readonly Format[];
  /** The format of the value that the field writes. */
  readonly value: Format;
  /** That format is the field's own, and not its list's. */
  readonly isOwn: boolean;
  /** The stage whose nested list spells the value as it writes it, so that no copy is needed. */
  readonly spelledBy: CheckedStage | undefined;
}

export const hasStyle = ({ own, below }: Style): boolean => !!(own ?? below);

/** The keys of a path in the result. */
export const spellPath = (keys: readonly Key[], { own, below }: Style): Key[] =>
  keys.map((key, index) => formatKey(key, index ? below : own));

/**
 * The stage whose outcome goes straight out, past a default at most. Only its list may format as
 * it writes: later callbacks must see the keys as they were written.
 */
function finalStage(stages: readonly CheckedStage[]): CheckedStage | undefined {
  const last = stages[stages.length - 1];
  const before = stages[stages.length - 2];
  return last && before && !changesValue(last) && before.default === undefined ? before : last;
}

/** The format that a field's stages have set so far. */
interface Override {
  readonly format?: TransformFormat | undefined;
  readonly deepFormat?: boolean | undefined;
  /** A nested list's own format ends at a callback, which makes keys of its own. */
  readonly nested?: unknown;
}

function overrideAfter(before: Override, stage: CheckedStage): Override {
  if (stage.format) return stage;
  const lasting = before.nested && callsBack(stage) ? {} : before;
  return stage.deepFormat === undefined ? lasting : { ...lasting, deepFormat: stage.deepFormat };
}

const isShallow = ({ format, deepFormat }: Override, outer: Format): boolean =>
  deepFormat === undefined ? !format && outer.shallow : !deepFormat;

function valueFormat({ keepKeys, merge }: Entry, override: Override, outer: Format): Format {
  const below = override.format ?? outer.below;
  return {
    own: keepKeys ? undefined : merge ? (override.format ?? outer.own) : below,
    below: keepKeys === 'deep' ? undefined : below,
    shallow: isShallow(override, outer),
  };
}

/** `outer` is the format of the list that holds the field. */
export function formatsOf(entry: Entry, outer: Format): FieldFormats {
  const final = finalStage(entry.stages);
  let override: Override = {};
  const lists = entry.stages.map((stage): Format => {
    override = overrideAfter(override, stage);
    if (stage === final) return valueFormat(entry, override, outer);
    return { own: override.format, below: override.format, shallow: isShallow(override, outer) };
  });
  return {
    lists,
    value: valueFormat(entry, override, outer),
    isOwn: !!override.format,
    spelledBy: final?.nested ? final : undefined,
  };
}

/** Who made the keys of a value: a nested list, a built mapper, or else the data or a callback. */
export type Author = 'list' | 'mapper' | 'other';

export function authorOf({ stages }: Entry): Author {
  const last = stages.filter((stage) => stage.nested ?? callsBack(stage)).pop();
  if (last?.nested) return 'list';
  return last?.mapper === undefined ? 'other' : 'mapper';
}

/** The style in which a value is copied. A shallow one reaches only the keys that a chain wrote. */
export function styleOfCopy({ merge }: Entry, { value }: FieldFormats, author: Author): Style {
  if (!value.shallow || author === 'list') return { own: value.own, below: value.below };
  return merge || author === 'mapper' ? { own: value.own } : {};
}
