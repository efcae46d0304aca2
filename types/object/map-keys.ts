import type { IsAny } from 'type-fest';
import type { FromEntries } from './entries.js';
import type { FromShorthand } from './from-shorthand.js';
import type { ValueOf } from './keys.js';
import type { Written, WrittenEntries } from './written.js';

/** The values under a shorthand's keys: `{ x: { id: 'x' } }` for `[{ id: 'x' }]` and `'id'`. */
export type Rekeyed<Source, By> =
  IsAny<Source> extends true ? Record<string, Source> : FromShorthand<Source, By, 'value'>;

/** The values under the keys that a function returns. */
export type RekeyedBy<Source, Key> =
  FromEntries<WrittenEntries<Key, ValueOf<Source>, Written<Source, Key>>> extends infer Result
    ? Result
    : never;
