import type { Formatting } from '../chain/log.js';
import type { AnyArray } from '../support/values.js';

/** What a list is evaluated in. */
export interface Setting {
  root: unknown;
  /** The formats of the list's own keys, and of all keys below. */
  own: unknown;
  below: unknown;
  /** The format of each segment that a field writes, where those two do not say it. */
  along: AnyArray;
  /** The format reaches into copied values too. */
  deep: boolean;
  /** The object may be missing, and then only defaults are written. */
  absent: boolean;
  /** The empty form is asked for. */
  empty: boolean;
  /** The objects whose spelling an earlier `.fields()` has settled, as a union of `Settled`. */
  settled: unknown;
}

/** The setting of a list that no outer format reaches. */
export interface FreshSetting<
  in out Root,
  in out Format extends Formatting | undefined,
  in out Empty extends boolean,
> {
  root: Root;
  own: Format extends Formatting ? Format['name'] : undefined;
  below: Format extends Formatting ? Format['name'] : undefined;
  deep: Format extends Formatting ? Format['deep'] : true;
  along: [];
  absent: false;
  empty: Empty;
  settled: never;
}

/** A setting with some of its properties replaced. */
export type With<Where extends Setting, Changes extends Partial<Setting>> = {
  [Name in keyof Setting]: Name extends keyof Changes ? Changes[Name] & Setting[Name] : Where[Name];
};

/** The setting of a field's value. `Format` is that of the chain in its `.fields()`, which wins. */
export interface ValueSetting<in out Where extends Setting, in out Marks, in out Format> {
  root: Where['root'];
  own: [Marks & ('keep' | 'keepDeep')] extends [never]
    ? NameOr<Format, Where['merge' extends Marks ? 'own' : 'below']>
    : undefined;
  below: 'keepDeep' extends Marks ? undefined : NameOr<Format, Where['below']>;
  deep: Format extends Formatting ? Format['deep'] : Where['deep'];
  along: [];
  absent: false;
  empty: false;
  settled: Where['settled'];
}

type NameOr<Format, Outer> = Format extends Formatting ? Format['name'] : Outer;
