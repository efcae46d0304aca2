import type { Untyped } from '../field.js';
import type { OmitFromEach } from '../infer/omit.js';
import type { NameFault, OmitPathFault, Opaque, SourceFault } from '../path/check-path.js';
import type { Join } from '../path/path.js';
import type { SchemaKind } from '../standard-schema.js';
import type { BuiltIn } from '../support/instances.js';
import type { AnyArray, Blank, Containers, Items, Leaf } from '../support/values.js';
import type { ChainOf, Logged, UnusedAll } from './edit.js';
import type { Entry, Log } from './log.js';
import type { SourceValue } from './open.js';
import type { Setup } from './setup.js';

// Why a step does not fit where it stands. Each type is `never` if it fits, and else a sentence.

/** A step that takes no argument to blame is not callable where it does not fit. */
type Refusal<Sentence> = { error: Sentence };

export type CallableUnless<Fault, Call> = [Fault] extends [never] ? Call : Refusal<Fault>;

/** A callback that is refused, yet has a typed parameter, so that one error is all. */
export type Refused<Fault> = Fault & ((value: Untyped) => unknown);

/** Joined to an argument's type, this makes the sentence part of the error. */
export type Blame<Fault> = [Fault] extends [never] ? unknown : Opaque<Fault>;

type NotOpen<Step extends string> = `.${Step}(): no field is open: call .field() first`;

export type NoField<Open, Step extends string> = [Open] extends [undefined] ? NotOpen<Step> : never;

/** For each step, the part of a value that it works on. */
interface Parts<in out Value> {
  filter: Extract<Value, AnyArray>;
  fields: Items<Value>;
  omit: Items<Value>;
  keepKeys: Containers<Value>;
  merge: Value;
}

interface PartNames {
  filter: 'an array';
  fields: 'an object or an array of objects';
  omit: 'an object or an array of objects';
  keepKeys: 'an object';
  merge: 'a plain object';
}

/** The fault of a step that needs some part in the value. After a `.pick()`, each field must have it. */
export type StepFault<
  Within extends Setup,
  Done extends Log,
  Open,
  Step extends keyof PartNames,
> = [Open] extends [Entry]
  ? Lacks<SourceValue<Within, Done, Open>, Step, 'this field'>
  : Open extends Log
    ? EachLacks<Within, Done, Open[number], Step>
    : NotOpen<Step>;

type EachLacks<
  Within extends Setup,
  Done extends Log,
  Field,
  Step extends keyof PartNames,
> = Field extends Entry ? Lacks<SourceValue<Within, Done, Field>, Step, Join<Field['to']>> : never;

/**
 * @example
 * type Fault = Lacks<number, 'filter', 'id'>; //: '.filter() needs an array, and id holds none'
 */
type Lacks<Value, Step extends keyof PartNames, Name extends string> = 0 extends 1 & Value
  ? never
  : unknown extends Value
    ? `.${Step}() needs ${PartNames[Step]}, and ${Name}'s type is unknown`
    : [Parts<Value>[Step]] extends [never]
      ? `.${Step}() needs ${PartNames[Step]}, and ${Name} holds none`
      : never;

export type RenameFault<Open, Name extends string> = Open extends Entry
  ? NameFault<Name, Open['key']>
  : NotOpen<'rename'>;

/** `.scope()` starts a chain that has no field yet, or moves the open field. */
export type ScopeFault<Within extends Setup, Done extends Log, Open, Path extends string> = [
  Done,
  Open,
  Within['start'],
] extends [readonly [], undefined, undefined]
  ? SourceFault<Within['root'], Within['current'], Path>
  : Open extends Entry
    ? CanMove<Open> extends true
      ? SourceFault<Within['root'], Within['current'], Path>
      : 'broken' extends Open['marks']
        ? never
        : '.scope() comes once, on a .field(), before any step that uses the value'
    : NotOpen<'scope'>;

type CanMove<Field> = Field extends UnusedAll
  ? false
  : Field extends { from: undefined; steps: readonly [] }
    ? true
    : false;

export type MergeFault<Within extends Setup, Done extends Log, Open> = [Open] extends [Entry]
  ? OrElse<StepFault<Within, Done, Open, 'merge'>, Unmergeable<SourceValue<Within, Done, Open>>>
  : NotOpen<'merge'>;

type Unmergeable<Value> = 0 extends 1 & Value
  ? never
  : NonNullable<Value> extends infer Member
    ? Member extends Leaf | AnyArray | BuiltIn
      ? '.merge() needs a plain object, and this field may hold something else'
      : never
    : never;

type OrElse<Fault, Next> = [Fault] extends [never] ? Next : Fault;

export type OmitFault<Within extends Setup, Done extends Log, Open, Path extends string> = [
  Open extends readonly [infer Only] ? Only : Open,
] extends [UnusedAll]
  ? OmitPathFault<Within['current'], Path>
  : [StepFault<Within, Done, Open, 'omit'>] extends [never]
    ? OmitPathFault<Items<SourceValue<Within, Done, Open>>, Path>
    : StepFault<Within, Done, Open, 'omit'>;

/** The fault of what was given to `.fields()` or `.group()`: a chain, a callback or a built mapper. */
export type NestedFault<Within extends Setup, Given> = object extends Given
  ? never
  : [ChainOf<Given>] extends [Logged]
    ? 0 extends 1 & ChainOf<Given>
      ? never
      : ReuseFault<Within, Within['current'], ChainOf<Given>>
    : MapperFault<Within, OmitFromEach<Within['current'], Within['hidden']>, Given>;

type MapperFault<Within extends Setup, Current, Given> = Given extends (
  ...args: infer Parameters
) => unknown
  ? Parameters extends [] | [Logged]
    ? NoChain
    : [Current] extends [Parameters[0]]
      ? HasContext<Within['context'], ContextIn<Parameters>> extends true
        ? never
        : 'This mapper needs a context that the chain does not have'
      : "This mapper's source type does not accept the value"
  : NoChain;

type ContextIn<Parameters extends AnyArray> = '1' extends keyof Parameters
  ? NonNullable<Parameters[1]>
  : undefined;

type NoChain = 'Give a chain, a callback that returns one, or a built mapper';

/** A reusable chain must accept the objects and the context that it is handed. */
export type ReuseFault<
  Within extends Setup,
  Current,
  Inner extends Logged,
> = Inner['~chain']['setup'] extends infer Own extends Setup
  ? Setup extends Own
    ? never
    : [Current] extends [Accepted<Own>]
      ? HasContext<Within['context'], Own['context']> extends true
        ? never
        : 'This chain needs a context that the outer chain does not have'
      : "This chain's source type does not accept the value"
  : never;

type Accepted<Own extends Setup> = Own['kind'] extends SchemaKind
  ? Own['input']
  : unknown extends Own['input']
    ? unknown
    : Items<Own['input']>;

/** A chain without a context hands on an empty one. It need share no key with one whose keys are optional. */
type HasContext<Outer, Needed> = undefined extends Needed
  ? true
  : [
        (Outer extends undefined ? Blank : Outer) & {
          [Key in Exclude<keyof Needed, keyof Outer>]?: never;
        },
      ] extends [Needed]
    ? true
    : false;

export type ContextFault<Given, Context> = 0 extends 1 & Given
  ? never
  : Given extends (...args: never) => unknown
    ? Given extends (context: Context) => unknown
      ? never
      : 'This default needs a context that the chain does not have'
    : never;

/** What a callback may return. After `.merge()`, that must still be something to merge. */
export type Returnable<Open> = Open extends Entry
  ? 'merge' extends Open['marks']
    ? object | null | undefined
    : unknown
  : unknown;

/** What `.extend()` adds must have keys to add. */
export type ExtendFault<Value> = 0 extends 1 & Value
  ? never
  : Value extends AnyArray | BuiltIn | ((...args: never) => unknown)
    ? '.extend() needs a callback that returns a plain object'
    : never;
