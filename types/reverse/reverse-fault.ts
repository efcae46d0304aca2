import type { DefaultStep, Entry, MapStep } from '../chain/log.js';
import type { Digit, Segments } from '../path/path.js';
import type { Child } from '../path/read.js';
import type { IsInstance } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Leaf, Objects } from '../support/values.js';
import type { Link } from './reverse.js';

// What `.reverse()` cannot undo.

/** A sentence for each field that cannot be undone. */
export type ReverseFault<Links> = Links extends readonly Link[]
  ?
      | Links[number]['fault']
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
    ? true extends
        | StartsWith<Own['to'], Other['to']>
        | Undermines<Own['back'], Own['steps'], Other['back'], Other['steps']>
      ? Cannot<Own['name'], 'another field overlaps it'>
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
  ? StartsWith<Inside['to'], Outside['to']> extends true
    ? 'filter' extends OuterSteps
      ? true
      : [Extract<InnerSteps, 'fields' | 'filter' | 'omit'>] extends [never]
        ? false
        : 'fields' extends OuterSteps
          ? StartsWith<Outside['to'], Inside['to']>
          : true
    : false
  : false;

/** A default that follows a callback is handed to its inverse. */
export type InverseFault<Step extends MapStep, Later, Name extends string> = [
  Step['back'],
] extends [never]
  ? Cannot<Name, 'its callback has no inverse'>
  : Later extends readonly [infer Next extends DefaultStep, ...AnyArray]
    ? Next['value'] extends Step['result'] | Step['passes'] | undefined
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
export type Suspect<Field extends Entry> = 'map' extends Field['steps'][number]['kind']
  ? never
  : 'camelCase' | 'snake_case';

type ChangedKey<Key, Format> = Key extends string
  ? string extends Key
    ? Key
    : FormatKey<Key, Format> extends `${Key}`
      ? never
      : Key
  : never;

/**
 * Whether a path goes by a small number into something that is no array. Going back, the run time
 * has only the number to go by, and builds an array.
 *
 * @example
 * type Rank = IndexesObject<{ ranks: Record<string, 1> }, ['ranks', '1'], false>; //: true
 */
export type IndexesObject<Holder, Path, IsBelowTop> = Path extends readonly [
  infer Head extends string | number,
  ...infer Rest,
]
  ? 0 extends 1 & Holder
    ? false
    : [IsBelowTop, `${Head}`, [Objects<Holder>] extends [never] ? 'none' : 'some'] extends [
          true,
          SmallIndex,
          'some',
        ]
      ? true
      : IndexesObject<Child<Holder, `${Head}`>, Rest, true>
  : false;

export type SmallIndex = Digit | `${Exclude<Digit, '0'>}${Digit}`;
