import type { mapObjectSkip } from '../../src/object/map-object-skip.js';
import type { EntriesFor, FromEntries } from './entries.js';
import type { Outline, SureKey } from './keys.js';
import type { Written, WrittenEntries } from './written.js';

type Pair<Key = PropertyKey, Value = unknown> = readonly [
  key: Key,
  value: Value,
  options?: { readonly shouldRecurse?: boolean | undefined } | undefined,
];

/** What a mapper returns. `Key` is there to make the compiler keep literal keys. */
export type MapperResult<Key> = Pair<Key> | typeof mapObjectSkip;

/** The keys that are certain to be written: none, if the mapper may skip. */
type SureKeys<Source, Result> = [Result] extends [Pair<infer Key>] ? Written<Source, Key> : never;

type PairEntries<Result, Sure> =
  Result extends Pair<infer Key, infer Value> ? WrittenEntries<Key, Value, Sure> : never;

/** An object inside a deep result has been mapped in its turn, so its type is lost. */
type DeepEntries<Result> =
  Result extends Pair<infer Key, infer Value>
    ? EntriesFor<Key, Value extends object ? unknown : Value, false>
    : never;

/** `Target` after the keys of `Added` are assigned to it. */
type Assigned<Target, Added> = [keyof Target] extends [never]
  ? Added
  : Overwrite<Outline<Target> & Outline<Added>, Target, Added>;

type Overwrite<Keys, Target, Added> = {
  [Key in keyof Keys]: Key extends SureKey<Added>
    ? Added[Key & keyof Added]
    : Required<Target>[Key & keyof Target] | Required<Added>[Key & keyof Added];
} & {};

// `infer` keeps the compiler from working back to the mapper's type from where the result goes.

/** The result of a shallow `mapObject`: `{ a: 1 }` if the mapper returns `['a', 1]`. */
export type Mapped<Source, Result, Target> =
  Assigned<Target, FromEntries<PairEntries<Result, SureKeys<Source, Result>>>> extends infer Output
    ? Output
    : never;

/** The result of a deep `mapObject`. Any of the mapper's keys may belong to a lower level. */
export type DeepMapped<Result, Target> =
  Assigned<Target, FromEntries<DeepEntries<Result>>> extends infer Output ? Output : never;
