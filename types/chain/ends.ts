import type { NeedsContext } from '../infer/empty.js';
import type { LinksOf, Reversed } from '../reverse/reverse.js';
import type { ReverseFault } from '../reverse/reverse-fault.js';
import type { MapperSchema, SchemaKind } from '../standard-schema.js';
import type { Chain } from './chain.js';
import type { Log, SettingOf } from './log.js';
import type { CallableUnless } from './misfit.js';
import type { Setup, StartSetup } from './setup.js';

// The signatures of the steps that end a chain.

export type BuiltFunction<Within extends Setup, Out> = Within['kind'] extends SchemaKind
  ? ((source: unknown) => Out) & MapperSchema<Within['input'], Out, Within['kind']>
  : [Within['context']] extends [undefined]
    ? (source: Within['source']) => Out
    : Within['kind'] extends 'model'
      ? (source: Within['source'], context?: Within['context']) => Out
      : (source: Within['source'], context: Within['context']) => Out;

export type ContextFor<Within extends Setup, Fields extends Log> = [Within['context']] extends [
  undefined,
]
  ? []
  : [Within['kind'], true] extends ['reusable', NeedsContext<Fields>]
    ? [context: Within['context']]
    : [context?: Within['context']];

export type ReverseCall<Out, Ways> = CallableUnless<
  ReverseFault<Ways>,
  // The condition keeps `Body` from being inferred from where the chain is passed.
  <Body extends Partial<Out> | Out = Out>() => [Body] extends [infer Given]
    ? Chain<
        StartSetup<'reusable', Given, Given, undefined>,
        Extract<Reversed<Ways>, Log>,
        undefined
      >
    : never
>;

export type ChainLinks<Within extends Setup, Fields extends Log> = LinksOf<
  Within['root'],
  ['fields', Fields, undefined, Within['start'], undefined],
  [[], [], []],
  SettingOf<Within['root'], Within['format'], Within['format'], false, false>
>;
