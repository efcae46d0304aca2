import type { IsAny } from 'type-fest';
import type { EntriesFor, FromEntries, IfSingle } from './entries.js';
import type { ShorthandEntries } from './iteratee.js';
import type { HasFixedKeys, HasSureKey, ValueOf } from './keys.js';

/** The values under a shorthand's keys: `{ x: { id: 'x' } }` for `[{ id: 'x' }]` and `'id'`. */
export type Rekeyed<Source, By> =
  IsAny<Source> extends true
    ? Record<string, Source>
    : Source extends unknown
      ? FromEntries<ShorthandEntries<Source, By, 'value'>>
      : never;

/**
 * Whether each key that the function can return is there. One that takes the key of a fixed object
 * is read as renaming it. One that looks only at the value sorts it, and may leave a key unused.
 */
type WritesAll<Source, Key, Iteratee> = [IfSingle<Key, HasSureKey<Source>>] extends [true]
  ? true
  : Iteratee extends (value: never) => unknown
    ? false
    : HasFixedKeys<Source>;

/** The values under the keys that a function returns. */
export type RekeyedBy<Source, Key, Iteratee> = FromEntries<
  EntriesFor<Key, ValueOf<Source>, WritesAll<Source, Key, Iteratee>>
>;
