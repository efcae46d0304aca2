import type { Entry, Log, Setting, SettingOf } from '../chain/log.js';
import type { EmptyValue } from '../infer/empty.js';
import type { Locate } from '../infer/list.js';
import type { Fallback, Finish } from '../infer/steps.js';
import type { Omitted, Trimmed, Untrimmed } from '../infer/trim.js';
import type { AfterWildcard, BeforeWildcard, Join, Segments } from '../path/path.js';
import type { Child, KeysOf, Read } from '../path/read.js';
import type { AnyArray, Containers, Defined } from '../support/values.js';
import type { Gaps, GapsOf, Names, NamesOf } from './gaps.js';
import type { Spell, Target } from './target.js';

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
  /** What `.all()` omits is also taken out of what was there. */
  retract: unknown;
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
          Field[0] extends readonly [null] ? Skip : never,
          Field[0] extends readonly [null] ? Omitted<Field[4]> : never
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
  value: 'maybe' extends Field[3] ? Value | undefined : Value;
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
  in out Retract,
> {
  to: [...Target<Holder, Field, BeforeWildcard<Field[1]>, Where>, null];
  value: Read<Holder, BeforeWildcard<Field[0]>>;
  gaps:
    | ('maybe' extends Field[3] ? Field : never)
    | (Where['absent'] extends true ? '.' : never)
    | Gaps<Holder, [...BeforeWildcard<Field[0]>, null], ''>;
  names: Names<BeforeWildcard<Field[0]>, BeforeWildcard<Field[1]>, ''>;
  kind: Field[0] extends readonly [...AnyArray, null] ? KindOf<Field> : 'set';
  matches: {
    container: Join<Field[0]> extends '*' ? '*' : Join<BeforeWildcard<Field[0]>>;
    field: [
      AfterWildcard<Field[0]>,
      AfterWildcard<Field[1]>,
      Field[2],
      Exclude<Field[3], 'maybe'>,
      Field[4],
    ];
    format: Where[Field[1][0] extends null ? 'own' : 'below'];
    skip: Skip;
    retract: Retract extends Segments
      ? Retract | Spell<Retract, Where['own'], Where['below']>
      : never;
    current: Current;
    where: SettingOf<Where['root'], Where['below'], Where['below'], false, Where['empty']>;
  };
}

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

type KindOf<Field extends Entry> = [Field[1], Field[2], Field[3], Field[4]] extends [
  Field[0],
  undefined,
  never,
  readonly [],
]
  ? 'copy'
  : 'set';
