import type { DefaultStep, Entry, MapStep } from '../chain/log.js';
import type { IsInstance } from '../infer/copy.js';
import type { Segments } from '../path/path.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Leaf } from '../support/values.js';
import type { Link } from './reverse.js';

// What `.reverse()` cannot undo.

/** A sentence for each field that cannot be undone. */
export type ReverseFault<Links> = Links extends readonly Link[]
  ?
      | Links[number][2]
      | { [Index in keyof Links]: Overlap<Links[Index], Others<Links, Index>> }[number]
  : never;

export type Cannot<
  Name extends string,
  Cause extends string,
> = `.reverse() cannot undo ${Name}: ${Cause}`;

type Others<Links, Index> = {
  [Other in keyof Links]: Other extends Index ? never : Links[Other];
}[number & keyof Links];

type Overlap<Own, Other> = Own extends Link
  ? Other extends Link
    ? true extends StartsWith<Own[0], Other[0]> | Undermines<Own[1], Own[4], Other[1], Other[4]>
      ? Cannot<Own[3], 'another field overlaps it'>
      : never
    : never
  : never;

type StartsWith<Path, Head extends Segments> = Path extends readonly [...Head, ...AnyArray]
  ? true
  : false;

/** Whether one field goes back into what another read, and one of them holds only a part of it. */
type Undermines<Inner, InnerSteps, Outer, OuterSteps> = [Inner, Outer] extends [
  infer Inside extends Entry,
  infer Outside extends Entry,
]
  ? StartsWith<Inside[1], Outside[1]> extends true
    ? 'filter' extends OuterSteps
      ? true
      : [Extract<InnerSteps, 'fields' | 'filter' | 'omit'>] extends [never]
        ? false
        : 'fields' extends OuterSteps
          ? StartsWith<Outside[1], Inside[1]>
          : true
    : false
  : false;

/** A default that follows a callback is handed to its inverse. */
export type InverseFault<Step extends MapStep, Later, Name extends string> = [Step[2]] extends [
  never,
]
  ? Cannot<Name, 'its callback has no inverse'>
  : Later extends readonly [infer Next extends DefaultStep, ...AnyArray]
    ? Next[1] extends Step[1] | Step[3] | undefined
      ? never
      : Cannot<Name, 'its inverse does not take its default'>
    : never;

/** Whether a format changes a key of a copied value. The count ends the search in recursive types. */
export type Respells<Value, Own, Below, Also, Depth extends AnyArray> =
  | Own
  | Below extends undefined
  ? false
  : unknown extends Value
    ? false
    : Value extends Leaf
      ? false
      : Depth['length'] extends 5
        ? false
        : Value extends AnyArray
          ? Respells<Value[number], Own, Below, Also, [...Depth, 0]>
          : IsInstance<Value> extends true
            ? false
            : [Own extends undefined ? never : ChangedKey<keyof Value, Own | Also>] extends [never]
              ? Respells<Value[keyof Value], Below, Below, Also, [...Depth, 0]>
              : true;

/** The run time cannot see the source, so in a plain copy it refuses every key of several words. */
export type Suspect<Field extends Entry> = 'map' extends Field[4][number][0]
  ? never
  : 'camelCase' | 'snake_case';

type ChangedKey<Key, Format> = Key extends string
  ? string extends Key
    ? Key
    : FormatKey<Key, Format> extends `${Key}`
      ? never
      : Key
  : never;
