import type { Untyped } from '../field.js';
import type { EmptyForm, NeedsContext } from '../infer/empty.js';
import type { Whole } from '../infer/list.js';
import type { FreshSetting } from '../infer/setting.js';
import type { LinksOf, Reversed, TopPlaces } from '../reverse/reverse.js';
import type { ReverseFault } from '../reverse/reverse-fault.js';
import type { MapperSchema, SchemaKind, UnlessFormProps } from '../standard-schema.js';
import type { IsInstance } from '../support/instances.js';
import type { AnyArray, Blank, Leaf } from '../support/values.js';
import type { Chain } from './chain.js';
import type { Log } from './log.js';
import type { CallableUnless } from './misfit.js';
import type { ListIn } from './records.js';
import type { Setup, StartSetup } from './setup.js';

// The steps that end a chain.

/** The output of a chain. After a typo it is anything, so that the typo is the only error. */
export type Result<
  Within extends Setup,
  Fields extends Log,
> = 'broken' extends Fields[number]['marks']
  ? Untyped
  : Whole<
      Within['source'],
      ListIn<Within, Fields, undefined>,
      FreshSetting<Within['root'], Within['format'], false>
    >;

/** Its empty form. Only a chain over a value has a model to take keys from. */
export type EmptyResult<Within extends Setup, Fields extends Log> = EmptyForm<
  Within['source'] | (Within['kind'] extends 'model' ? never : undefined),
  ListIn<Within, Fields, undefined>,
  FreshSetting<Within['root'], Within['format'], true>
>;

/**
 * A function that `.build()` gives. A context whose keys are all optional may be left out.
 *
 * @example
 * const toPage = <In, Out>(item: Mapper<In, Out>) =>
 *   map<{ total: number; data: In[] }>()
 *     .pick('total')
 *     .extend((page) => ({ items: page.data.map((row) => item(row)) }))
 *     .build();
 * const toId = map<{ id: number; pin: number }>().pick('id').build();
 * toPage(toId)({ total: 1, data: [{ id: 1, pin: 7 }] }); // => { total: 1, items: [{ id: 1 }] }
 */
export type Mapper<Source, Output, Context = undefined> = (
  source: Source,
  ...context: ContextArguments<Context>
) => Output;

type ContextArguments<Context> = [Context] extends [undefined]
  ? []
  : Blank extends Context
    ? [context?: Context]
    : [context: Context];

/** It is spelled out, so that a hover shows the parameters. */
export type BuiltFunction<Within extends Setup, Out> = Within['kind'] extends SchemaKind
  ? (<Api>(source: UnlessFormProps<Api>) => Out) &
      MapperSchema<Within['input'], Out, Within['kind']>
  : [Within['context']] extends [undefined]
    ? (source: Within['source']) => Out
    : MustBeGiven<Within> extends true
      ? (source: Within['source'], context: Within['context']) => Out
      : (source: Within['source'], context?: Within['context']) => Out;

/** A chain over a value has its context already. */
type MustBeGiven<Within extends Setup> = Within['kind'] extends 'model'
  ? false
  : Blank extends Within['context']
    ? false
    : true;

export type ContextFor<Within extends Setup, Fields extends Log> = [Within['context']] extends [
  undefined,
]
  ? []
  : [Within['kind'], MustBeGiven<Within>, true] extends ['reusable', true, NeedsContext<Fields>]
    ? [context: Within['context']]
    : [context?: Within['context']];

export type ReverseCall<Out, Ways> = CallableUnless<
  ReverseFault<Ways>,
  // The condition keeps `Body` from being inferred from where the chain is passed.
  <Body extends Patch<Out> | Out = Out>() => [Body] extends [infer Given]
    ? Chain<
        StartSetup<'reusable', Given, Given, undefined>,
        Extract<Reversed<Ways>, Log>,
        undefined
      >
    : never
>;

/**
 * A value in which any key may be missing, at any depth.
 *
 * @example
 * type Body = Patch<{ a: { at: Date } }>; //: { a?: { at?: Date | undefined } | undefined }
 */
type Patch<Value> = Value extends Leaf
  ? Value
  : Value extends AnyArray
    ? { [Index in keyof Value]: Patch<Value[Index]> }
    : IsInstance<Value> extends true
      ? Value
      : { [Key in keyof Value]?: Patch<Value[Key]> | undefined };

export type ChainLinks<Within extends Setup, Fields extends Log> = LinksOf<
  Within['root'],
  ListIn<Within, Fields, undefined>,
  TopPlaces,
  FreshSetting<Within['root'], Within['format'], false>
>;
