import type { Simplify } from 'type-fest';
import type { Case, Entry, FromCases, Log, Outer } from '../chain/log.js';
import type { Read } from '../path/read.js';
import type { AnyArray, Text } from '../support/values.js';
import type { Fill } from './list.js';
import type { Setting, With } from './setting.js';

type Tag = string | number | bigint | boolean | null | undefined;

/** The names of the cases that a discriminant can select. */
export type TagsOf<Current, Key> =
  Read<Current, Key> extends infer Value
    ? unknown extends Value
      ? string
      : `${Extract<Value, Tag>}`
    : never;

/** The part of a discriminant's type that selects one case. */
type Selecting<Value, Name extends string> = unknown extends Value
  ? 0 extends 1 & Value
    ? Name
    : Value
  : Value extends Tag
    ? `${Value}` extends Name
      ? Value
      : Name extends `${Value}`
        ? Value &
            (Value extends string
              ? Name
              : Name extends `${infer Digits extends number}`
                ? Digits
                : unknown)
        : never
    : never;

/** The part of a discriminant's type that no case names. */
export type Unnamed<Value, Names> = Value extends Tag
  ? `${Value}` extends Names
    ? never
    : Value
  : Value;

/**
 * The members of a union that one case maps, with their discriminant narrowed.
 *
 * @example
 * type A = Narrow<{ e: { k: 'a'; n: 1 } | { k: 'b' } }, ['e', 'k'], 'a'>; //: { e: { k: 'a'; n: 1 } }
 */
export type Narrow<Current, Key, Name extends string> = 0 extends 1 & Current
  ? Current
  : Refine<Current, Key, { selects: Name }>;

/** The members that are left for `otherwise`. */
export type Remaining<Current, Key, Names> = 0 extends 1 & Current
  ? Current
  : Refine<Current, Key, { besides: Names }>;

type Passing<Value, Test> = Test extends { selects: infer Name extends string }
  ? Selecting<Value, Name>
  : Unnamed<Value, Test['besides' & keyof Test]>;

/** The members whose value at a path may pass the test, narrowed to that at each level of the path. */
type Refine<Holder, Path, Test> = Path extends readonly [infer Head, ...infer Rest]
  ? Holder extends unknown
    ? [Passing<Read<Holder, Path>, Test>] extends [never]
      ? never
      : [Read<Holder, Path>] extends [Passing<Read<Holder, Path>, Test>]
        ? Holder
        : WithValue<Holder, Text<Head>, Refine<Read<Holder, [Head]>, Rest, Test>>
    : never
  : Passing<Holder, Test>;

type WithValue<Holder, Name extends string, Value> = Simplify<
  { [Key in keyof Holder as Text<Key> extends Name ? never : Key]: Holder[Key] } & {
    [Key in Name]: Value;
  }
>;

/** The log around a `.match()`, and what its list is evaluated with. */
interface Around {
  before: AnyArray;
  after: AnyArray;
  where: Setting;
  told: Outer;
}

/** The union of the results of the log, with each case in the place of its first `.match()`. */
export type Choose<
  Current,
  Fields,
  Where extends Setting,
  Told extends Outer,
  Before extends AnyArray = [],
> = Fields extends readonly [infer First extends Entry, ...infer After]
  ? First['from'] extends FromCases
    ? Branches<
        Current,
        First['key'],
        First['from'],
        { before: Before; after: After; where: Where; told: Told }
      >
    : Choose<Current, After, Where, Told, [...Before, First]>
  : never;

type Branches<Current, Key, From extends FromCases, In extends Around> = From extends unknown
  ?
      | EachCase<Current, Key, From['cases'], In>
      | Branch<Remaining<Current, Key, From['cases']['tag']>, From['otherwise'], In>
      | (In['where']['absent'] extends true
          ? Fill<
              In['where']['empty'] extends true ? Current : never,
              [
                ...In['before'],
                ...(From['otherwise'] extends Log ? From['otherwise'] : []),
                ...In['after'],
              ],
              In['where'],
              In['told']
            >
          : never)
  : never;

type EachCase<Current, Key, Cases extends Case, In extends Around> = Cases extends unknown
  ? Branch<Narrow<Current, Key, Cases['tag']>, Cases['log'], In>
  : never;

/** A case is chosen only for an object that is there. */
type Branch<Current, Fields, In extends Around> = [Current] extends [never]
  ? never
  : Fields extends Log
    ? Fill<
        Current,
        [...In['before'], ...Fields, ...In['after']],
        In['where']['absent'] extends true ? With<In['where'], { absent: false }> : In['where'],
        In['told']
      >
    : never;
