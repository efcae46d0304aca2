import type { AnyArray, IsList, IsUnion, Text } from '../support/values.js';
import type { IndexOf, Split } from './path.js';

// The paths of `.omit()`. They may hold `**`, and a named segment passes through arrays.

export type AnyDepth = ['**'];

/** What is left of a path that may or may not be omitted, once it has reached its key. */
export type Perhaps = [true];

/** What is left of a path that has reached its key. */
export type Ended = [] | Perhaps;

/**
 * The segments of an omit path.
 *
 * @example
 * type Deep = SplitOmit<'a.**.b'>; //: ['a', ['**'], 'b']
 */
export type SplitOmit<Path extends string> = Path extends `**.${infer Rest}`
  ? [AnyDepth, ...SplitOmit<Rest>]
  : Path extends `${infer Head}.**.${infer Rest}`
    ? [...Split<Head>, AnyDepth, ...SplitOmit<Rest>]
    : Split<Path>;

/** The split paths of a call. One of a union, a spread array or all strings is only perhaps omitted. */
export type Omissions<Paths extends readonly string[]> = {
  [Index in keyof Paths]: string extends Paths[Index]
    ? [null, ...Perhaps]
    : true extends IsUnion<Paths[Index]> | IsList<Paths>
      ? [...SplitOmit<Paths[Index]>, ...Perhaps]
      : SplitOmit<Paths[Index]>;
}[number];

/**
 * What is left of the paths that lead through a key; `[]` for one that ends there.
 *
 * @example
 * type Left = Below<['a', 'b'] | [null] | ['c'], 'a'>; //: ['b'] | []
 */
export type Below<Paths, Key> = Paths extends readonly [infer Head, ...infer Rest]
  ? Head extends null
    ? Rest
    : Head extends AnyDepth
      ? Paths | Below<Rest, Key>
      : Text<Key> extends Text<Head>
        ? Rest
        : never
  : never;

/** The same for an element of an array, which a name passes by. */
export type InElements<Paths, Index> = Below<Paths, Index> | ByName<Paths>;

type ByName<Paths> = Paths extends readonly [infer Head extends string, ...AnyArray]
  ? [IndexOf<Head>] extends [never]
    ? Paths
    : never
  : never;

/** The paths as they apply right here, where a `**` stands for no depth. */
export type Here<Paths> = Paths extends readonly [AnyDepth, ...infer Rest] ? Here<Rest> : Paths;
