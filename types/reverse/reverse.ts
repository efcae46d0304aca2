import type {
  DefaultStep,
  Entry,
  FieldsStep,
  MapStep,
  Setting,
  SettingOf,
  Source,
} from '../chain/log.js';
import type { Locate } from '../infer/list.js';
import type { Apply, FormatBelow, OwnFormat } from '../infer/steps.js';
import type { Digit, Join, Segments } from '../path/path.js';
import type { AnyArray, Items } from '../support/values.js';
import type { ValueOf } from '../write/place.js';
import type { Spell } from '../write/target.js';
import type { Cannot, InverseFault, Respells, ReverseFault, Suspect } from './reverse-fault.js';

/**
 * The way back from one field: the entry that undoes it, or why there is none. A computed field
 * has only the place that it wrote.
 */
export type Link = readonly [
  to: Segments,
  back: Entry | undefined,
  fault: string,
  name: string,
  steps: string,
];

/** Where a list wrote, where it read, and where its root is; `undefined` if that is outside. */
type Places = readonly [to: Segments, from: Segments, root: Segments | undefined];

/** The log that leads from the result of a list back to its source. */
export type Reversed<Links> = Links extends readonly [infer First extends Link, ...infer Rest]
  ? [...(First[1] extends Entry ? [First[1]] : []), ...Reversed<Rest>]
  : [];

type Refused<Name extends string, Cause extends string> = [
  [[false], undefined, Cannot<Name, Cause>, Name, never],
];

/** The links of a list. Groups, merges and scopes only move keys, so their lists are inlined. */
export type LinksOf<
  Current,
  Step extends FieldsStep,
  At extends Places,
  Where extends Setting,
> = Step[4] extends readonly [infer Own]
  ? InScope<
      Own,
      Step,
      [At[0], At[1], At[1]],
      SettingOf<Own, Where['own'], Where['below'], false, false>
    >
  : InScope<Current, Step, At, Where>;

type InScope<
  Current,
  Step extends FieldsStep,
  At extends Places,
  Where extends Setting,
> = Step[3] extends Source
  ? Inline<
      'the scope',
      Locate<Current, Step[3], Where['root']>,
      Step[3],
      ['fields', Step[1], undefined, undefined, undefined],
      At[0],
      At,
      Where
    >
  : Each<Current, Step[1], At, Where, []>;

type Each<
  Current,
  Fields,
  At extends Places,
  Where extends Setting,
  Done extends AnyArray,
> = Fields extends readonly [infer First extends Entry, ...infer Rest]
  ? Each<
      Current,
      Rest,
      At,
      Where,
      [...Done, ...LinkOf<Current, First, Join<First[0]>, PlaceOf<First, At, Where>, At, Where>]
    >
  : Done;

type PlaceOf<
  Field extends Entry,
  At extends Places,
  Where extends Setting,
> = 'merge' extends Field[3]
  ? At[0]
  : [...At[0], ...Extract<Spell<Field[1], Where['own'], Where['below']>, Segments>];

type LinkOf<
  Current,
  Field extends Entry,
  Name extends string,
  To extends Segments,
  At extends Places,
  Where extends Setting,
> = Field[2] extends readonly ['computed']
  ? [Extract<Field[3], 'merge' | 'broken'>] extends [never]
    ? [[To, undefined, never, Name, never]]
    : []
  : null extends Field[0][number]
    ? Refused<Name, 'its keys depend on the data'>
    : Field[2] extends Source | undefined
      ? [Field[3], Field[2]] extends [
          Exclude<Field[3], 'merge'>,
          undefined | readonly [unknown, readonly [unknown, ...AnyArray]],
        ]
        ? Copy<
            Field,
            Name,
            To,
            Origin<FromOf<Field>, At>,
            ValueOf<Current, Current, Field, Where['root']>,
            Where
          >
        : Working<Field[4]> extends [infer Only extends FieldsStep]
          ? IsFormattedLate<Field, Only, Where> extends true
            ? Refused<Name, 'name its keys with .fields() last'>
            : Inline<
                Name,
                ValueOf<Current, Current, Field, Where['root']>,
                FromOf<Field>,
                Only,
                To,
                At,
                Inner<Field, Only, Where>
              >
          : Refused<Name, 'name its keys with .fields() alone'>
      : Refused<Name, 'its keys depend on the data'>;

type FromOf<Field extends Entry> = Field[2] extends Source ? Field[2] : ['current', Field[0]];

type Working<Steps> = Steps extends readonly [infer First, ...infer Rest]
  ? [...(First extends MapStep | FieldsStep ? [First] : []), ...Working<Rest>]
  : [];

type Inner<Field extends Entry, Step extends FieldsStep, Where extends Setting> = SettingOf<
  Where['root'],
  OwnFormat<Field[3], Step[2], Where>,
  FormatBelow<Field[3], Step[2], Where>,
  false,
  false
>;

/** Keys that are formatted after further steps are no longer known by name. */
type IsFormattedLate<
  Field extends Entry,
  Step extends FieldsStep,
  Where extends Setting,
> = Field[4] extends readonly [...AnyArray, Step] | readonly [...AnyArray, Step, DefaultStep]
  ? false
  : Inner<Field, Step, Where>['own' | 'below'] extends undefined
    ? false
    : true;

/** The path in the source, or the reason that there is none. */
type Origin<From extends Source, At extends Places> = [
  Extract<From[1][number], null | true>,
] extends [never]
  ? At[From[0] extends 'root' ? 2 : 1] extends infer Base extends Segments
    ? [...Base, ...From[1]]
    : 'it reads from outside its object'
  : 'its keys depend on the data';

type Inline<
  Name extends string,
  Value,
  From extends Source,
  Step extends FieldsStep,
  To extends Segments,
  At extends Places,
  Where extends Setting,
> =
  Origin<From, At> extends infer Path extends Segments
    ? [Extract<Value, AnyArray>] extends [never] | (unknown extends Value ? [unknown] : never)
      ? LinksOf<Items<Value>, Step, [To, Path, At[2]], Where>
      : Refused<Name, 'it is an array'>
    : Refused<Name, Origin<From, At> & string>;

type Copy<
  Field extends Entry,
  Name extends string,
  To extends Segments,
  From,
  Value,
  Where extends Setting,
> = From extends Segments
  ? Undo<Value, Field[4], Field, Name, Where, [], never> extends [
      infer Steps extends Entry[4],
      infer Fault extends string,
    ]
    ? [
        [
          To,
          [
            To,
            { [Index in keyof From]: AsIndex<From[Index]> },
            undefined,
            Extract<Field[3], 'maybe'>,
            Steps,
          ],
          Fault,
          Name,
          Field[4][number][0],
        ],
      ]
    : never
  : Refused<Name, From & string>;

/** Nothing says any more what held `items.0`, so a small index is taken for an array's. */
type AsIndex<Key> = Key extends Digit | `${Digit}${Digit}`
  ? Key extends `${infer Index extends number}`
    ? Index
    : Key
  : Key;

/** The steps that undo a field's, last first, and the faults found on the way. */
type Undo<
  Value,
  Steps,
  Field extends Entry,
  Name extends string,
  Where extends Setting,
  Back extends AnyArray,
  Fault,
> = Steps extends readonly [infer First, ...infer Rest]
  ? First extends FieldsStep
    ? LinksOf<
        Items<Value>,
        First,
        [[], [], undefined],
        Inner<Field, First, Where>
      > extends infer Links
      ? Undo<
          Working<Rest> extends [] ? undefined : Apply<Value, First, Where['root']>,
          Rest,
          Field,
          Name,
          Where,
          [['fields', Reversed<Links>, undefined, undefined, undefined], ...Back],
          | Fault
          | ReverseFault<Links>
          | (IsFormattedLate<Field, First, Where> extends true
              ? Cannot<Name, 'name its keys with .fields() last'>
              : never)
        >
      : never
    : Undo<
        Apply<Value, First, Where['root']>,
        Rest,
        Field,
        Name,
        Where,
        First extends MapStep ? [['map', First[2], never, First[3] | undefined], ...Back] : Back,
        Fault | (First extends MapStep ? InverseFault<First, Rest, Name> : never)
      >
  : [
      Back,
      (
        | Fault
        | (true extends Respells<
            Value,
            OwnFormat<Field[3], undefined, Where>,
            FormatBelow<Field[3], undefined, Where>,
            Suspect<Field>,
            []
          >
            ? Cannot<
                Name,
                'the format changes its keys: name them with .fields(), or call .keepKeys()'
              >
            : never)
      ),
    ];
