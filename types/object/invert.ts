import type { IsAny } from 'type-fest';
import type { EntriesFor, FromEntries, IfSingle, OrBlank } from './entries.js';
import type { ShorthandEntries } from './iteratee.js';
import type { HasSureKey, NameOf } from './keys.js';

/**
 * Keys and values swapped: `{ x: 'a' | 'b' }` for `{ a: 'x'; b: 'x' }`. ts-toolbelt's `Invert`
 * gives `never` for that, and promises every member of a value that is a union.
 */
export type Inverted<Source> =
  IsAny<Source> extends true
    ? Record<string, string>
    : OrBlank<Source, Names<NonNullable<Source>, undefined, false>>;

/** The keys in groups, by a shorthand: `{ x: ('a' | 'b')[] }` for `{ a: 'x'; b: 'x' }`. */
export type Grouped<Source, By> =
  IsAny<Source> extends true
    ? Record<string, string[]>
    : OrBlank<Source, Names<NonNullable<Source>, By, true>>;

type Names<Source, By, InGroups> = Source extends unknown
  ? FromEntries<ShorthandEntries<Source, By, 'name'>, InGroups>
  : never;

/** The keys in groups, by a function that returns `Key`. A group that gets no key is absent. */
export type GroupedBy<Source, Key> =
  FromEntries<
    EntriesFor<Key, NameOf<Source>, IfSingle<Key, HasSureKey<Source>>>,
    true
  > extends infer Groups
    ? Groups
    : never;
