import type { IsAny, OmitIndexSignature } from 'type-fest';
import type { Outline } from './keys.js';

/** How far defaults reach: `defaults`, `defaultsDeep` and `withDefaults`, in that order. */
type Mode = 'shallow' | 'deep' | 'whole arrays';

/** What is never filled, nor filled from. The tag covers `Map`, `Promise`, typed arrays and more. */
type Whole =
  | Date
  | RegExp
  | Error
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | ((...args: never) => unknown)
  | (abstract new (
      ...args: never
    ) => unknown);

/** Lends the target's types to a source, so that `'asc'` stays a literal for `'asc' | 'desc'`. */
type Hint<Target> = Target extends Whole | readonly unknown[]
  ? Target
  : Target extends object
    ? { [Key in keyof Target]?: Hint<Target[Key]> }
    : Target;

/** Any object can be a source. */
export type DefaultsSource<Target> = Hint<Target> | object | null | undefined;

/** `First | Second`, without a `Second` that adds nothing, such as `never[]` beside `string[]`. */
type Either<First, Second> = First | (Second extends First ? never : Second);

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

type FillValue<Value, Fallback, How extends Mode> = unknown extends Value
  ? Value
  : undefined extends Value
    ? Either<FillPresent<Exclude<Value, undefined>, Fallback, How>, Fallback>
    : FillPresent<Value, Fallback, How>;

type FillPresent<Value, Fallback, How extends Mode> = How extends 'shallow'
  ? Value
  : IsAny<Fallback> extends true
    ? Value
    : [Exclude<Extract<Fallback, object>, Whole>] extends [never]
      ? Value
      : Value extends Whole
        ? Value
        : Value extends object
          ? Fill<Value, AsObject<Fallback extends Whole ? undefined : Fallback>, How>
          : Value;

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
    : FillAll<AsObject<Target>, Sources, How>;
