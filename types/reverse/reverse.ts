import type { UnionToTuple } from 'type-fest';
import type { Entry, FieldsStep, Reuse, Source } from '../chain/log.js';
import type { At, List } from '../chain/records.js';
import type { Locate } from '../infer/list.js';
import type { Setting, ValueSetting, With } from '../infer/setting.js';
import type { IndexOf, Join, Segments } from '../path/path.js';
import type { AnyArray, Items } from '../support/values.js';
import type { ValueOf } from '../write/place.js';
import type { Spell } from '../write/target.js';
import type { Cannot, IndexesObject, SmallIndex } from './reverse-fault.js';
import type { IsFormattedLate, Undo, Undone, Working } from './undo.js';

/** The way back from one field. */
export interface Link {
  /** Where the field wrote. */
  to: Segments;
  /** The entry that undoes it. A computed field has none. */
  back: Entry | undefined;
  /** Why it cannot be undone, or `never`. */
  fault: string;
  name: string;
  /** The kinds of its steps. */
  steps: string;
}

/** Where a list wrote, where it read, and where its root is; `undefined` if that is outside. */
interface Places {
  to: Segments;
  from: Segments;
  root: Segments | undefined;
}

export type TopPlaces = { to: []; from: []; root: [] };

/** A field of a reversed chain. */
type Back<in out Key, in out To, in out Marks, in out Steps> = {
  key: Key;
  to: To;
  from: undefined;
  marks: Marks;
  steps: Steps;
  hides: never;
};

/** The log that leads from the result of a list back to its source. */
export type Reversed<Links> = Links extends readonly [infer First extends Link, ...infer Rest]
  ? [...(First['back'] extends Entry ? [First['back']] : []), ...Reversed<Rest>]
  : [];

type Refused<Name extends string, Cause extends string> = [
  { to: [false]; back: undefined; fault: Cannot<Name, Cause>; name: Name; steps: never },
];

/** The links of a list. Groups, merges and scopes only move keys, so their lists are inlined. */
export type LinksOf<
  Current,
  Step extends FieldsStep,
  In extends Places,
  Where extends Setting,
> = Step['reuse'] extends Reuse
  ? InScope<
      Step['reuse']['source'],
      Step,
      { to: In['to']; from: In['from']; root: In['from'] },
      With<Where, { root: Step['reuse']['source'] }>
    >
  : InScope<Current, Step, In, Where>;

type InScope<
  Current,
  Step extends FieldsStep,
  In extends Places,
  Where extends Setting,
> = Step['start'] extends Source
  ? Inline<
      'the scope',
      Locate<Current, Step['start'], Where['root']>,
      Origin<Current, Step['start'], In, Where>,
      List<Step['log']>,
      In['to'],
      In,
      Where
    >
  : Each<Current, Step['log'], In, Where, []>;

type Each<
  Current,
  Fields,
  In extends Places,
  Where extends Setting,
  Done extends AnyArray,
> = Fields extends readonly [infer First, ...infer Rest]
  ? Each<Current, Rest, In, Where, [...Done, ...Together<Current, UnionToTuple<First>, In, Where>]>
  : Done;

/** The links of the fields that share a place in the log. */
type Together<Current, Fields, In extends Places, Where extends Setting> = Fields extends readonly [
  infer First extends Entry,
  ...infer Rest,
]
  ? [
      ...LinkOf<Current, First, Join<First['key']>, PlaceOf<First, In, Where>, In, Where>,
      ...Together<Current, Rest, In, Where>,
    ]
  : [];

type PlaceOf<
  Field extends Entry,
  In extends Places,
  Where extends Setting,
> = 'merge' extends Field['marks']
  ? In['to']
  : [...In['to'], ...Extract<Spell<Field['to'], Where['own'], Where['below']>, Segments>];

type LinkOf<
  Current,
  Field extends Entry,
  Name extends string,
  To extends Segments,
  In extends Places,
  Where extends Setting,
> = Field['from'] extends { kind: 'compute' | 'extend' }
  ? Skipped<Field, Name, To>
  : DependsOnData<Field> extends true
    ? Refused<Name, 'its keys depend on the data'>
    : 'mapper' extends Field['steps'][number]['kind']
      ? Refused<Name, 'a built mapper has no inverse: pass its chain'>
      : Moved<
          ValueOf<Current, Current, Field, Where['root']>,
          Origin<Current, FromOf<Field>, In, Where, OnlyMoves<Field> extends true ? never : To>,
          Field,
          Name,
          To,
          In,
          Where
        >;

/** A computed field has only the place that it wrote, and a merged one not even that. */
type Skipped<Field extends Entry, Name, To> = [Field['marks'] & ('merge' | 'broken')] extends [
  never,
]
  ? [{ to: To; back: undefined; fault: never; name: Name; steps: never }]
  : [];

type DependsOnData<Field extends Entry> = null extends Field['key'][number]
  ? true
  : Field['from'] extends { kind: 'cases' }
    ? true
    : false;

/** Whether a field is a merge or a group, which only moves keys. */
type OnlyMoves<Field extends Entry> = 'merge' extends Field['marks']
  ? true
  : Field['from'] extends { path: readonly [] }
    ? true
    : false;

type FromOf<Field extends Entry> = Field['from'] extends Source
  ? Field['from']
  : At<'current', Field['key']>;

/** The link of a field that took `Value` from `From`, which is a path or the reason that there is none. */
type Moved<
  Value,
  From,
  Field extends Entry,
  Name extends string,
  To extends Segments,
  In extends Places,
  Where extends Setting,
> =
  OnlyMoves<Field> extends false
    ? Copy<Field, Name, To, From, Undo<Value, Field, Name, Where>>
    : Working<Field['steps']> extends [infer Only extends FieldsStep]
      ? IsFormattedLate<Field, Only, Where> extends true
        ? Refused<Name, 'name its keys with .fields() last'>
        : Inline<
            Name,
            Value,
            From,
            Only,
            To,
            In,
            ValueSetting<Where, Field['marks'], Only['format']>
          >
      : Refused<Name, 'name its keys with .fields() alone'>;

/** The path in the source, or the reason that there is none. A value that stayed at `To` keeps its containers. */
type Origin<Current, From extends Source, In extends Places, Where extends Setting, To = never> = [
  From['path'][number] & (null | true),
] extends [never]
  ? In[From['kind'] extends 'root' ? 'root' : 'from'] extends infer Base extends Segments
    ? Rebuilt<From['kind'] extends 'root' ? Where['root'] : Current, Base, From['path'], To>
    : 'it reads from outside its object'
  : 'its keys depend on the data';

type Rebuilt<Holder, Base extends Segments, Path extends Segments, To> = [
  ...Base,
  ...Path,
] extends To
  ? [...Base, ...Path]
  : IndexesObject<Holder, Path, false> extends true
    ? 'a number would make an array of its dictionary: reach it with .fields()'
    : [...Base, ...AsIndices<Path>];

type Inline<
  Name extends string,
  Value,
  From,
  Step extends FieldsStep,
  To extends Segments,
  In extends Places,
  Where extends Setting,
> = From extends Segments
  ? [Extract<Value, AnyArray>] extends [never] | (unknown extends Value ? [unknown] : never)
    ? LinksOf<Items<Value>, Step, { to: To; from: From; root: In['root'] }, Where>
    : Refused<Name, 'it is an array'>
  : Refused<Name, From & string>;

type Copy<Field extends Entry, Name extends string, To extends Segments, From, Way> = [
  From,
  Way,
] extends [Segments, infer Found extends Undone]
  ? [
      {
        to: To;
        back: Back<To, From, Field['marks'] & 'maybe', Found['steps']>;
        fault: Found['fault'];
        name: Name;
        steps: Field['steps'][number]['kind'];
      },
    ]
  : Refused<Name, From & string>;

/** Nothing says any more what held `items.0`, so a small number after a key is taken for an index. */
type AsIndices<Path extends Segments> = {
  [Index in keyof Path]: Index extends '0' ? Path[Index] : AsIndex<Path[Index]>;
};

type AsIndex<Key> = Key extends SmallIndex ? IndexOf<Key> : Key;
