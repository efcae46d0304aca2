import type { Entry, RequiredStep } from '../chain/log.js';
import type { Setting } from '../infer/setting.js';
import type { IndexOf, Segments } from '../path/path.js';
import type { Child } from '../path/read.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Leaf, OrAll } from '../support/values.js';
import type { Decides } from './gaps.js';

/** The path to write: formatted, and with a number wherever the container is an array. */
export type Target<
  Holder,
  Field extends Entry,
  Path extends Segments,
  Where extends Setting,
> = Formatted<Indexed<Holder, Field, Path, Where>, Where>;

type Indexed<
  Holder,
  Field extends Entry,
  Path extends Segments,
  Where extends Setting,
> = Field['to'] extends Field['key']
  ? [Extract<Path[number], number | `${number}`>] extends [never]
    ? Path
    : Mirror<
        Holder | (Where['absent'] extends true ? undefined : never),
        Path,
        IsBlind<Field, Where>
      >
  : Path;

type Formatted<Path extends Segments, Where extends Setting> = {
  [Index in keyof Path]: FormatKey<Path[Index], FormatAt<Where, Index>>;
};

/** The format of the segment at an index. */
export type FormatAt<Where extends Setting, Index> = Where['along'] extends readonly []
  ? Where[Index extends '0' ? 'own' : 'below']
  : Where['along'][Index & keyof Where['along']];

export type Spell<Path extends Segments, Own, Below> = Own | Below extends undefined
  ? Path
  : { [Index in keyof Path]: FormatKey<Path[Index], Index extends '0' ? Own : Below> };

/** Whether a field may be written although its key's container is missing. */
type IsBlind<Field extends Entry, Where extends Setting> = [
  Field['from'],
  Where['empty'],
  Decides<Exclude<Field['steps'][number], RequiredStep>>,
] extends [undefined, false, false]
  ? false
  : true;

/** An index is a number in an array and text in an object. With neither, it stays as written. */
type Mirror<Holder, Path, Blind> = Path extends readonly [
  infer Head extends string | number,
  ...infer Rest,
]
  ? [
      OrAll<IndexIn<Holder, IndexOf<Head>, Blind extends true ? Head : never>, Head>,
      ...Mirror<Child<Holder, `${Head}`>, Rest, Blind>,
    ]
  : [];

type IndexIn<Holder, Index extends number, Otherwise> = [Index] extends [never]
  ? never
  : Holder extends Leaf
    ? Otherwise
    : Holder extends AnyArray
      ? Index
      : `${Index}`;
