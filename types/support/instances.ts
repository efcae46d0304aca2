import type { AnyArray, IsFunction, Leaf } from './values.js';

// Types do not say which objects are class instances, nor which keys are their own. These go by
// the signs that there are.

/** The instances of a global class, where the user's `lib` or `types` declare it. */
type Global<Name extends string> = Name extends unknown
  ? typeof globalThis extends { [Key in Name]: { prototype: infer Instance } }
    ? Instance
    : never
  : never;

/** Built-ins that keep their data out of reach: they have no keys to list. */
export type BuiltIn =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<object, unknown>
  | Promise<unknown>
  | ArrayBuffer
  | ArrayBufferView
  | Global<'Blob' | 'FormData' | 'Headers' | 'URL' | 'URLSearchParams'>;

/**
 * Whether a type describes an instance with methods, which a format leaves whole. `Readonly` and
 * Vue's `ref` make a class look like a literal's type, and then only a method that plain data
 * hardly has gives it away.
 *
 * @example
 * type Leafy = IsInstance<Date>; //: true
 * type Plain = IsInstance<{ onClick: () => void }>; //: false
 */
export type IsInstance<Value> = Value extends Date
  ? true
  : Value extends Record<string, unknown>
    ? Value extends { toJSON(): unknown } | { [Symbol.toStringTag]: string } | RegExp
      ? true
      : false
    : true extends { [Key in keyof Value]-?: IsMethod<Value[Key]> }[keyof Value]
      ? true
      : [Value, 'stack'] extends [Error, keyof Value]
        ? true
        : false;

/**
 * Whether a function may be a method. The compiler checks the parameters of a method both ways,
 * so one that refuses narrower parameters is a property.
 */
type IsMethod<Value> =
  IsFunction<Value> extends true
    ? [Value] extends [(first: infer First, ...rest: never) => unknown]
      ? unknown extends First
        ? true
        : ((...args: never[]) => never) extends Value
          ? true
          : false
      : true
    : false;

/**
 * What is left of an object once it is copied key by key: an instance gives its record or its data.
 *
 * @example
 * type Row = Spreadable<{ internals: 1; toJSON(): { id: 1 } }>; //: { id: 1 }
 */
export type Spreadable<Value> = Value extends Leaf | AnyArray
  ? Value
  : IsInstance<Value> extends true
    ? Value extends BuiltIn
      ? Record<never, never>
      : RecordOf<Value>
    : Value;

/** Where `toJSON()` has a vague type, as in Sequelize, `dataValues` names what it gives. */
type RecordOf<Value> = Value extends { toJSON(): infer Json extends object }
  ? IsVague<Json> extends true
    ? Value extends { dataValues: infer Data extends object }
      ? Data
      : WithoutMethods<Value>
    : Json
  : WithoutMethods<Value>;

/** Whether it is a database record, whose `toJSON()` gives its data. */
export type IsRecord<Value> = Value extends BuiltIn
  ? false
  : Value extends { toJSON(): infer Json extends object }
    ? IsVague<Json> extends false
      ? true
      : Value extends { dataValues: object }
        ? true
        : false
    : false;

type IsVague<Json> = 0 extends 1 & Json
  ? true
  : Json extends AnyArray
    ? true
    : [keyof Json] extends [never]
      ? true
      : false;

type WithoutMethods<Value> = {
  -readonly [Key in keyof Value as Key extends symbol
    ? never
    : IsMethod<Value[Key]> extends true
      ? never
      : Key]: Value[Key];
};
