import type { OrAll } from '../support/values.js';

/** A key, an index in brackets, `null` for `*`, `true` for a bound `*`, `false` if malformed. */
export type Segment = string | number | boolean | null;
export type Segments = readonly Segment[];

type Reserved = '.' | '*' | '[' | '\\';
export type Special = `${string}${Reserved}${string}`;

/**
 * The segments of a path. A malformed one ends in `false`.
 *
 * @example
 * type Plain = Split<'a.*.b[0]'>; //: ['a', null, 'b', 0]
 * type Escaped = Split<'cpu\\.max'>; //: ['cpu.max']
 */
export type Split<Path extends string> = Path extends Special
  ? Scan<Path extends `[${string}` ? Path : `.${Path}`, []> extends infer Found extends Segments
    ? Found
    : never
  : Path extends ''
    ? [false]
    : [Path];

/** Reads segments, each with a dot or a bracket in front. */
type Scan<Path, Done extends Segments> = Path extends `.${infer Body}`
  ? Body extends `${infer Name}.${infer Rest}`
    ? Name extends Special | ''
      ? ScanSpecial<Body, Done>
      : Scan<`.${Rest}`, [...Done, Name]>
    : Body extends Special | ''
      ? ScanSpecial<Body, Done>
      : [...Done, Body]
  : Path extends `[${infer Inside}]${infer Rest}`
    ? Scan<Rest, [...Done, Bracketed<Inside>]>
    : Path extends ''
      ? Done
      : [...Done, false];

type ScanSpecial<Body, Done extends Segments> = Body extends `*${infer Rest}`
  ? Scan<Rest, [...Done, null]>
  : Body extends `[${string}`
    ? Scan<Body, Done>
    : ScanName<Body, '', Done>;

type ScanName<
  Body,
  Name extends string,
  Done extends Segments,
> = Body extends `\\${infer Letter extends Reserved}${infer Rest}`
  ? ScanName<Rest, `${Name}${Letter}`, Done>
  : Body extends `${infer Letter}${infer Rest}`
    ? Letter extends Reserved
      ? EndName<Body, Name, Done>
      : ScanName<Rest, `${Name}${Letter}`, Done>
    : EndName<Body, Name, Done>;

type EndName<Rest, Name extends string, Done extends Segments> = Name extends ''
  ? [...Done, false]
  : Scan<Rest, [...Done, Name]>;

type Bracketed<Inside extends string> = Inside extends '*'
  ? null
  : Inside extends '""'
    ? ''
    : OrAll<IndexOf<Inside>, false>;

type FiveDigits = `${bigint}${bigint}${bigint}${bigint}${bigint}`;
type TenDigits = `${FiveDigits}${FiveDigits}${string}`;

/** The array index that a key spells, or `never`. To the compiler, `+1` and `1.5` are numbers too. */
export type IndexOf<Key extends string | number> = `${Key}` extends `${infer Index extends number}`
  ? `${Index}` extends `${Key}`
    ? `${Key}` extends `${string}${'-' | '.' | 'e'}${string}` | TenDigits
      ? never
      : Index
    : never
  : never;

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** A key as a path spells it. */
type Escape<Key extends string> = Key extends Special ? EscapeEach<Key, ''> : Key;

type EscapeEach<Key, Done extends string> = Key extends `${infer Letter}${infer Rest}`
  ? EscapeEach<Rest, `${Done}${Letter extends Reserved ? '\\' : ''}${Letter}`>
  : Done;

/** The text of a path with one more segment. */
export type Extend<Path extends string, Next> = Next extends number | ''
  ? `${Path}[${Next extends number ? Next : '""'}]`
  : `${Path extends '' ? '' : Path extends '.' ? '.' : `${Path}.`}${Next extends string ? Escape<Next> : '*'}`;

/** The text that splits into these segments. */
export type Join<Path, Done extends string = ''> = Path extends readonly [infer Head, ...infer Rest]
  ? Join<Rest, Extend<Done, Head>>
  : Done;

/**
 * The segments before the first `*`.
 *
 * @example
 * type Way = BeforeWildcard<['a', null, 'b']>; //: ['a']
 */
export type BeforeWildcard<Path, Done extends Segments = []> = Path extends readonly [
  infer Head extends NonNullable<Segment>,
  ...infer Rest,
]
  ? BeforeWildcard<Rest, [...Done, Head]>
  : Done;

/** The segments after the first `*`. */
export type AfterWildcard<Path> = Path extends readonly [infer Head, ...infer Rest extends Segments]
  ? Head extends null
    ? Rest
    : AfterWildcard<Rest>
  : [];

/** One `null` for each `*`. */
export type Wildcards<Path> = Path extends readonly [infer Head, ...infer Rest]
  ? [...(Head extends null ? [null] : []), ...Wildcards<Rest>]
  : [];

/** Marks each `*` that an enclosing match stands for. `Trail` is the way to that match. */
export type Bind<Path extends Segments, Trail> = [Path, Trail] extends [
  readonly [infer Head extends Segment, ...infer Rest extends Segments],
  readonly [infer Step, ...infer Further],
]
  ? [Head, Step] extends [null, null | true]
    ? [true, ...Bind<Rest, Further>]
    : [Head, Step] extends [infer Key extends string | number, infer Same extends string | number]
      ? `${Key}` extends `${Same}`
        ? [Head, ...Bind<Rest, Further>]
        : Path
      : Path
  : Path;
