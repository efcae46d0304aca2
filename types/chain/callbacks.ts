import type { Primitive } from 'type-fest';
import type { Untyped } from '../field.js';
import type { Checked } from '../path/check-path.js';
import type { AnyArray, Blank, Empty, OrAll } from '../support/values.js';
import type { Chain } from './chain.js';
import type { ListStep, Logged, WithStep } from './edit.js';
import type { Log } from './log.js';
import type { Blame, ContextFault, NoField, Returnable, ReuseFault } from './misfit.js';
import type { IsAtRoot, NestedSetup, OpenValue, Setup, TrailOf } from './setup.js';

// The signatures of the steps that take a callback, and what each callback is given.

/** The second argument of a callback. */
export type Info<Within extends Setup> = Within extends unknown
  ? {
      /** The object that the chain is being applied to. */
      current: Within['current'];
      /** The object that encloses `current`. */
      parent: Within['parent'];
      root: Within['root'];
      /** The field's key, or the key that a `*` matched. */
      key: string;
      context: ContextOf<Within>;
    }
  : never;

type ContextOf<Within extends Setup> = [Within['context']] extends [undefined]
  ? Empty<Blank>
  : Within['context'];

/** The value that a callback is given. With no field open it is anything, to keep to one error. */
export type SeenValue<Within extends Setup, Done extends Log, Open> = [Open] extends [undefined]
  ? Untyped
  : OpenValue<Within, Done, Open>;

export type ReplaceCall<Within extends Setup, Done extends Log, Open, Before, Passes> = <
  Value extends Returnable<Open>,
  Back extends Before = never,
>(
  callback: Blame<NoField<Open, [Passes] extends [never] ? 'map' : 'mapPresent'>> &
    ((value: [Passes] extends [never] ? Before : NonNullable<Before>, info: Info<Within>) => Value),
  inverse?: (value: NoInfer<Exclude<Value, Passes | undefined>>) => Back,
) => Chain<Within, Done, WithStep<Open, ['map', Value, Back, Passes]>>;

/** `Made` only keeps a literal that a function returns from being widened. */
export type DefaultCall<Within extends Setup, Done extends Log, Open, Before> = <
  Given extends Literal<Before>,
  Made extends Literal<Before>,
>(
  value: Checked<
    Given | ((context: ContextOf<Within>) => Made),
    NoField<Open, 'default'> | ContextFault<Given, ContextOf<Within>>
  >,
) => Chain<Within, Done, WithStep<Open, DefaultOf<Given, Before>>>;

type Literal<Value> = (unknown extends Value ? never : Value) | Primitive | object;

type DefaultOf<Given, Before> = [Given] extends [(...args: infer Parameters) => infer Value]
  ? 0 extends 1 & Given
    ? ['default', Given, false]
    : ['default', Widened<Value, Before>, Parameters extends [] ? false : true]
  : ['default', Widened<Given, Before>, false];

/** A default that fits the field is typed as the field, also where it stands alone. */
type Widened<Given, Before> = unknown extends Before | Given
  ? Given
  : Given extends unknown
    ? OrAll<Accepting<Before, Given>, Given>
    : never;

type Accepting<Member, Given> = Member extends unknown
  ? [Given] extends [Member]
    ? Member
    : never
  : never;

export interface FilterCall<
  in out Within extends Setup,
  in out Done extends Log,
  in out Open,
  in out Element,
> {
  /**
   * Keeps the array elements that pass, narrowed by the type guard.
   *
   * @example
   * map({ ids: [1, null] }).field('ids').filter((id) => id !== null).value(); // => { ids: [1] }
   */
  <Kept extends Element>(
    test: (element: Element, index: number, array: readonly Element[]) => element is Kept,
  ): Chain<Within, Done, WithStep<Open, ['filter', Kept]>>;
  /**
   * Keeps the array elements that pass.
   *
   * @example
   * map({ sizes: [1, 5] }).field('sizes').filter((n) => n > 1).value(); // => { sizes: [5] }
   */
  (
    test: (element: Element, index: number, array: readonly Element[]) => unknown,
  ): Chain<Within, Done, WithStep<Open, ['filter', unknown]>>;
}

export type ElementOf<Value> = 0 extends 1 & Value ? Value : Extract<Value, AnyArray>[number];

export type FieldsCall<Within extends Setup, Done extends Log, Open, Current> = <
  Inner extends Logged,
>(
  describe: Checked<
    ((b: Inward<Within, Open, Current>) => Inner) | Inner,
    ReuseFault<Within, Current, Inner>
  >,
) => Chain<Within, Done, WithStep<Open, ListStep<Inner>>>;

/** The `b` for `.fields()`. */
type Inward<Within extends Setup, Open, Current> = Chain<
  NestedSetup<
    Within,
    Within['root'],
    Current,
    Within['current'],
    Extract<TrailOf<Within, Open>, Setup['trail']>
  >,
  [],
  undefined
>;

/** The `b` for a group or a case, which maps the same object. */
export type Beside<Within extends Setup, Current> = Chain<
  NestedSetup<
    Within,
    IsAtRoot<Within> extends true ? Current : Within['root'],
    Current,
    Within['parent'],
    Within['trail']
  >,
  [],
  undefined
>;
