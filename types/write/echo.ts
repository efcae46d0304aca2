import type { DefaultStep, Entry, FieldsStep, Log, MapperStep, OmitStep } from '../chain/log.js';
import type { Named } from '../infer/order.js';
import type { Ended, InElements } from '../path/omit-path.js';
import type { Extend, Join, Segments } from '../path/path.js';
import type { AnyArray, IsUnion, Leaf, Text } from '../support/values.js';

// A later field that writes into an earlier one's value often reads the same part of the source.
// Where that value has an object just if the source has one, the write is sure to happen in each
// object and never elsewhere, and the two give one type. `false` stands for a value that echoes nothing.

/** How a written value follows the source. */
export interface Echo {
  /** The place in the source, named as in a gap. */
  place: string;
  /** What its keys hold: the source's values, those of a nested list, or who knows what. */
  keys: 'same' | FieldsStep | 'other';
  /** The paths that were omitted. */
  lacks: unknown;
  /** A callback made it, so only the rows of an array are known, which the engine traces. */
  rowsOnly: boolean;
}

export type EchoAt<in out Place, in out Keys, in out Lacks, in out RowsOnly = false> = {
  place: Place;
  keys: Keys;
  lacks: Lacks;
  rowsOnly: RowsOnly;
};

/** The echo of a field's value. `Here` is the place of the object that its list is applied to. */
export type EchoOf<Field extends Entry, Here extends string> = [
  Field['marks'] & ('merge' | 'maybe'),
] extends [never]
  ? Field['from'] extends undefined
    ? AfterSteps<EchoAt<Join<Field['key'], Here>, 'same', never>, Field['steps']>
    : Field['from'] extends {
          kind: infer Base;
          path: infer Path extends readonly (string | number)[];
        }
      ? AfterSteps<
          EchoAt<Join<Path, Base extends 'root' ? '\\' : Here>, 'same', never>,
          Field['steps']
        >
      : false
  : false;

type AfterSteps<Before, Steps> = Before extends Echo
  ? Steps extends readonly [infer First, ...infer Rest]
    ? AfterSteps<AfterStep<Before, First>, Rest>
    : Before
  : false;

type AfterStep<Was extends Echo, Step> = Step extends OmitStep
  ? EchoAt<Was['place'], Was['keys'], Was['lacks'] | Step['paths'], Was['rowsOnly']>
  : Step extends FieldsStep
    ? AfterList<Was, Step>
    : Step extends { kind: 'map' }
      ? EchoAt<Was['place'], Was['keys'], Was['lacks'], true>
      : IsHarmless<Step> extends true
        ? EchoAt<
            Was['place'],
            Step extends MapperStep ? 'other' : Was['keys'],
            Was['lacks'],
            Was['rowsOnly']
          >
        : false;

type AfterList<Was extends Echo, Step extends FieldsStep> = Step['start'] extends undefined
  ? EchoAt<
      Was['place'],
      Step['reuse'] extends { checked: true }
        ? 'other'
        : Was['keys'] extends 'same'
          ? Step
          : 'other',
      Was['lacks'] | Step['hidden'],
      Was['rowsOnly']
    >
  : false;

/** Whether a step leaves objects where they were, and makes none elsewhere. */
type IsHarmless<Step> = Step extends DefaultStep
  ? Step extends { value: Leaf } | { isEmptyList: true }
    ? true
    : false
  : Step extends MapperStep
    ? [Extract<Step['result'], Leaf | AnyArray>] extends [never]
      ? true
      : false
    : true;

/**
 * The echo of the value at a key.
 *
 * @example
 * type Place = EchoOfKey<EchoAt<'u', 'same', ['pw']>, 'card'>['place']; //: 'u.card'
 * type Omitted = EchoOfKey<EchoAt<'u', 'same', ['pw']>, 'pw'>; //: false
 */
export type EchoOfKey<Outer, Key> = Outer extends Echo & { rowsOnly: false }
  ? MayLack<Outer['lacks'], Key> extends true
    ? false
    : Outer['keys'] extends 'same'
      ? EchoAt<Extend<Outer['place'], Key>, 'same', InElements<Outer['lacks'], Key>>
      : Outer['keys'] extends { log: infer Fields extends Log }
        ? Lacking<InList<Fields[number], Key, Outer['place']>, InElements<Outer['lacks'], Key>>
        : false
  : false;

/** The echo of each element of an array. A match is its own place. */
export type EchoOfRows<Outer> = Outer extends Echo
  ? MayLack<Outer['lacks'], number> extends true
    ? false
    : EchoAt<'', Outer['keys'], InElements<Outer['lacks'], number>>
  : false;

export type EchoOfMatch<Outer, Key> =
  EchoOfKey<Outer, Key> extends infer Inner extends Echo
    ? Outer extends { keys: 'same' }
      ? EchoAt<'', 'same', Inner['lacks']>
      : false
    : false;

/** Whether an omit may have taken out a key, or changed just one of the keys that it stands for. */
type MayLack<Paths, Key> = [Extract<InElements<Paths, Key>, Ended> | OneOf<Paths, Key>] extends [
  never,
]
  ? false
  : true;

type OneOf<Paths, Key> = Paths extends readonly [infer Head extends string | number, ...AnyArray]
  ? Text<Key> extends Text<Head>
    ? never
    : Extract<Text<Head>, Text<Key>>
  : never;

type Lacking<Inner, Paths> = Inner extends Echo
  ? EchoAt<Inner['place'], Inner['keys'], Inner['lacks'] | Paths, Inner['rowsOnly']>
  : false;

/** The echo of what a list wrote at a key: that of its only field there, or else of its `.all()`. */
type InList<Fields extends Entry, Key, Here extends string, Own = Writing<Fields, Key>> = [
  Own,
] extends [never]
  ? [Key, CopiedAll<Fields>] extends [Named<Fields>, unknown] | [unknown, never]
    ? false
    : EchoOfKey<EchoAt<Here, 'same', Fields['hides']>, Key>
  : [Own, IsUnion<Own>] extends [
        infer Only extends Entry & { key: PlainPath; to: readonly [Key] },
        false,
      ]
    ? EchoOf<Only, Here>
    : false;

type PlainPath = readonly (string | number)[];

type PlainAll = { key: readonly [null]; to: readonly [null]; steps: readonly []; marks: never };

type CopiedAll<Fields> = Extract<Fields, PlainAll>;

/** The fields that may write a key, but for a plain `.all()`. */
type Writing<Field extends Entry, Key> = Field extends PlainAll
  ? never
  : 'merge' extends Field['marks']
    ? Field
    : Field['to'] extends readonly [] | readonly [Key | null, ...Segments]
      ? Field
      : never;
