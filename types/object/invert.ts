import type { IsAny } from 'type-fest';
import type { EntriesFor, FromEntries, IfSingle } from './entries.js';
import type { FromShorthand } from './from-shorthand.js';
import type { HasSureKey, NameOf } from './keys.js';

/**
 * Keys and values swapped: `{ x: 'a' | 'b' }` for `{ a: 'x'; b: 'x' }`. ts-toolbelt's `Invert`
 * gives `never` for that, and promises every member of a value that is a union.
 */
export type Inverted<Source> =
  IsAny<Source> extends true ? Record<string, string> : FromShorthand<Source, undefined, 'name'>;

/** The keys in groups, by a shorthand: `{ x: ('a' | 'b')[] }` for `{ a: 'x'; b: 'x' }`. */
export type Grouped<Source, By> =
  IsAny<Source> extends true ? Record<string, string[]> : FromShorthand<Source, By, 'name', true>;

/** The keys in groups, by a function that returns `Key`. A group that gets no key is absent. */
export type GroupedBy<Source, Key> =
  FromEntries<
    EntriesFor<Key, NameOf<Source>, IfSingle<Key, HasSureKey<Source>>>,
    true
  > extends infer Groups
    ? Groups
    : never;
