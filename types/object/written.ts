import type { Last } from 'ts-toolbelt/out/Union/Last.js';
import type { IsUnion } from 'type-fest';
import type { EntriesFor, IsPattern, ToKey } from './entries.js';
import type { HasSureKey, NameOf, SureKey } from './keys.js';

// A callback's type lists the keys that it may return, and not which of them it will. These types
// find the keys that a result can be trusted to have.

/** A key without its format: `'htmlurl'` for both `'html_url'` and `'htmlUrl'`. */
type Letters<Key> = Key extends `${infer Word}_${infer Rest}`
  ? Letters<`${Word}${Rest}`>
  : Key extends `${infer Word}-${infer Rest}`
    ? Letters<`${Word}${Rest}`>
    : Lowercase<`${Key & (string | number)}`>;

type Affix = [prefix: string, suffix: string];

/** Ways in which `Key` is `Name` with something around it. */
type Affixes<Key, Name extends string> =
  | (Key extends `${infer Prefix}${Name}` ? [Prefix, ''] : never)
  | (Key extends `${Name}${infer Suffix}` ? ['', Suffix] : never)
  | (Key extends `${infer Prefix}${Name}${infer Suffix}` ? [Prefix, Suffix] : never);

type Around<Names extends string, With extends Affix> = `${With[0]}${Names}${With[1]}`;

/** What becomes of the `Sure` names, under an affix that turns all `Names` into exactly `Keys`. */
type Renamed<Names extends string, Sure extends string, Keys, With> = With extends Affix
  ? [Keys, Around<Names, With>] extends [Around<Names, With>, Keys]
    ? Around<Sure, With>
    : never
  : never;

/** The `Letters` of the keys that are written, if `Keys` are the source's own, renamed alike. */
type SureLetters<Source, Keys, Names extends string = Letters<NameOf<Source>>> =
  IsPattern<Names> extends true
    ? never
    : Renamed<
        Names,
        Letters<SureKey<Source>>,
        Letters<Keys>,
        Affixes<Letters<Keys>, Last<Names> & string>
      >;

/** The members of `Keys` whose letters are among `Sure`. */
type Spelled<Keys, Sure> = Keys extends unknown
  ? Letters<Keys> extends Sure
    ? Keys
    : never
  : never;

/**
 * The keys that a callback is certain to write when it may return any of `Keys`: its only key, or
 * the source's keys in another format or with an affix. `'x_a'` for `{ a: 1; b?: 2 }` and
 * `'x_a' | 'x_b'`, but none of `'big' | 'small'`.
 */
export type Written<Source, From, Keys = ToKey<From>> = [HasSureKey<Source>] extends [true]
  ? IsUnion<Keys> extends false
    ? Keys
    : true extends IsUnion<Source>
      ? never
      : Unambiguous<Spelled<Keys, SureLetters<Source, Keys>>>
  : never;

type ByLetters<Keys> = { [Key in Keys & string as Letters<Key>]: Key };

/** Two spellings of one key, such as `'a' | 'A'`, leave the callback a choice. */
type Unambiguous<Keys, Groups = ByLetters<Keys>> = {
  [Name in keyof Groups]: IsUnion<Groups[Name]> extends false ? Groups[Name] : never;
}[keyof Groups];

/** An entry for each key that `From` can turn into, sure if it is among `Sure`. */
export type WrittenEntries<From, Value, Sure> =
  | EntriesFor<Extract<ToKey<From>, Sure>, Value, true>
  | EntriesFor<Exclude<ToKey<From>, Sure>, Value, false>;
