import type { FromEntries } from './entries.js';
import type { ShorthandEntries } from './iteratee.js';

/** The object that holds each value, or each key's name, under the key that a shorthand gives. */
export type FromShorthand<Source, By, Held extends 'name' | 'value', Grouped = false> = OrBlank<
  Source,
  FromEach<NonNullable<Source>, By, Held, Grouped>
>;

type FromEach<Source, By, Held extends 'name' | 'value', Grouped> = Source extends unknown
  ? FromEntries<ShorthandEntries<Source, By, Held>, Grouped>
  : never;

/** The result for a source that may be missing, which gives `{}`. A dictionary covers that. */
type OrBlank<Source, Result> = [Source] extends [NonNullable<Source>]
  ? Result
  : [Result] extends [never]
    ? FromEntries<never>
    : Result extends unknown
      ? Record<never, never> extends Result
        ? Result
        : { [Key in keyof Result]?: Result[Key] }
      : never;
