import type { IsAny } from 'type-fest';
import type { FromEntries, OrBlank } from './entries.js';
import type { ShorthandEntries } from './iteratee.js';
import type { ValueOf } from './keys.js';
import type { Written, WrittenEntries } from './written.js';

/** The values under a shorthand's keys: `{ x: { id: 'x' } }` for `[{ id: 'x' }]` and `'id'`. */
export type Rekeyed<Source, By> =
  IsAny<Source> extends true
    ? Record<string, Source>
    : OrBlank<Source, RekeyedEach<NonNullable<Source>, By>>;

type RekeyedEach<Source, By> = Source extends unknown
  ? FromEntries<ShorthandEntries<Source, By, 'value'>>
  : never;

/** The values under the keys that a function returns. */
export type RekeyedBy<Source, Key> =
  FromEntries<WrittenEntries<Key, ValueOf<Source>, Written<Source, Key>>> extends infer Result
    ? Result
    : never;
