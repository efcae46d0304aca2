import type { Spreadable } from '../support/instances.js';
import type { AnyArray, Containers, Defined, Having, Leaf, Text } from '../support/values.js';
import type { AfterWildcard, BeforeWildcard, Segments } from './path.js';

/** The keys that a path may name in a value. */
export type KeysOf<Holder> = Holder extends Leaf
  ? never
  : Holder extends AnyArray
    ? 'length' | (number extends Holder['length'] ? `${number}` : keyof Holder & `${number}`)
    : Text<keyof Holder>;

/**
 * The value at one key, with `undefined` where the key may be missing.
 *
 * @example
 * type Known = Child<{ a: 1 }, 'a'>; //: 1
 * type Some = Child<{ a: 1 } | { b: 2 } | null, 'a'>; //: 1 | undefined
 */
export type Child<Holder, Key extends string> = 0 extends 1 & Holder
  ? Holder
  : Holder extends Leaf
    ? undefined
    : Key extends keyof Holder
      ? Holder[Key] | Unless<Holder, Key>
      : Key extends KeysOf<Holder>
        ? Holder extends AnyArray
          ? ElementPast<Holder> | undefined
          : ByText<Holder>[Key & keyof ByText<Holder>] | Unless<Holder, Key>
        : unknown extends Holder
          ? unknown
          : undefined;

/** The elements that come after those with a fixed index. */
type ElementPast<List extends AnyArray> = List extends readonly [unknown, ...infer Rest]
  ? ElementPast<Rest>
  : List[number];

/** `undefined`, unless the key is sure to be there. */
export type Unless<Holder, Key extends string> = string extends Key
  ? undefined
  : Holder extends Having<Key>
    ? never
    : undefined;

/** Numbers and enum members are keys too, but `keyof` does not give them as text. */
type ByText<Holder> = { [Key in keyof Holder as Text<Key>]: Holder[Key] };

/** Every value that a `*` matches. */
export type Members<Holder> = 0 extends 1 & Holder
  ? Holder
  : Holder extends Leaf
    ? never
    : Holder extends AnyArray
      ? Holder[number]
      : ValuesOf<Spreadable<Holder>>;

type ValuesOf<Holder> = Holder extends unknown ? Holder[Exclude<keyof Holder, symbol>] : never;

/** The value at a path. A `*` gives any one of its matches. */
export type Read<Holder, Path> = Path extends readonly [string]
  ? Child<Holder, Path[0]>
  : Path extends readonly [infer Head, ...infer Rest]
    ? Read<Head extends string | number ? Child<Holder, `${Head}`> : Members<Holder>, Rest>
    : Holder;

/**
 * The value at a `path` or `scope`, where a `*` collects.
 *
 * @example
 * type Names = Collect<{ tags?: { name: 'a' }[] }, ['tags', null, 'name']>; //: 'a'[] | undefined
 */
export type Collect<Holder, Path extends Segments> = null extends Path[number]
  ? Collected<Read<Holder, BeforeWildcard<Path>>, AfterWildcard<Path>>
  : Read<Holder, Path>;

type Collected<Container, Rest> = 0 extends 1 & Container
  ? Container[]
  :
      | ([Containers<Container>] extends [never]
          ? never
          : Defined<Read<Members<Container>, Rest>>[])
      | (Container extends Leaf ? undefined : never);
