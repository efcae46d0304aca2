import type { UnionToTuple } from 'type-fest';
import type { BuiltIn, Spreadable } from '../support/instances.js';
import type {
  AnyArray,
  Containers,
  IsFunction,
  IsPattern,
  Items,
  Leaf,
  OrAll,
  Text,
} from '../support/values.js';
import type { AnyDepth, SplitOmit } from './omit-path.js';
import type { Extend, IndexOf, Segments, Special, Split, Wildcards } from './path.js';
import type { Child, KeysOf, Members } from './read.js';

// Listing every path of a real API type never ends. These types follow only the path that was
// typed, and where it goes wrong they list the keys at that one place.

type Malformed = 'The path is malformed: write a.b, a[0] or a.*, and escape . * [ \\ with \\';

/**
 * `never` for a path that exists; otherwise what could stand in its place.
 *
 * @example
 * type Good = PathFault<{ a: { b: 1 } }, 'a.b'>; //: never
 * type Bad = PathFault<{ a: { b: 1; c: 2 } }, 'a.x'>; //: 'a.b' | 'a.c'
 */
export type PathFault<Holder, Path extends string> = Path extends Special | ''
  ? Path extends `${string}[*]${string}`
    ? InBrackets<FaultOf<Holder, Split<Path>, ''>>
    : FaultOf<Holder, Split<Path>, ''>
  : Path extends NamesIn<Holder, never>
    ? never
    : FaultOf<Holder, [Path], ''>;

/** A completion must spell `*` as it was typed. */
type InBrackets<Path> = Path extends Malformed
  ? Path
  : Path extends `${infer Head}.*${infer Rest}`
    ? InBrackets<`${Head}[*]${Rest}`>
    : Path;

/** The same for a `path` or `scope`, which starts at the root or, after a dot, at `Current`. */
export type SourceFault<Root, Current, Path extends string> = Path extends '.'
  ? never
  : Path extends `.${infer Rest}`
    ? FaultOf<Current, Split<Rest>, '.'>
    : [PathFault<Root, Path>] extends [never]
      ? never
      : [PathFault<Current, Path>] extends [never]
        ? `The root has no ${Path}: write .${Path} to start at the current object`
        : PathFault<Root, Path>;

/** A lone dot is a path, but also the start of one, so the editor must offer what may follow. */
export type AfterDot<Current, Path> = Path extends '.'
  ? Opaque<Extend<'.', Choices<Current>>>
  : never;

/** `never` for a path to write that has the wildcards of `Key`; otherwise the reason. */
export type NameFault<Name extends string, Key> = Name extends Special | ''
  ? SplitFault<Split<Name>, Extract<Key, Segments>>
  : null extends Key[number & keyof Key]
    ? WildcardFault<Key>
    : never;

type SplitFault<Name extends Segments, Key extends Segments> = false extends Name[number]
  ? Malformed
  : Wildcards<Name> extends Wildcards<Key>
    ? never
    : WildcardFault<Key>;

/** A field with a typo has any key at all, and so any number of wildcards. */
type WildcardFault<Key> = Key extends []
  ? 'The name of a new field cannot hold a *'
  : [string] extends Key
    ? never
    : 'The new path must have as many * as the field';

/** The type of a path argument: itself if it has no fault, or else the fault. */
export type Checked<Path, Fault> = [Fault] extends [never] ? Path : Opaque<Fault>;

/** Keeps the compiler from searching a fault's every branch while the argument is still unknown. */
export type Opaque<Fault> = [Fault] extends [infer Found extends string] ? Found : never;

/**
 * The fault of an omit path.
 *
 * @example
 * type Good = OmitPathFault<{ us: { pw: 1 }[] }, 'us.pw' | '**.pw'>; //: never
 */
export type OmitPathFault<Holder, Path extends string> = Path extends '**' | `${string}.**`
  ? 'A path cannot end in **: name the key to omit'
  : Path extends `${string}[*]${string}`
    ? InBrackets<FaultOf<Holder, SplitOmit<Path>, '', 'omit'>>
    : FaultOf<Holder, SplitOmit<Path>, '', 'omit'>;

/**
 * To complete a path, the editor compares these types while they are generic, and would search every
 * branch of `Follow` without end. It gives up at once on a condition that names the arguments.
 */
type FaultOf<Holder, Path, Typed extends string, Use = 'read'> = [
  Follow<Holder, Path, Typed, Use>,
  never,
] extends [infer Found extends string, Holder | Path | Typed | Use]
  ? Found
  : never;

/** Goes down a path. `Typed` is the text of the way so far. */
type Follow<Holder, Path, Typed extends string, Use = 'read'> = Path extends readonly [
  infer Head,
  ...infer Rest,
]
  ? 0 extends 1 & Holder
    ? false extends Path[number]
      ? Malformed
      : never
    : Head extends string | number
      ? FollowKey<SeenBy<Use, Holder>, Head, Rest, Typed, Use>
      : Head extends AnyDepth
        ? Search<Holder, Rest, Typed extends '' ? '**' : `${Typed}.**`, never, []>
        : [Head, HasMatches<Holder>] extends [null, true]
          ? Follow<Members<Holder>, Rest, Extend<Typed, null>, Use>
          : Suggest<SeenBy<Use, Holder>, Typed, Head>
  : never;

type FollowKey<Holder, Head extends string | number, Rest, Typed extends string, Use> =
  `${Head}` extends NamesIn<Holder, `${Head}` extends `${number}` ? IndexOf<Head> : 0>
    ? Rest extends []
      ? never
      : Follow<Child<Holder, `${Head}`>, Rest, Extend<Typed, Head>, Use>
    : Suggest<Holder, Typed, Head>;

/** The keys that a path may name. A number that is no `Index`, such as -1, is no key of an array. */
type NamesIn<Holder, Index = 0> = 0 extends 1 & Holder
  ? string
  : Holder extends AnyArray
    ? [Index] extends [never]
      ? never
      : KeysOf<Holder>
    : Holder extends Leaf
      ? never
      : Holder extends BuiltIn
        ? PropertiesOf<Holder>
        : KeysOf<Holder>;

/** A built-in is a leaf, but for what it offers to read, as a `Map` does its `size`. */
type PropertiesOf<Holder> = {
  [Key in keyof Holder]-?: IsFunction<Holder[Key]> extends true ? never : Text<Key>;
}[keyof Holder];

type HasMatches<Holder> = unknown extends Holder
  ? false
  : [Exclude<Containers<Holder>, BuiltIn>] extends [never]
    ? false
    : true;

/** An omit sees the data of an object, and through an array that of its elements. */
type SeenBy<Use, Holder> = Use extends 'omit' ? Spreadable<Holder | Items<Holder>> : Holder;

/** Whether a split path leads somewhere from some depth of a value. */
export type LiesIn<Holder, Path> = Path extends unknown
  ? [Search<Holder, Path, '', never, []>] extends [never]
    ? true
    : false
  : never;

/** Looks for the rest of a path level by level. The count ends the search in a recursive type. */
type Search<
  Level,
  Path,
  Typed extends string,
  Above,
  Depth extends AnyArray,
> = unknown extends Level
  ? never
  : [Follow<Level, Path, Typed, 'omit'>] extends [never]
    ? never
    : [Containers<Members<Level>>] extends [never] | (Depth['length'] extends 8 ? [unknown] : never)
      ? Follow<Above | Level, Path, Typed, 'omit'>
      : Search<Containers<Members<Level>>, Path, Typed, Above | Level, [...Depth, 0]>;

type Suggest<Holder, Typed extends string, Wrong> = [Choices<Holder>] extends [never]
  ? `${Typed extends '' | '.' ? 'The source' : Typed} has no keys to read`
  : Listed<`${IsFarTypo<Typed, Choices<Holder>, Wrong> extends true ? Terse<Typed, Choices<Holder>, Wrong, ''> : Extend<Typed, Closest<Choices<Holder>, Wrong>>} `>;

/** Whether a segment far down a path is the start of no key, and so is not being completed. */
type IsFarTypo<Typed, Keys, Wrong> = [Typed, Wrong] extends [
  `${string}.${string}.${string}`,
  infer Start extends string,
]
  ? [Extract<Keys, `${Start}${string}`>] extends [never]
    ? true
    : false
  : false;

/** The keys that share the longest start with `Wrong`. Before many, the way there would drown them. */
type Terse<
  Typed extends string,
  Keys,
  Wrong,
  Shared extends string,
> = Wrong extends `${infer Letter}${infer Rest}`
  ? [Extract<Keys, `${Shared}${Letter}${string}`>] extends [never]
    ? Terse<Typed, Keys, '', Shared>
    : Terse<Typed, Extract<Keys, `${Shared}${Letter}${string}`>, Rest, `${Shared}${Letter}`>
  : Extend<
      Shared extends '' ? '…' : UnionToTuple<Keys>['length'] extends 1 | 2 | 3 ? Typed : '…',
      Keys
    >;

/** Makes the union anew, or an error would show `keyof User` in place of the keys. */
type Listed<Padded> = Padded extends `${infer Path} ` ? Path : never;

type Choices<Holder> = Holder extends Leaf
  ? never
  : Holder extends AnyArray
    ? null | (number extends Holder['length'] ? '0' : keyof Holder & `${number}`)
    : Holder extends BuiltIn
      ? PropertiesOf<Holder>
      : string extends keyof Holder
        ? null | Text<
            keyof { [Key in keyof Holder as IsPattern<Key> extends true ? never : Key]: 0 }
          >
        : number extends keyof Holder
          ? null
          : Text<keyof Holder>;

/** The compiler cuts a long list short, so a long one is narrowed to keys that look like `Wrong`. */
type Closest<Keys, Wrong> = Wrong extends `${infer Initial}${string}`
  ? IsLong<Initials<Keys>> extends true
    ? OrAll<Extract<Keys, `${Initial}${string}` | `${string}${Wrong}${string}`>, Keys>
    : Keys
  : Keys;

type Initials<Keys> = Keys extends `${infer Initial}${string}` ? Initial : never;

/** A union cannot be counted cheaply, but keys with ten different initials are many. */
type IsLong<
  Found,
  Letters = 'abcdefghijklmnopqrstuvwxyz',
  Count extends AnyArray = [],
> = Count['length'] extends 10
  ? true
  : Letters extends `${infer Letter}${infer Rest}`
    ? IsLong<Found, Rest, Letter extends Found ? [...Count, 0] : Count>
    : false;
