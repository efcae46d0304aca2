import type { Entry, Log } from '../chain/log.js';
import type { EmptyValue } from '../infer/empty.js';
import type { Fallback, Finish } from '../infer/finish.js';
import type { Guarded, Visible } from '../infer/hidden.js';
import type { Locate } from '../infer/list.js';
import type { Setting, With } from '../infer/setting.js';
import type { AfterWildcard, BeforeWildcard, Join, Segments } from '../path/path.js';
import type { Child, KeysOf, Read } from '../path/read.js';
import type { AnyArray, Containers, Defined } from '../support/values.js';
import type { Gaps, GapsOf, Names, NamesOf } from './gaps.js';
import type { Target } from './target.js';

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

/** `Skip` holds the keys that `.all()` leaves to other fields, and `Hidden` what it omits. */
export type WritesOf<Current, Fields extends Log, Where extends Setting, Skip, Hidden> = [
  Hidden,
] extends [never]
  ? { [Index in keyof Fields]: WriteOf<Current, Current, Fields[Index], Where, Skip> }
  : { [Index in keyof Fields]: GuardedWrite<Current, Fields[Index], Where, Skip, Hidden> };

type GuardedWrite<Current, Field, Where extends Setting, Skip, Hidden> = Field extends Entry
  ? WriteOf<
      Visible<Current, Field, Hidden>,
      Visible<Current, Field, Hidden>,
      Guarded<Current, Field, Hidden>,
      Where,
      Skip
    >
  : never;

/** `Holder` is `Current`, or a match when `Field` holds what is left after a wildcard. */
export type WriteOf<Holder, Current, Field, Where extends Setting, Skip> = Field extends Entry
  ? null extends Field['key'][number]
    ? 'merge' extends Field['marks']
      ? MergedMatches<Holder, Current, Field, Where>
      : WildcardWrite<
          Holder,
          Current,
          Field,
          Where,
          Field['key'] extends readonly [null] ? Skip : never
        >
    : PlainWrite<
        Holder,
        Field,
        Where,
        Written<ValueOf<Holder, Current, Field, Where['root']>, Holder, Field, Where>
      >
  : never;

/** The value that a field reads. With a wildcard, that is any one of its matches. */
export type ValueOf<Holder, Current, Field extends Entry, Root> = Field['from'] extends undefined
  ? Read<Holder, Field['key']>
  : Locate<Current, Field['from'], Root>;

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
  to: 'merge' extends Field['marks'] ? [] : Target<Holder, Field, Field['to'], Where>;
  value: 'maybe' extends Field['marks'] ? Value | undefined : Value;
  gaps:
    | ('maybe' extends Field['marks'] ? Field : never)
    | (undefined extends Value ? GapsOf<Holder, Field, Where, Value> : never);
  names: NamesOf<Field>;
  kind: 'merge' extends Field['marks'] ? 'merge' : KindOf<Field>;
  matches: undefined;
}

interface WildcardWrite<
  in out Holder,
  in out Current,
  in out Field extends Entry,
  in out Where extends Setting,
  in out Skip,
> {
  to: [...Target<Holder, Field, BeforeWildcard<Field['to']>, Where>, null];
  value: Read<Holder, BeforeWildcard<Field['key']>>;
  gaps:
    | ('maybe' extends Field['marks'] ? Field : never)
    | (Where['absent'] extends true ? '.' : never)
    | Gaps<Holder, [...BeforeWildcard<Field['key']>, null], ''>;
  names: Names<BeforeWildcard<Field['key']>, BeforeWildcard<Field['to']>, ''>;
  kind: Field['key'] extends readonly [...AnyArray, null] ? KindOf<Field> : 'set';
  matches: {
    container: Join<Field['key']> extends '*' ? '*' : Join<BeforeWildcard<Field['key']>>;
    field: {
      key: AfterWildcard<Field['key']>;
      to: AfterWildcard<Field['to']>;
      from: Field['from'];
      marks: Exclude<Field['marks'], 'maybe'>;
      steps: Field['steps'];
      hides: never;
    };
    format: Where[Field['to'][0] extends null ? 'own' : 'below'];
    skip: Skip;
    current: Current;
    where: With<Where, { own: Where['below']; absent: false }>;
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

type KindOf<Field extends Entry> = [
  Field['to'],
  Field['from'],
  Field['marks'],
  Field['steps'],
] extends [Field['key'], undefined, never, readonly []]
  ? 'copy'
  : 'set';
