import type { Extend } from '../path/path.js';
import type { AnyArray, IsPattern, Leaf, Objects, Text } from '../support/values.js';

/**
 * `unknown` if the output fits the target, and else a sentence for each key that does not.
 *
 * @example
 * type Gap = Fitting<{ a: { b: 1 } }, { a: { b: ''; c: 2 } }>; //: 'a.b has the wrong type' | 'a.c is missing'
 */
export type Fitting<Out, Target> = [Out] extends [Target] ? unknown : Faults<Out, Target, '', []>;

type Faults<Value, Target, Path extends string, Depth extends AnyArray> = Value extends Target
  ? never
  : OrWrong<Depth['length'] extends 8 ? never : Inside<Value, Target, Path, [...Depth, 0]>, Path>;

type OrWrong<Found, Path extends string> = [Found] extends [never]
  ? `${Path extends '' ? 'The output' : Path} has the wrong type`
  : Found;

type Inside<Value, Target, Path extends string, Depth extends AnyArray> = Value extends Leaf | Date
  ? never
  : Value extends AnyArray
    ? [Extract<Target, AnyArray>] extends [never]
      ? Path extends ''
        ? 'The output is an array, and the target is not'
        : never
      : Faults<Value[number], Extract<Target, AnyArray>[number], Extend<Path, null>, Depth>
    : KeyFaults<Value, Nearest<Value, Exclude<Objects<Target>, Date>>, Path, Depth>;

/** Of a union of targets, those whose literal keys agree with the value's, or else all. */
type Nearest<Value, Target> = [Agreeing<Value, Target>] extends [never]
  ? Target
  : Agreeing<Value, Target>;

type Agreeing<Value, Target> = Target extends unknown
  ? true extends {
      [Key in keyof Target & keyof Value]: Target[Key] extends string | number | boolean
        ? [
            Value[Key] & Target[Key],
            string extends Target[Key] ? 0 : number extends Target[Key] ? 0 : 1,
          ] extends [never, 1]
          ? true
          : false
        : false;
    }[keyof Target & keyof Value]
    ? never
    : Target
  : never;

type KeyFaults<Value, Target, Path extends string, Depth extends AnyArray> = Target extends unknown
  ? {
      [Key in keyof Target]-?: Key extends keyof Value
        ? [Pick<Value, Key>] extends [Pick<Target, Key>]
          ? never
          : [Required<Value>[Key]] extends [Target[Key]]
            ? `${Extend<Path, Text<Key>>} may be missing`
            : Faults<
                Required<Value>[Key],
                Target[Key],
                Extend<Path, IsPattern<Key> extends true ? null : Text<Key>>,
                Depth
              >
        : Partial<Pick<Target, Key>> extends Pick<Target, Key>
          ? never
          : string extends Key
            ? never
            : `${Extend<Path, Text<Key>>} is missing`;
    }[keyof Target]
  : never;
