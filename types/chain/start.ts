import type { SchemaKind, StandardSchema } from '../standard-schema.js';
import type { Chain } from './chain.js';
import type { Logged } from './edit.js';
import type { Result } from './ends.js';
import type { StartSetup } from './setup.js';

/** The value of a getter or a Vue ref. */
type Unwrapped<Model> = Model extends () => infer Value
  ? Value
  : Model extends { readonly value: infer Value }
    ? IsRef<Model> extends true
      ? Value
      : Model
    : Model;

/** A ref has a `value`, a symbol as its mark, and nothing else. That of `defineModel()` is a pair too. */
type IsRef<Model> = Model extends
  | { readonly __v_isRef: boolean }
  | readonly [{ readonly value: unknown }, unknown]
  ? true
  : [keyof Model, true] extends ['value' | 'effect' | symbol, Model[keyof Model & symbol]]
    ? true
    : false;

type Over<Model, Context> = Chain<StartSetup<'model', Model, Model, Context>, [], undefined>;

export interface MapFunction {
  /**
   * Starts a reusable chain over a type.
   *
   * @example
   * const toUser = map<{ id: number; pin: number }>().pick('id').build();
   * toUser({ id: 1, pin: 7 }); // => { id: 1 }
   */
  <Source, Context extends object | undefined = undefined>(): Chain<
    StartSetup<'reusable', Source, Source, Context>,
    [],
    undefined
  >;

  /**
   * Starts a chain over a value, a Vue ref or a getter. An array maps each item.
   *
   * @example
   * map({ id: 1, login: 'ada' }).field('login').rename('name').value(); // => { name: 'ada' }
   */
  <Model, Context extends object | undefined = undefined>(
    model: Model,
    context?: Context,
  ): Over<0 extends 1 & Model ? Model : Unwrapped<Model>, Context>;
}

export type SchemaChain<In, Out, Kind extends SchemaKind = 'schema'> = Chain<
  StartSetup<Kind, In, Out, undefined>,
  [],
  undefined
>;

/**
 * What a chain, or a function built from one, gives.
 *
 * @example
 * const toUser = map<{ id: number; avatar_url: string }>().all().format('camelCase').build();
 * type User = Output<typeof toUser>; //: { id: number; avatarUrl: string }
 */
export type Output<Given extends Logged | ((...args: never) => unknown)> = Given extends Logged
  ? Result<Given['~chain']['setup'], Given['~chain']['log']>
  : Given extends (...args: never) => infer Out
    ? Out
    : never;

/**
 * What a chain, or a function built from one, takes. Under a schema, that is the schema's input.
 *
 * @example
 * const toId = map<{ id: number; pin: number }>().pick('id');
 * type Row = Input<typeof toId>; //: { id: number; pin: number }
 */
export type Input<Given extends Logged | ((...args: never) => unknown)> = Given extends Logged
  ? Given['~chain']['setup']['input']
  : Given extends StandardSchema<infer In>
    ? In
    : Given extends (source: infer Source, ...args: never) => unknown
      ? Source
      : never;
