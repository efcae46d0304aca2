import type { Simplify } from 'type-fest';
import type { Case, Entry, Log, Setting, SettingOf } from '../chain/log.js';
import type { Read } from '../path/read.js';
import type { AnyArray, Text } from '../support/values.js';
import type { Fill } from './list.js';

type Tag = string | number | bigint | boolean | null;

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

/** The members of a union that one case maps, with their discriminant narrowed. */
export type Narrow<Current, Key, Name extends string> = 0 extends 1 & Current
  ? Current
  : Current extends unknown
    ? Refine<Current, Key, Selecting<Read<Current, Key>, Name>>
    : never;

/** The members that are left for `otherwise`. */
export type Remaining<Current, Key, Names> = 0 extends 1 & Current
  ? Current
  : Current extends unknown
    ? Refine<Current, Key, Unnamed<Read<Current, Key>, Names>>
    : never;

/** An object whose value at a path is known to be `Value`. */
type Refine<Holder, Path, Value> = [Value] extends [never]
  ? never
  : [Read<Holder, Path>] extends [Value]
    ? Holder
    : Path extends readonly [infer Head, ...infer Rest]
      ? Holder extends object
        ? Simplify<
            { [Key in keyof Holder as Text<Key> extends Text<Head> ? never : Key]: Holder[Key] } & {
              [Key in Text<Head>]: Refine<Read<Holder, [Head]>, Rest, Value>;
            }
          >
        : undefined extends Value
          ? Holder
          : never
      : Value;

/** The union of the results of the log, with each case in the place of its first `.match()`. */
export type Choose<
  Current,
  Fields,
  Where extends Setting,
  Before extends AnyArray = [],
> = Fields extends readonly [infer First extends Entry, ...infer After]
  ? First[2] extends readonly ['cases', infer Cases extends Case, infer Otherwise]
    ?
        | EachCase<Current, First[0], Cases, Before, After, Present<Where>>
        | Branch<Remaining<Current, First[0], Cases[0]>, Before, Otherwise, After, Present<Where>>
        | (Where['absent'] extends true
            ? Fill<
                Where['empty'] extends true ? Current : never,
                [...Before, ...(Otherwise extends Log ? Otherwise : []), ...After],
                Where
              >
            : never)
    : Choose<Current, After, Where, [...Before, First]>
  : never;

/** A case is chosen only for an object that is there. */
type Present<Where extends Setting> = SettingOf<
  Where['root'],
  Where['own'],
  Where['below'],
  false,
  Where['empty']
>;

type EachCase<
  Current,
  Key,
  Cases extends Case,
  Before extends AnyArray,
  After extends AnyArray,
  Where extends Setting,
> = Cases extends unknown
  ? Branch<Narrow<Current, Key, Cases[0]>, Before, Cases[1], After, Where>
  : never;

type Branch<
  Current,
  Before extends AnyArray,
  Fields,
  After extends AnyArray,
  Where extends Setting,
> = [Current] extends [never]
  ? never
  : Fields extends Log
    ? Fill<Current, [...Before, ...Fields, ...After], Where>
    : never;
