import type { IsAny } from 'type-fest';
import type { Untyped } from '../field.js';
import type { NameFault, Opaque, PathFault, SourceFault } from '../path/check-path.js';
import type { SchemaKind } from '../standard-schema.js';
import type { AnyArray, Containers, Items, Leaf } from '../support/values.js';
import type { Logged } from './edit.js';
import type { Log, OmitStep } from './log.js';
import type { Setup } from './setup.js';

// Why a step does not fit where it stands. Each type is `never` if it fits, and else a sentence.

/** A step that takes no argument to blame is not callable where it does not fit. */
type Refusal<Sentence> = { error: Sentence };

export type CallableUnless<Fault, Call> = [Fault] extends [never] ? Call : Refusal<Fault>;

/** A step that refuses its callback, yet types its parameter, so that one error is all. */
export type Misfit<Fault, Same> = (callback: Fault & ((value: Untyped) => unknown)) => Same;

/** Joined to an argument's type, this makes the sentence part of the error. */
export type Blame<Fault> = [Fault] extends [never] ? unknown : Opaque<Fault>;

export type NoField<Open, Step extends string> = [Open] extends [undefined]
  ? `.${Step}(): no field is open: call .field() first`
  : never;

/** The fault of a step that needs `Found` in the value. */
type Needs<Open, Value, Found, Step extends string, What extends string> = [Open] extends [
  undefined,
]
  ? NoField<Open, Step>
  : 0 extends 1 & Value
    ? never
    : unknown extends Value
      ? `.${Step}() needs ${What}, and this field's type is unknown`
      : [Found] extends [never]
        ? `.${Step}() needs ${What}, and this field holds none`
        : never;

export type RenameFault<Open, Name extends string> = Open extends undefined
  ? NoField<Open, 'rename'>
  : NameFault<Name, Open[0 & keyof Open]>;

export type ScopeFault<Within extends Setup, Done extends Log, Open, Path extends string> = [
  Open,
] extends [undefined]
  ? [Done, Within['start']] extends [readonly [], undefined]
    ? SourceFault<Within['root'], Within['current'], Path>
    : NoField<Open, 'scope'>
  : Open extends readonly [infer Key, unknown, undefined, unknown, readonly []]
    ? Key extends readonly [null]
      ? LateScope
      : SourceFault<Within['root'], Within['current'], Path>
    : Open extends readonly [unknown, unknown, unknown, infer Marks, unknown]
      ? 'broken' extends Marks
        ? never
        : LateScope
      : never;

type LateScope = '.scope() comes once, on a .field(), before any step that uses the value';

export type FilterFault<Open, Value> = Needs<
  Open,
  Value,
  Extract<Value, AnyArray>,
  'filter',
  'an array'
>;

export type FieldsFault<Open, Value> = Needs<
  Open,
  Value,
  Items<Value>,
  'fields',
  'an object or an array of objects'
>;

export type KeepKeysFault<Open, Value> = Needs<
  Open,
  Value,
  Containers<Value>,
  'keepKeys',
  'an object'
>;

type Unmergeable =
  | NonNullable<Leaf>
  | AnyArray
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

export type MergeFault<Open, Value> =
  Needs<Open, Value, Value, 'merge', 'a plain object'> extends infer Fault
    ? [Fault, IsAny<Value>] extends [never, false]
      ? [Extract<NonNullable<Value>, Unmergeable>] extends [never]
        ? never
        : '.merge() needs a plain object, and this field may hold something else'
      : Fault
    : never;

export type OmitFault<Within extends Setup, Open, Value, Path extends string> = [Open] extends [
  readonly [readonly [null], unknown, unknown, unknown, readonly OmitStep[]],
]
  ? PathFault<Within['current'], Path>
  : Needs<Open, Value, Items<Value>, 'omit', 'an object or an array of objects'> extends infer Fault
    ? [Fault] extends [never]
      ? PathFault<Items<Value>, Path>
      : Fault
    : never;

/** A reusable chain must accept the objects and the context that it is handed. */
export type ReuseFault<
  Within extends Setup,
  Current,
  Inner extends Logged,
> = Inner['~chain']['setup'] extends infer Own extends Setup
  ? Setup extends Own
    ? never
    : [Current] extends [
          Own['kind'] extends SchemaKind
            ? Own['input']
            : unknown extends Own['input']
              ? unknown
              : Items<Own['input']>,
        ]
      ? Within['context'] extends (undefined extends Own['context'] ? unknown : Own['context'])
        ? never
        : 'This chain needs a context that the outer chain does not have'
      : "This chain's source type does not accept the value"
  : never;

export type ContextFault<Given, Context> = 0 extends 1 & Given
  ? never
  : Given extends (...args: never) => unknown
    ? Given extends (context: Context) => unknown
      ? never
      : 'This default needs a context that the chain does not have'
    : never;

/** What a callback may return. After `.merge()`, that must still be something to merge. */
export type Returnable<Open> = Open extends readonly [
  unknown,
  unknown,
  unknown,
  infer Marks,
  unknown,
]
  ? 'merge' extends Marks
    ? object | null | undefined
    : unknown
  : unknown;
