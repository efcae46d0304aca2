import type { IsAny, IsEqual, OmitIndexSignature } from 'type-fest';
import type { Outline } from './keys.js';

/** How far defaults reach: `defaults`, `defaultsDeep` and `withDefaults`, in that order. */
type Mode = 'shallow' | 'deep' | 'whole arrays';

/** Built-ins and functions. The tag covers `Map`, `Promise`, typed arrays and more. */
type Whole =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | ((...args: never) => unknown)
  | (abstract new (
      ...args: never
    ) => unknown);

/** Whether a value is filled, or filled from. Only `stack` tells an `Error` from like data. */
type IsContainer<Value> = Value extends Whole
  ? false
  : Value extends Error
    ? 'stack' extends keyof Value
      ? false
      : true
    : Value extends object
      ? true
      : false;

/** The members of `Value` that can supply defaults, with `undefined` for the others. */
type Containers<Value> = Value extends unknown
  ? IsContainer<Value> extends true
    ? Value
    : undefined
  : never;

export type DefaultsSource = object | null | undefined;

/** Any value. Since it names a literal of each kind, the compiler keeps the literals it is given. */
type Narrow = '' | 0 | 0n | boolean | NonNullable<unknown> | NarrowSource;

/** A source in which `{ order: 'asc' }` is not widened to `{ order: string }`. */
export type NarrowSource = { readonly [key: string]: Narrow } | Narrow[] | DefaultsSource;

/** `Source` if it has only keys and values that `Target` allows, and something narrower if not. */
type Allowed<Target, Source> = Source extends unknown
  ? IsContainer<Source> extends false
    ? Source & (Target | undefined)
    : [Source, NonNullable<Target>] extends [Target, Source]
      ? Source
      : Source extends readonly unknown[]
        ? Target
        : AllowedKeys<Exclude<Containers<Target>, undefined>, Source>
  : never;

/** Of a union, only the keys that all members have: to the others a key is new. */
type AllowedKeys<Target, Source> = {
  [Key in keyof Source]: Key extends keyof Target ? Allowed<Target[Key], Source[Key]> : never;
};

/**
 * `unknown` if the sources add nothing to the target's type, else `never`. Only then are all their
 * literals kept: `'asc'` must fill an `'asc' | 'desc'`, but a new key is better typed `string`.
 */
export type IfFitting<Target, Source> = [Source] extends [Allowed<Target | null, Source>]
  ? unknown
  : never;

/**
 * The sources, with the target's narrower type under each key that it has: `{ m: 'a' | 'b'; n: number }`
 * for `{ m?: 'a' | 'b' }` and `{ m: string; n: number }`. As a parameter's type, it makes the
 * compiler check the literals that it had widened.
 */
export type Narrowed<Target, Sources extends readonly unknown[]> = Sources extends unknown
  ? { [Index in keyof Sources]: NarrowedValue<Target, Sources[Index]> }
  : never;

type NarrowedValue<Target, Source> = unknown extends Target | Source
  ? Source
  : [Source] extends [string | number | bigint | boolean | readonly unknown[]]
    ? [Source] extends [Target]
      ? Source
      : NarrowedLeaf<Extract<Target, Readonly<Source>>, Source>
    : Source extends Target
      ? Source
      : IsContainer<Source> extends true
        ? NarrowedKeys<Exclude<Containers<Target>, undefined>, Source>
        : Source;

/** `'a' | 'b'` for `string`, if the target has such members. */
type NarrowedLeaf<Members, Source> = [Members] extends [never] ? Source : Members;

type NarrowedKeys<Target, Source> = [Target] extends [never]
  ? Source
  : {
      [Key in keyof Source]: Key extends keyof Target
        ? NarrowedValue<Target[Key], Source[Key]>
        : Source[Key];
    };

/** `First | Second`, without a `Second` that adds nothing, such as `never[]` beside `string[]`. The condition hides this name from hovers. */
type Either<First, Second> = [First] extends [unknown]
  ? First | (Second extends First ? never : Second)
  : never;

/** A source that may be absent, seen as one whose keys may be. */
type AsObject<Source> = [Source] extends [object]
  ? Source
  : [Extract<Source, object>] extends [never]
    ? Record<never, never>
    : MaybeKeys<Extract<Source, object>>;

type MaybeKeys<Source> = Source extends readonly (infer Item)[] ? Item[] : Partial<Source>;

type IsNamed<Holder, Key> = Key extends keyof OmitIndexSignature<Holder> ? true : false;

/** `undefined` where `Holder` has `Key` only through an index signature. */
type Gap<Holder, Key> = IsNamed<Holder, Key> extends true ? never : undefined;

type FillKey<Target, Source, Key, How extends Mode> = Key extends keyof Target
  ? Key extends keyof Source
    ? true extends IsNamed<Target, Key> | IsNamed<Source, Key>
      ? FillValue<Target[Key] | Gap<Target, Key>, Source[Key] | Gap<Source, Key>, How>
      : Either<Target[Key], Source[Key]>
    : Target[Key]
  : Source[Key & keyof Source];

/** The fallback is compared with the value before filling, which a recursive type needs. */
type FillValue<Value, Fallback, How extends Mode> = unknown extends Value
  ? Value
  : undefined extends Value
    ?
        | FillPresent<Exclude<Value, undefined>, Fallback, How>
        | Exclude<Fallback, Exclude<Value, undefined>>
    : FillPresent<Value, Fallback, How>;

type FillPresent<Value, Fallback, How extends Mode> = How extends 'shallow'
  ? Value
  : IsAny<Fallback> extends true
    ? Value
    : Containers<Fallback> extends undefined
      ? Value
      : FillMembers<Value, Fallback, How>;

/** A type that is filled from itself keeps its name, and with it any recursion. */
type FillMembers<Value, Fallback, How extends Mode> = Value extends unknown
  ? IsContainer<Value> extends false
    ? Value
    : IsEqual<Value, NonNullable<Fallback>> extends true
      ? Value
      : Fill<Value, AsObject<Containers<Fallback>>, How>
  : never;

/** Two tuples fill place by place. In any other array, an item may come from either. */
type FillArray<
  Target extends readonly unknown[],
  Source extends readonly unknown[],
  How extends Mode,
> = [Target, Source] extends [
  readonly [infer Item, ...infer Items],
  readonly [infer Fallback, ...infer Fallbacks],
]
  ? [FillValue<Item, Fallback, How>, ...FillArray<Items, Fallbacks, How>]
  : Source extends readonly []
    ? Target
    : Target extends readonly []
      ? Source
      : Either<Target[number], Source[number]>[];

type FillKeys<Keys, Target, Source, How extends Mode> = {
  [Key in keyof Keys]: FillKey<Target, Source, Key, How>;
} & {};

/** One source into one target. A key stays optional only if it is optional in both. */
type Fill<Target, Source, How extends Mode> = Target extends readonly unknown[]
  ? Source extends readonly unknown[]
    ? How extends 'whole arrays'
      ? Target
      : FillArray<Target, Source, How>
    : Target
  : Source extends readonly unknown[]
    ? Target
    : FillKeys<
        Outline<Target> & { -readonly [Key in keyof Source as Exclude<Key, symbol>]: unknown },
        Target,
        Source,
        How
      >;

type FillAll<Target, Sources, How extends Mode> = Sources extends readonly []
  ? Target
  : Sources extends readonly [infer Source, ...infer Rest]
    ? FillAll<Fill<Target, AsObject<Source>, How>, Rest, How>
    : Sources extends readonly [...infer Rest, infer Source]
      ? Fill<FillAll<Target, Rest, How>, AsObject<Source>, How>
      : Sources extends readonly (infer Source)[]
        ? Fill<Target, AsObject<Source | undefined>, How>
        : never;

/**
 * `Target` filled from each source in turn: `{ a: number }` for `{ a?: number }` and
 * `[{ a: number }]`. ts-toolbelt's `Patch` would leave `undefined` in.
 */
export type Defaults<Target, Sources extends readonly unknown[], How extends Mode> =
  IsAny<Target | Sources[number]> extends true
    ? Target | Sources[number]
    : FillAll<
          AsObject<How extends 'whole arrays' ? Containers<Target> : Target>,
          Sources,
          How
        > extends infer Filled
      ? Filled
      : never;
