import type { mapObjectSkip } from '../../src/object/map-object-skip.js';
import type { EntriesFor, FromEntries, IfSingle } from './entries.js';
import type { HasFixedKeys, HasSureKey, Outline, SureKey } from './keys.js';

type Pair<Key = PropertyKey, Value = unknown> = readonly [
  key: Key,
  value: Value,
  options?: { readonly shouldRecurse?: boolean | undefined } | undefined,
];

/** What a mapper returns. `Key` is there to make the compiler keep literal keys. */
export type MapperResult<Key> = Pair<Key> | typeof mapObjectSkip;

/** Whether each key that the mapper can return is there: it never skips, and no input is missing. */
type WritesAll<Source, Result> = [Result] extends [Pair<infer Key>]
  ? [IfSingle<Key, HasSureKey<Source>>] extends [true]
    ? true
    : HasFixedKeys<Source>
  : false;

type PairEntries<Result, Sure> =
  Result extends Pair<infer Key, infer Value> ? EntriesFor<Key, Value, Sure> : never;

/** An object inside a deep result has been mapped in its turn, so its type is lost. */
type DeepEntries<Result> =
  Result extends Pair<infer Key, infer Value>
    ? EntriesFor<Key, Value extends object ? unknown : Value, false>
    : never;

/** `Target` after the keys of `Written` are assigned to it. */
type Assigned<Target, Written> = [keyof Target] extends [never]
  ? Written
  : Overwrite<Outline<Target> & Outline<Written>, Target, Written>;

type Overwrite<Keys, Target, Written> = {
  [Key in keyof Keys]: Key extends SureKey<Written>
    ? Written[Key & keyof Written]
    : Required<Target>[Key & keyof Target] | Required<Written>[Key & keyof Written];
} & {};

/** The result of a shallow `mapObject`: `{ a: 1 }` if the mapper returns `['a', 1]`. */
export type Mapped<Source, Result, Target> = Assigned<
  Target,
  FromEntries<PairEntries<Result, WritesAll<Source, Result>>>
>;

/** The result of a deep `mapObject`. Any of the mapper's keys may belong to a lower level. */
export type DeepMapped<Result, Target> = Assigned<Target, FromEntries<DeepEntries<Result>>>;
