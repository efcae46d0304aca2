import type { Entry, FieldsStep, Source } from '../chain/log.js';
import type { ListWith, Omitting, WithSteps } from '../chain/records.js';
import type { Below, Ended, InElements, Perhaps } from '../path/omit-path.js';
import type { Child, Members, Read } from '../path/read.js';
import type { AnyArray, Leaf } from '../support/values.js';
import type { OmitFromEach } from './omit.js';

// What an omit on `*` names is left out of every copy that its list makes. `Hidden` is the union of
// those paths. A field with one value gets an omit among its steps, so that a filter still sees the
// source and a nested list may name the path. One with a `*` reads from an object without them.

/** The path that a field reads in the current object, or `undefined` if it reads elsewhere. */
type PathOf<Field extends Entry> = Field['from'] extends undefined
  ? Field['key']
  : Field['from'] extends { kind: 'current'; path: infer Path }
    ? Path
    : undefined;

type HasWildcard<Path> = Path extends AnyArray
  ? [Path[number] & (null | true)] extends [never]
    ? false
    : true
  : false;

/** The object that a field reads from. */
export type Visible<Current, Field extends Entry, Hidden> = [Hidden] extends [never]
  ? Current
  : HasWildcard<PathOf<Field>> extends true
    ? OmitFromEach<Current, NotNamed<Current, PathOf<Field>, Hidden>>
    : Current;

/** The field, with an omit for what is hidden in its value. */
export type Guarded<Current, Field extends Entry, Hidden> =
  HasWildcard<PathOf<Field>> extends true
    ? Field
    : [HiddenFromList<Current, Field, Hidden>] extends [never]
      ? Field
      : WithSteps<Field, Withholding<Field['steps'], HiddenFromList<Current, Field, Hidden>>>;

/** What is hidden in each object of the value that a field reads. */
export type HiddenFromList<Current, Field extends Entry, Hidden> =
  PathOf<Field> extends AnyArray ? HiddenIn<Current, PathOf<Field>, Hidden> : never;

/** The same for the part that a scope starts in. */
export type HiddenAt<Current, From extends Source, Hidden> = From['kind'] extends 'current'
  ? HiddenIn<Current, From['path'], Hidden>
  : never;

export type HiddenIn<Holder, Path, Hidden> = [Hidden] extends [never]
  ? never
  : InItems<Read<Holder, Path>, Inside<Holder, Path, Hidden>, []>;

/**
 * Paths as they go on in the objects of a value. What is omitted at one index may be in any element.
 *
 * @example
 * type Left = InItems<{ pw: 1 }[], [null, 'pw'] | [0, 'id'], []>; //: ['pw'] | ['id', true]
 */
type InItems<Value, Paths, Depth extends AnyArray> = Value extends AnyArray
  ? Depth['length'] extends 8
    ? never
    : InItems<
        Value[number],
        Exclude<InElements<Paths, number> | AtAnIndex<Paths>, Ended>,
        [...Depth, 0]
      >
  : Value extends Leaf
    ? never
    : Paths;

type AtAnIndex<Paths> = Paths extends readonly [number | `${number}`, ...infer Rest]
  ? Rest extends [...AnyArray, ...Perhaps]
    ? Rest
    : [...Rest, ...Perhaps]
  : never;

/**
 * What is left of the hidden paths below a path. One that ends on the way was asked for by name.
 *
 * @example
 * type Left = Inside<{ us: { pw: 1 }[] }, ['us', 0], ['us', 'pw'] | ['us']>; //: ['pw']
 */
type Inside<Holder, Path, Hidden> = Path extends readonly [infer Head, ...infer Rest]
  ? Inside<Next<Holder, Head>, Rest, Exclude<Step<Holder, Head, Hidden>, Ended>>
  : Hidden;

/** The hidden paths that a field does not name, nor anything inside them. */
type NotNamed<Current, Path, Hidden> = Hidden extends unknown
  ? true extends Names<Current, Path, Hidden>
    ? never
    : Hidden
  : never;

type Names<Holder, Path, Hidden> = Path extends readonly [infer Head, ...infer Rest]
  ? [Head, [Extract<Step<Holder, Head, Hidden>, Ended>]] extends
      | [null | true, unknown]
      | [unknown, [never]]
    ? Names<Next<Holder, Head>, Rest, Step<Holder, Head, Hidden>>
    : true
  : false;

type Next<Holder, Head> = Head extends string | number ? Child<Holder, `${Head}`> : Members<Holder>;

type Step<Holder, Head, Hidden> = Holder extends AnyArray
  ? InElements<Hidden, Head extends string | number ? Head : number>
  : Below<Hidden, Head extends string | number ? Head : string>;

/** The omit comes before the first step that replaces the value, or else after the last filter. */
type Withholding<Steps extends Entry['steps'], Paths> = [
  Steps[number]['kind'] & ('map' | 'mapper' | 'fields' | 'filter'),
] extends [never]
  ? [Omitting<Paths>, ...Steps]
  : Steps extends readonly [infer First, ...infer Rest extends Entry['steps']]
    ? First extends FieldsStep
      ? [ListWith<First, { hidden: Paths }>, ...Rest]
      : First extends { kind: 'map' | 'mapper' }
        ? [Omitting<Paths>, ...Steps]
        : [First, ...Withholding<Rest, Paths>]
    : never;
