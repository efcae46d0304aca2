import type { IsAny, IsUnknown, OmitIndexSignature } from 'type-fest';
import type { IsPattern } from './entries.js';

/** The keys of a path: `['a', '0', 'b.c']` for `a[0].b\.c`. */
type Parse<Path extends string> = Path extends `${string}${'[' | '\\'}${string}`
  ? Path extends `[${string}`
    ? Next<Path, []>
    : Scan<Path, '', []>
  : Split<Path, []>;

type Split<Path, Keys extends string[]> = Path extends `${infer Key}.${infer Rest}`
  ? Split<Rest, [...Keys, Key]>
  : [...Keys, Path];

/** Reads one key, letter by letter. */
type Scan<
  Path,
  Key extends string,
  Keys extends string[],
> = Path extends `\\${infer Letter}${infer Rest}`
  ? Scan<Rest, `${Key}${Letter}`, Keys>
  : Path extends '' | `${'.' | '['}${string}`
    ? Next<Path, [...Keys, Key]>
    : Path extends `${infer Letter}${infer Rest}`
      ? Scan<Rest, `${Key}${Letter}`, Keys>
      : never;

/** Goes on after a key. */
type Next<Path, Keys extends string[]> = Path extends `.${infer Rest}`
  ? Scan<Rest, '', Keys>
  : Path extends `[${infer Key}]${infer Rest}`
    ? Next<Rest, [...Keys, Key extends `"${infer Bare}"` | `'${infer Bare}'` ? Bare : Key]>
    : Path extends ''
      ? Keys
      : [...Keys, Path];

/** Marks a key that a type lacks, apart from one that holds `undefined`. */
interface Absent {
  readonly 'no such key': true;
}

type AsNumber<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** The keys of a value. Those of a string are found through `String`. */
type Boxed<Value> = Value extends string ? Pick<string, 'length' | number> : Value;

type Read<Value, Key> = [Key] extends [never]
  ? Absent
  : Key extends keyof Value
    ? Value[Key] | (Key extends keyof OmitIndexSignature<Value> ? never : undefined)
    : Read<Value, AsNumber<Key>>;

type Step<Value, Key> = true extends IsAny<Value> | IsUnknown<Value>
  ? Value
  : Value extends Absent | null | undefined
    ? Absent
    : Read<Boxed<Value>, Key>;

type Walk<Value, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Walk<Step<Value, Key>, Rest>
  : Value;

/** A key that is spelled like the whole path wins, in each member of a union. */
type Follow<Value, Path extends string> = Value extends unknown
  ? Path extends keyof OmitIndexSignature<Value>
    ? Step<Value, Path>
    : Walk<Value, Parse<Path>>
  : never;

type Find<Value, Path> = Path extends string
  ? IsPattern<Path> extends true
    ? unknown
    : Follow<Value, Path>
  : Path extends readonly unknown[]
    ? FindKeys<Value, Path>
    : Step<Value, AsName<Path>>;

type AsName<Key> = Key extends number ? `${Key}` : Key;

/** Follows a path that is given key by key, such as `['a', 0]`. */
type FindKeys<Value, Keys> = Keys extends readonly [infer Key extends PropertyKey, ...infer Rest]
  ? FindKeys<IsPattern<Key> extends true ? unknown : Step<Value, AsName<Key>>, Rest>
  : Keys extends readonly []
    ? Value
    : unknown;

type OrUndefined<Found> = Found extends Absent ? undefined : Found;

/** What `Path` reads from `Value`: `number | undefined` for `'a[0]'` of `{ a: number[] }`. */
export type PathValue<Value, Path> = OrUndefined<Find<Value, Path>>;

type Exists<Found> = IsAny<Found> extends true ? true : [Found] extends [Absent] ? false : true;

type Names<Value> = Value extends readonly unknown[]
  ? '0' | 'length'
  : Value extends Absent | null | undefined
    ? never
    : Value extends object | string
      ? `${keyof Boxed<Value> & (string | number)}`
      : never;

/**
 * The paths that agree with `Path` as far as it is right, and go one key further. Listing every
 * path of a real API's type would not end.
 */
type Suggest<Value, Path, Prefix extends string = ''> = Path extends `${infer Key}.${infer Rest}`
  ? Exists<Find<Value, Key>> extends true
    ? Suggest<Find<Value, Key>, Rest, `${Prefix}${Key}.`>
    : `${Prefix}${Names<Value>}`
  : `${Prefix}${Names<Value>}`;

/** `Path` if some member of `Value` has it, or else the valid choices, for the error to list. */
export type CheckedPath<Value, Path> = [Value] extends [never]
  ? Path
  : Path extends unknown
    ? Exists<Find<Value, Path>> extends true
      ? Path
      : Exclude<Suggest<Value, Path>, Path>
    : never;
