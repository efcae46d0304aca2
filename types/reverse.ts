import type { IsInstance } from './copy.js';
import type { FormatKey } from './key-format.js';
import type { Locate } from './list.js';
import type { Entry, FieldsStep, MapStep, Setting, SettingOf, Source } from './log.js';
import type { Digit, Join, Segments } from './path.js';
import type { Spell, ValueOf } from './place.js';
import type { Apply, FormatBelow, OwnFormat } from './steps.js';
import type { AnyArray, Items, Leaf } from './values.js';

/**
 * The way back from one field: the entry that undoes it, or why there is none. A computed field
 * has only the place that it wrote.
 */
type Link = readonly [to: Segments, back: Entry | undefined, fault: string, name: string];

/** Where a list wrote, where it read, and where its root is; `undefined` if that is outside. */
type Places = readonly [to: Segments, from: Segments, root: Segments | undefined];

/** The log that leads from the result of a list back to its source. */
export type Reversed<Links> = Links extends readonly [infer First extends Link, ...infer Rest]
  ? [...(First[1] extends Entry ? [First[1]] : []), ...Reversed<Rest>]
  : [];

/** A sentence for each field that cannot be undone. */
export type ReverseFault<Links> = Links extends readonly Link[]
  ?
      | Links[number][2]
      | { [Index in keyof Links]: Overlap<Links[Index], Others<Links, Index>> }[number]
  : never;

type Others<Links, Index> = {
  [Other in keyof Links]: Other extends Index ? never : Links[Other];
}[number & keyof Links];

type Overlap<Own, Other> = [Own, Other] extends [infer First extends Link, infer Rest extends Link]
  ? Rest extends unknown
    ? First[0] extends readonly [...Rest[0], ...AnyArray]
      ? Cannot<First[3], 'another field overlaps it'>
      : [First[1], Rest[1]] extends [
            readonly [unknown, infer From, unknown, unknown, infer Steps extends AnyArray],
            readonly [unknown, infer Same, ...AnyArray],
          ]
        ? [From, 'fields'] extends [Same, (Steps[number] & AnyArray)[0]]
          ? Cannot<First[3], 'another field overlaps it'>
          : never
        : never
    : never
  : never;

type Cannot<Name extends string, Cause extends string> = `.reverse() cannot undo ${Name}: ${Cause}`;

type Refused<Name extends string, Cause extends string> = [
  [[false], undefined, Cannot<Name, Cause>, Name],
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
      [...Done, ...LinkOf<Current, First, Join<First[0]>, Target<First, At, Where>, At, Where>]
    >
  : Done;

type Target<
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
  ? 'merge' extends Field[3]
    ? []
    : [[To, undefined, never, Name]]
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
          ? Inline<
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
          | (Rest extends [] | [readonly ['default', ...AnyArray]]
              ? never
              : Inner<Field, First, Where>['own' | 'below'] extends undefined
                ? never
                : Cannot<Name, 'name its keys with .fields() last'>)
        >
      : never
    : Undo<
        Apply<Value, First, Where['root']>,
        Rest,
        Field,
        Name,
        Where,
        First extends MapStep ? [['map', First[2], never, First[3] | undefined], ...Back] : Back,
        | Fault
        | (First extends readonly ['map', unknown, never, unknown]
            ? Cannot<Name, 'its callback has no inverse'>
            : never)
      >
  : [
      Back,
      (
        | Fault
        | (true extends Respells<
            Value,
            OwnFormat<Field[3], undefined, Where>,
            FormatBelow<Field[3], undefined, Where>,
            []
          >
            ? Cannot<
                Name,
                'the format changes its keys: name them with .fields(), or call .keepKeys()'
              >
            : never)
      ),
    ];

/** Whether a format changes a key of a copied value. The count ends the search in recursive types. */
type Respells<Value, Own, Below, Depth extends AnyArray> = Own | Below extends undefined
  ? false
  : unknown extends Value
    ? false
    : Value extends Leaf
      ? false
      : Depth['length'] extends 5
        ? false
        : Value extends AnyArray
          ? Respells<Value[number], Own, Below, [...Depth, 0]>
          : IsInstance<Value> extends true
            ? false
            : [Own extends undefined ? never : ChangedKey<keyof Value, Own>] extends [never]
              ? Respells<Value[keyof Value], Below, Below, [...Depth, 0]>
              : true;

type ChangedKey<Key, Format> = Key extends string
  ? string extends Key
    ? Key
    : FormatKey<Key, Format> extends `${Key}`
      ? never
      : Key
  : never;
