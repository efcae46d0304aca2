import type { Entry, FieldsStep, Log, Setting, SettingOf, Source } from '../chain/log.js';
import type { Collect } from '../path/read.js';
import type { AnyArray, Blank, IsList, Items, Leaf, Objects, Text } from '../support/values.js';
import type { WritesOf } from '../write/place.js';
import type { Always, Settle } from '../write/write.js';
import type { Choose } from './choice.js';
import type { HoldsObject } from './empty.js';

/** What `.fields()` makes of a value. Primitives pass, and arrays map each element. */
export type Enter<Value, Step extends FieldsStep, Where extends Setting> = unknown extends Value
  ? Value
  :
      | Around<Value, Step, Where>
      | ([Objects<Value>] extends [never] ? never : Begin<Objects<Value>, Step, Where>);

type Around<Value, Step extends FieldsStep, Where extends Setting> = Value extends Leaf
  ? Value
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? Element<Value[number], Step, Where>[]
      : { -readonly [Index in keyof Value]: Element<Value[Index], Step, Where> }
    : never;

/** An element of an `any[]` is taken for an object. */
type Element<Value, Step extends FieldsStep, Where extends Setting> = 0 extends 1 & Value
  ? Begin<Value, Step, Where>
  : Enter<Value, Step, Where>;

/** What a list makes of a whole model. A missing one gives an object with just the defaults. */
export type Whole<Model, Step extends FieldsStep, Where extends Setting> = 0 extends 1 & Model
  ? Begin<Model, Step, Where>
  : [Extract<Model, null | undefined>] extends [never]
    ? Enter<Model, Step, Where>
    :
        | Around<NonNullable<Model>, Step, Where>
        | Begin<
            Objects<Model>,
            Step,
            SettingOf<Where['root'], Where['own'], Where['below'], true, false>
          >;

/** Applies a list to one object. A reusable chain sees it as its own source and root. */
export type Begin<
  Current,
  Step extends FieldsStep,
  Where extends Setting,
> = Step[4] extends readonly [infer Own]
  ? Start<
      [Current] extends [never] ? never : Own,
      Step,
      SettingOf<Own, Where['own'], Where['below'], Where['absent'], Where['empty']>
    >
  : Start<Current, Step, Where>;

type Start<Current, Step extends FieldsStep, Where extends Setting> = Step[3] extends Source
  ? InScope<
      Locate<Current, Step[3], Where['root']>,
      ['fields', Step[1], undefined, undefined, undefined],
      Where
    >
  : Fill<Current, Step[1], Where>;

type InScope<Scope, Step extends FieldsStep, Where extends Setting> = Where['empty'] extends true
  ? Fill<
      Items<Scope>,
      Step[1],
      SettingOf<
        Where['root'],
        Where['own'],
        Where['below'],
        HoldsObject<Scope> extends true ? Where['absent'] : true,
        true
      >
    >
  : Whole<
      Scope | (Where['absent'] extends true ? undefined : never),
      Step,
      SettingOf<Where['root'], Where['own'], Where['below'], false, false>
    >;

/** The value at a `path` or `scope`. A computed field has none. */
export type Locate<Current, From, Root> = From extends Source
  ? Collect<From[0] extends 'root' ? Root : Current, From[1]>
  : undefined;

/**
 * The result of a log for one object. A union stays one object type with optional keys, unless
 * `.all()` or `.match()` makes the keys depend on the member.
 */
export type Fill<Current, Fields, Where extends Setting> = Fields extends Log
  ? 'cases' extends NonNullable<Fields[number][2]>[0]
    ? Choose<Current, Fields, Where>
    : [null] extends Fields[number][0]
      ? FillEach<Current, AllFirst<Fields>, Where, Named<Fields[number]>>
      : Settle<Blank, WritesOf<Current, Fields, Where, never>, Always, false>
  : never;

type FillEach<Current, Fields extends Log, Where extends Setting, Skip> = [Current] extends [never]
  ? Settle<Blank, WritesOf<Current, Fields, Where, Skip>, Always, false>
  : Current extends unknown
    ? Settle<Blank, WritesOf<Current, Fields, Where, Skip>, Always, false>
    : never;

/** The keys that `.all()` leaves to other steps. */
export type Named<Field extends Entry> = Field extends readonly [readonly [infer Key], ...AnyArray]
  ? string extends Key
    ? never
    : Text<Key>
  : never;

type AllFirst<Fields, All extends Log = [], Others extends Log = []> = Fields extends readonly [
  infer First extends Entry,
  ...infer Rest,
]
  ? First[0] extends readonly [null]
    ? AllFirst<Rest, [...All, First], Others>
    : AllFirst<Rest, All, [...Others, First]>
  : [...All, ...Others];
