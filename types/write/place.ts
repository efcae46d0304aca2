import type { Entry, Log } from '../chain/log.js';
import type { Hiding } from '../chain/records.js';
import type { Restyle } from '../infer/copy.js';
import type { EmptyValue } from '../infer/empty.js';
import type { Fallback, Finish } from '../infer/finish.js';
import type { Guarded, Visible } from '../infer/hidden.js';
import type { Locate } from '../infer/list.js';
import type { NoSkips, Skips } from '../infer/order.js';
import type { Setting, With } from '../infer/setting.js';
import type { AfterWildcard, BeforeWildcard, Join, Segments } from '../path/path.js';
import type { Child, KeysOf, Read } from '../path/read.js';
import type { FormatKey } from '../support/key-format.js';
import type { Containers, Defined, Text } from '../support/values.js';
import type { Gaps, GapsOf } from './gaps.js';
import type { MayWriteBelowKept, Spelling, SpellingsAfter } from './kept.js';
import type { FormatAt, Target } from './target.js';

/** What one field writes, and where. */
export interface Write {
  /** The path that is left to go. It ends in `null` where a wildcard takes over. */
  to: Segments;
  /** The next key of that path, as text. */
  name: string;
  /** The value, or the container that the wildcard runs over. */
  value: unknown;
  /**
   * The places in the source that may lack what the field needs: `'a'` must be defined, and `'a.'`
   * must be an object. The write happens if none is lacking. Two fields with the same gaps are
   * written together, which is how `a.x` and `a.y` give `{ a?: { x; y } }`.
   */
  gaps: unknown;
  /** `to` as it was typed, before any format. */
  typed: Segments;
  field: Entry;
  where: Setting;
  matches: Matches | undefined;
}

/** What a wildcard does with each match. */
export interface Matches {
  /** Names the container, so that neighbours that run over the same one are taken together. */
  container: string;
  /** The container's place in the source. */
  place: string;
  /** The field, with the paths that are left after the wildcard. */
  field: Entry;
  format: unknown;
  skip: Skips;
  current: unknown;
  where: Setting;
}

/** `Skip` holds the keys that `.all()` leaves to other fields, and `Hidden` what it omits. */
export type WritesOf<
  Current,
  Fields extends Log,
  Where extends Setting,
  Skip extends Skips,
  Hidden,
> =
  MayWriteBelowKept<Fields[number], Where> extends true
    ? InTurn<Current, Fields, Where, Skip, Hidden>
    : [Hidden] extends [never]
      ? Where extends Usual
        ? { [Index in keyof Fields]: UsualWrite<Current, Fields[Index], Where, Skip> }
        : { [Index in keyof Fields]: WriteOf<Current, Current, Fields[Index], Where, Skip> }
      : { [Index in keyof Fields]: GuardedWrite<Current, Fields[Index], Where, Skip, Hidden> };

// Most fields write one named key of an object that is there. Their writes are spelled out, which
// halves their cost.

interface Usual {
  deep: true;
  absent: false;
  empty: false;
}

interface NamedField extends Entry {
  key: readonly string[];
  to: readonly [string];
  from: undefined;
  marks: never;
}

type UsualWrite<
  Current,
  Field,
  Where extends Setting,
  Skip extends Skips,
> = Field extends NamedField
  ? NamedWrite<Current, Field, Where>
  : WriteOf<Current, Current, Field, Where, Skip>;

interface NamedWrite<in out Holder, in out Field extends NamedField, in out Where extends Setting> {
  name: FormatKey<Field['to'][0], Where['own']>;
  to: [this['name']];
  value: Field['steps'] extends readonly []
    ? Restyle<Read<Holder, Field['key']>, Where['below'], Where['below'], Where['settled']>
    : Finish<Read<Holder, Field['key']>, Field, Where>;
  gaps: undefined extends this['value'] ? GapsOf<Holder, Field, Where, this['value']> : never;
  typed: Field['to'];
  field: Field;
  where: Where;
  matches: undefined;
}

/** The same, with each field spelled as the ones before it ask. */
type InTurn<
  Current,
  Fields,
  Where extends Setting,
  Skip extends Skips,
  Hidden,
  Done extends readonly Write[] = [],
> = Fields extends readonly [...infer Earlier, infer Last]
  ? InTurn<
      Current,
      Earlier,
      Where,
      Skip,
      Hidden,
      [WriteAfter<Current, Earlier, Last, Where, Skip, Hidden>, ...Done]
    >
  : Done;

type WriteAfter<
  Current,
  Earlier,
  Field,
  Where extends Setting,
  Skip extends Skips,
  Hidden,
> = Field extends Entry
  ? WriteAs<Current, SpellingsAfter<Current, Skipping<Earlier, Skip>, Field, Where>, Skip, Hidden>
  : never;

/** The fields, in which `.all()` lacks the keys that it leaves to others. */
type Skipping<Fields, Skip extends Skips> = {
  [Index in keyof Fields]: Fields[Index] extends infer All extends Entry & { key: readonly [null] }
    ? Hiding<All, AsPath<Skip['keys']>>
    : Fields[Index];
};

type AsPath<Key> = Key extends unknown ? [Key] : never;

type WriteAs<Current, Way, Skip extends Skips, Hidden> = Way extends Spelling
  ? GuardedWrite<Current, Way['field'], Way['where'], Skip, Hidden>
  : never;

type GuardedWrite<
  Current,
  Field,
  Where extends Setting,
  Skip extends Skips,
  Hidden,
> = Field extends Entry
  ? WriteOf<
      Visible<Current, Field, Hidden>,
      Visible<Current, Field, Hidden>,
      Guarded<Current, Field, Hidden>,
      Where,
      Skip
    >
  : never;

/** `Holder` is `Current`, or a match when `Field` holds what is left after a wildcard. */
export type WriteOf<
  Holder,
  Current,
  Field,
  Where extends Setting,
  Skip extends Skips,
> = Field extends Entry
  ? null extends Field['key'][number]
    ? 'merge' extends Field['marks']
      ? MergedMatches<Holder, Current, Field, Where>
      : WildcardWrite<
          Holder,
          Current,
          Field,
          Where,
          Field['key'] extends readonly [null] ? Skip : NoSkips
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
  name: Text<this['to'][0]>;
  value: 'maybe' extends Field['marks'] ? Value | undefined : Value;
  gaps:
    | ('maybe' extends Field['marks'] ? Field : never)
    | (undefined extends Value ? GapsOf<Holder, Field, Where, Value> : never);
  typed: Field['to'];
  field: Field;
  where: Where;
  matches: undefined;
}

interface WildcardWrite<
  in out Holder,
  in out Current,
  in out Field extends Entry,
  in out Where extends Setting,
  in out Skip extends Skips,
> {
  to: [...Target<Holder, Field, BeforeWildcard<Field['to']>, Where>, null];
  name: Text<this['to'][0]>;
  value: Read<Holder, BeforeWildcard<Field['key']>>;
  gaps:
    | ('maybe' extends Field['marks'] ? Field : never)
    | (Where['absent'] extends true ? '.' : never)
    | Gaps<Holder, [...BeforeWildcard<Field['key']>, null], ''>;
  typed: Field['to'];
  field: Field;
  where: Where;
  matches: {
    container: Join<Field['key']> extends '*' ? '*' : Join<BeforeWildcard<Field['key']>>;
    place: Join<BeforeWildcard<Field['key']>>;
    field: {
      key: AfterWildcard<Field['key']>;
      to: AfterWildcard<Field['to']>;
      from: Field['from'];
      marks: Exclude<Field['marks'], 'maybe'>;
      steps: Field['steps'];
      hides: never;
    };
    format: FormatAt<Where, `${BeforeWildcard<Field['to']>['length']}`>;
    skip: Skip;
    current: Current;
    where: With<
      Where,
      { own: Where['below']; along: PastWildcard<Field['to'], Where['along']>; absent: false }
    >;
  };
}

/** What is left of a list with an item for each segment, after the first `*`. */
type PastWildcard<Path, Items> = [Path, Items] extends [
  readonly [infer Head, ...infer Rest],
  readonly [unknown, ...infer Left],
]
  ? Head extends null
    ? Left
    : PastWildcard<Rest, Left>
  : [];

/** Merged matches may each be missing, so all their keys are optional. */
interface MergedMatches<
  in out Holder,
  in out Current,
  in out Field extends Entry,
  in out Where extends Setting,
> {
  to: [];
  name: never;
  value: AllKeys<Containers<Finish<ValueOf<Holder, Current, Field, Where['root']>, Field, Where>>>;
  gaps: never;
  typed: [];
  field: Field;
  where: Where;
  matches: undefined;
}

type AllKeys<Union> = { [Key in KeysOf<Union>]?: Defined<Child<Union, Key>> };
