import type { EmptyValue } from './empty.js';
import type { FormatKey } from './key-format.js';
import type { Locate } from './list.js';
import type {
  DefaultStep,
  Entry,
  Log,
  MapStep,
  OmitStep,
  Setting,
  SettingOf,
  Source,
} from './log.js';
import type { OmitFromEach } from './omit.js';
import type { AroundWildcard, Extend, IndexOf, Join, Segments } from './path.js';
import type { Child, KeysOf, Read, Unless } from './read.js';
import type { Fallback, Finish } from './steps.js';
import type { AnyArray, Containers, Defined, Leaf, MayBeUndefined, OrAll, Text } from './values.js';

/** What one field writes, and where. */
export interface Write {
  /** The path that is left to go. It ends in `null` where a wildcard takes over. */
  to: Segments;
  /** The value, or the container that the wildcard runs over. */
  value: unknown;
  /**
   * The places in the source that may lack what the field needs: `'a'` must be defined, and `'a.'`
   * must be an object. The write happens if none is lacking. Two fields with the same gaps are
   * written together, which is how `a.x` and `a.y` give `{ a?: { x; y } }`.
   */
  gaps: unknown;
  /** The place in the source of each step along `to`, for as long as the two paths agree. */
  names: readonly string[];
  /** `'copy'` writes the source's own value to its own place. */
  kind: 'copy' | 'set' | 'merge';
  matches: Matches | undefined;
}

/** What a wildcard does with each match. */
export interface Matches {
  /** Names the container, so that neighbours that run over the same one are taken together. */
  container: string;
  /** The field, with the paths that are left after the wildcard. */
  field: Entry;
  format: unknown;
  skip: unknown;
  current: unknown;
  where: Setting;
}

export type WritesOf<Current, Fields extends Log, Where extends Setting, Skip> = {
  [Index in keyof Fields]: WriteOf<Current, Current, Fields[Index], Where, Skip>;
};

/** `Holder` is `Current`, or a match when `Field` holds what is left after a wildcard. */
export type WriteOf<Holder, Current, Field, Where extends Setting, Skip> = Field extends Entry
  ? null extends Field[0][number]
    ? 'merge' extends Field[3]
      ? MergedMatches<Trimmed<Holder, Field>, Current, Untrimmed<Field>, Where>
      : WildcardWrite<
          Trimmed<Holder, Field>,
          Current,
          Untrimmed<Field>,
          Where,
          Field[0] extends readonly [null] ? Skip : never
        >
    : PlainWrite<
        Holder,
        Field,
        Where,
        Written<ValueOf<Holder, Current, Field, Where['root']>, Holder, Field, Where>
      >
  : never;

/** The value that a field reads. With a wildcard, that is any one of its matches. */
export type ValueOf<Holder, Current, Field extends Entry, Root> = Field[2] extends undefined
  ? Read<Holder, Field[0]>
  : Locate<Current, Field[2], Root>;

export type Written<
  Value,
  Holder,
  Field extends Entry,
  Where extends Setting,
> = Where['empty'] extends true
  ? EmptyValue<Value, Field, Where>
  : Where['absent'] extends true
    ? OrFallback<
        [Holder] extends [never] ? never : Finish<Value, Field, Where>,
        Fallback<Field, Where>
      >
    : Finish<Value, Field, Where>;

type OrFallback<Value, Default> = [Default] extends [Value] ? Value : Value | Default;

interface PlainWrite<
  in out Holder,
  in out Field extends Entry,
  in out Where extends Setting,
  in out Value,
> {
  to: 'merge' extends Field[3] ? [] : Target<Holder, Field, Field[1], Where>;
  value: Value;
  gaps:
    | ('maybe' extends Field[3] ? Field : never)
    | (undefined extends Value ? GapsOf<Holder, Field, Where, Value> : never);
  names: NamesOf<Field>;
  kind: 'merge' extends Field[3] ? 'merge' : KindOf<Field>;
  matches: undefined;
}

interface WildcardWrite<
  in out Holder,
  in out Current,
  in out Field extends Entry,
  in out Where extends Setting,
  in out Skip,
> {
  to: [...Target<Holder, Field, Before<Field[1]>, Where>, null];
  value: Read<Holder, Before<Field[0]>>;
  gaps:
    | ('maybe' extends Field[3] ? Field : never)
    | (Where['absent'] extends true ? '.' : never)
    | Gaps<Holder, [...Before<Field[0]>, null], ''>;
  names: Names<Before<Field[0]>, Before<Field[1]>, ''>;
  kind: Field[0] extends readonly [...AnyArray, null] ? KindOf<Field> : 'set';
  matches: {
    container: Join<Field[0]> extends '*' ? '*' : Join<Before<Field[0]>>;
    field: [After<Field[0]>, After<Field[1]>, Field[2], Exclude<Field[3], 'maybe'>, Field[4]];
    format: Where[Field[1][0] extends null ? 'own' : 'below'];
    skip: Skip;
    current: Current;
    where: SettingOf<Where['root'], Where['below'], Where['below'], false, Where['empty']>;
  };
}

type Before<Path> = AroundWildcard<Path>[0] extends infer Keys extends Segments ? Keys : never;
type After<Path> = AroundWildcard<Path>[1] extends infer Keys extends Segments ? Keys : never;

/** Merged matches may each be missing, so all their keys are optional. */
interface MergedMatches<
  in out Holder,
  in out Current,
  in out Field extends Entry,
  in out Where extends Setting,
> {
  to: [];
  value: AllKeys<Containers<Finish<ValueOf<Holder, Current, Field, Where['root']>, Field, Where>>>;
  gaps: never;
  names: [];
  kind: 'merge';
  matches: undefined;
}

type AllKeys<Union> = { [Key in KeysOf<Union>]?: Defined<Child<Union, Key>> };

/** An `.omit()` straight after `.all()` works on the object, and not on each of its values. */
export type Trimmed<Holder, Field extends Entry> = Field[0] extends readonly [null]
  ? Trim<Holder, Field[4]>
  : Holder;

type Trim<Holder, Steps> = Steps extends readonly [infer First extends OmitStep, ...infer Rest]
  ? Trim<OmitFromEach<Holder, First[1]>, Rest>
  : Holder;

type Untrimmed<Field extends Entry> = Field[0] extends readonly [null]
  ? [Field[0], Field[1], Field[2], Field[3], AfterOmits<Field[4]>]
  : Field;

export type AfterOmits<Steps extends Entry[4]> = Steps extends readonly [
  OmitStep,
  ...infer Rest extends Entry[4],
]
  ? AfterOmits<Rest>
  : Steps;

type KindOf<Field extends Entry> = [Field[1], Field[2], Field[3], Field[4]] extends [
  Field[0],
  undefined,
  never,
  readonly [],
]
  ? 'copy'
  : 'set';

/** The path to write: formatted, and with a number wherever the container is an array. */
type Target<Holder, Field extends Entry, Path extends Segments, Where extends Setting> = Spell<
  Field[1] extends Field[0]
    ? [Extract<Path[number], number | `${number}`>] extends [never]
      ? Path
      : Mirror<
          Holder | (Where['absent'] extends true ? undefined : never),
          Path,
          IsBlind<Field, Where>
        >
    : Path,
  Where['own'],
  Where['below']
>;

export type Spell<Path extends Segments, Own, Below> = Own | Below extends undefined
  ? Path
  : { [Index in keyof Path]: FormatKey<Path[Index], Index extends '0' ? Own : Below> };

/** Whether a field may be written although its key's container is missing. */
type IsBlind<Field extends Entry, Where extends Setting> = [
  Field[2],
  Where['empty'],
  Decides<Field[4][number]>,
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

type NamesOf<Field extends Entry> = Field[2] extends undefined ? Names<Field[0], Field[1], ''> : [];

type Names<Key, To, Here extends string> = [
  Here,
  ...([Key, To] extends [readonly [infer Head, ...infer Keys], readonly [infer Same, ...infer Rest]]
    ? Same extends Head
      ? Names<Keys, Rest, Extend<Here, Head>>
      : []
    : []),
];

/** A field whose callback may give `undefined` is a gap of its own. */
type GapsOf<Holder, Field extends Entry, Where extends Setting, Value> = Where['empty'] extends true
  ? never
  : true extends Decides<Field[4][number]>
    ? MayBeUndefined<Value> extends true
      ? Field
      : never
    :
        | (Where['absent'] extends true ? '.' : never)
        | (Field[2] extends Source
            ? Gaps<
                Field[2][0] extends 'root' ? Where['root'] : Holder,
                UpToWildcard<Field[2][1]>,
                Field[2][0] extends 'root' ? '\\' : ''
              >
            : Gaps<Holder, Field[0], ''>);

type UpToWildcard<Path extends Segments> = null extends Path[number]
  ? [...Before<Path>, null]
  : Path;

/** Whether a step can change whether there is a value. */
type Decides<Step> = Step extends MapStep
  ? undefined extends Step[3]
    ? MayBeUndefined<Step[1]>
    : true
  : Step extends DefaultStep
    ? true
    : false;

type Gaps<Value, Path, Here extends string, Found = never> = 0 extends 1 & Value
  ? Found
  : Path extends readonly [infer Head, ...infer Rest]
    ? Head extends null
      ? Found | NoObject<Value, Here>
      : Gaps<
          Read<Containers<Value>, [Head]>,
          Rest,
          Extend<Here, Head>,
          Found | NoObject<Value, Here> | NoKey<Containers<Value>, Head, Here>
        >
    : Found | (undefined extends Value ? Here : never);

type NoObject<Value, Here extends string> = Value extends Leaf ? `${Here}.` : never;

/** `any` swallows the `undefined` of a missing key. */
type NoKey<Holder, Key, Here extends string> = 0 extends 1 & Read<Holder, [Key]>
  ? undefined extends Unless<Holder, Text<Key>>
    ? Extend<Here, Key>
    : never
  : never;
