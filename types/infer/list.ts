import type { Entry, FieldsStep, Log, Outer, Reuse, Source } from '../chain/log.js';
import type { ListWith } from '../chain/records.js';
import type { Collect } from '../path/read.js';
import type { BuiltIn } from '../support/instances.js';
import type { AnyArray, Blank, IsList, Items, Leaf, Objects } from '../support/values.js';
import type { WritesOf } from '../write/place.js';
import type { Always, Settle } from '../write/write.js';
import type { Choose } from './choice.js';
import type { WithoutNulls } from './drop-nulls.js';
import type { HoldsObject } from './empty.js';
import type { HiddenAt } from './hidden.js';
import type { AllFirst, Inlined, Named, NoSkips, Skips, SkipsOf } from './order.js';
import type { Setting, With } from './setting.js';

/** What `.fields()` makes of a value. Primitives pass, unless a schema takes them, and arrays map each element. */
export type Enter<Value, Step extends FieldsStep, Where extends Setting> = unknown extends Value
  ? Step['reuse'] extends { checked: true }
    ? OneOrMany<Begin<Blank, Step, Where>>
    : Value
  :
      | Around<Value, Step, Where>
      | ([Taken<Value, Step>] extends [never] ? never : Begin<Taken<Value, Step>, Step, Where>);

/** The members of a value that the list is applied to. */
type Taken<Value, Step extends FieldsStep> = Step['reuse'] extends { checked: true }
  ? Exclude<Value, AnyArray | null | undefined>
  : Objects<Value>;

type Around<Value, Step extends FieldsStep, Where extends Setting> = Value extends Leaf
  ? Exclude<Value, Taken<Value, Step>>
  : Value extends AnyArray
    ? IsList<Value> extends true
      ? Element<Value[number], Step, Where>[]
      : { -readonly [Index in keyof Value]: Element<Value[Index], Step, Where> }
    : never;

/** An element of an `any[]` is taken for an object. */
type Element<Value, Step extends FieldsStep, Where extends Setting> = 0 extends 1 & Value
  ? Begin<Value, Step, Where>
  : Enter<Value, Step, Where>;

/** An unknown value may be missing, or a list. That has none of the keys, so they can be read with `?.`. */
type OneOrMany<Out> = [Out] extends [unknown]
  ?
      | Out
      | ((Out | unknown[] | null | undefined)[] & {
          [Key in Exclude<keyof Out, keyof unknown[]>]?: never;
        })
      | null
      | undefined
  : never;

/** What a list makes of a whole model. A missing one gives an object with just the defaults. */
export type Whole<Model, Step extends FieldsStep, Where extends Setting> = 0 extends 1 & Model
  ? Begin<Model, Step, Where>
  : [Extract<Model, null | undefined>] extends [never]
    ? Enter<Model, Step, Where>
    :
        | Around<NonNullable<Model>, Step, Where>
        | Begin<Objects<Model>, Step, With<Where, { absent: true }>>;

/** Applies a list to one object. */
export type Begin<
  Current,
  Step extends FieldsStep,
  Where extends Setting,
> = Step['dropNulls'] extends true
  ? Where['empty'] extends true
    ? Rooted<Current, Step, Where>
    : WithoutNulls<Rooted<Current, Step, Where>>
  : Rooted<Current, Step, Where>;

/** A reusable chain has the object for its root. */
type Rooted<Current, Step extends FieldsStep, Where extends Setting> = Step['reuse'] extends Reuse
  ? Start<
      SeenBy<Current, Step['reuse']>,
      Step,
      With<Where, { root: SeenBy<Current, Step['reuse']> }>
    >
  : Start<Current, Step, Where>;

/**
 * The object that a reusable chain meets. It may have more keys than the chain's source, and
 * `.all()` copies those too.
 *
 * @example
 * type Met = keyof SeenBy<{ id: 1; pw: 2 }, { source: { id: 1; n?: 3 }; checked: false }>; //: 'id' | 'pw' | 'n'
 */
export type SeenBy<Current, Own extends Reuse> = [Current] extends [never]
  ? never
  : true extends Own['checked'] | (unknown extends Current ? true : false)
    ? Own['source']
    : WithOptional<Current, Own['source']>;

type WithOptional<Current, Declared> = Current extends unknown
  ? [Exclude<keyof Declared, keyof Current>] extends [never]
    ? Current
    : Current & Pick<Declared, Exclude<keyof Declared, keyof Current>>
  : never;

type Start<Current, Step extends FieldsStep, Where extends Setting> = Step['start'] extends Source
  ? InScope<
      Locate<Current, Step['start'], Where['root']>,
      ListWith<
        Step,
        {
          start: undefined;
          reuse: undefined;
          dropNulls: false;
          hidden: HiddenAt<Current, Step['start'], Step['hidden']>;
        }
      >,
      Where
    >
  : Fill<Current, Step['log'], Where, Step>;

type InScope<Scope, Step extends FieldsStep, Where extends Setting> = Where['empty'] extends true
  ? Fill<
      Items<Scope>,
      Step['log'],
      HoldsObject<Scope> extends true ? Where : With<Where, { absent: true }>,
      Step
    >
  : Whole<
      Scope | (Where['absent'] extends true ? undefined : never),
      Step,
      Where['absent'] extends true ? With<Where, { absent: false }> : Where
    >;

/** The value at a `path` or `scope`. A computed field has none. */
export type Locate<Current, From, Root> = From extends Source
  ? Collect<From['kind'] extends 'root' ? Root : Current, From['path']>
  : undefined;

/**
 * The result of a log for one object. A union stays one object type with optional keys, unless
 * `.all()` or `.match()` makes the keys depend on the member.
 */
export type Fill<Current, Fields, Where extends Setting, Told extends Outer> = Fields extends Log
  ? 'cases' extends NonNullable<Fields[number]['from']>['kind']
    ? Choose<Current, Fields, Where, Told>
    : Extract<Fields[number]['key'], readonly [null] | readonly []> extends never
      ? FillOne<Current, Fields, Where, NoSkips, Told['hidden']>
      : FillAll<Current, Fields, Where, Inlined<Fields[number]>, Told>
  : never;

type FillAll<
  Current,
  Fields extends Log,
  Where extends Setting,
  Each extends Entry,
  Told extends Outer,
> = [null] extends Each['key']
  ? FillEach<
      Current,
      AllFirst<Fields, Named<Each>>,
      Where,
      SkipsOf<Each, Told['named']>,
      Each['hides'] | Told['hidden']
    >
  : FillOne<Current, Fields, Where, NoSkips, Told['hidden']>;

type FillEach<Current, Fields extends Log, Where extends Setting, Skip extends Skips, Hidden> = [
  Current,
] extends [never]
  ? FillOne<Current, Fields, Where, Skip, Hidden>
  : 0 extends 1 & Current
    ? FillOne<Current, Fields, Where, Skip, Hidden>
    : Current extends BuiltIn
      ? OrWhole<FillOne<Current, Fields, Where, Skip, Hidden>, Current>
      : FillOne<Current, Fields, Where, Skip, Hidden>;

type FillOne<
  Current,
  Fields extends Log,
  Where extends Setting,
  Skip extends Skips,
  Hidden,
> = Settle<Blank, WritesOf<Current, Fields, Where, Skip, Hidden>, Always, false>;

/** A `FormData` or its like passes `.all()` whole, unless other fields wrote keys. */
type OrWhole<Written, Current> = [keyof Written] extends [never]
  ? Current
  : Blank extends Written
    ? Written | Current
    : Written;
