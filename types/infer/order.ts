import type { Entry, FieldsStep, Log } from '../chain/log.js';
import type { ListWith, WithSteps } from '../chain/records.js';
import type { Text } from '../support/values.js';

// What `.all()` has to do with the other fields of its list. A case of `.match()` that has options
// of its own is a nested list, but here its fields count as the list's own.

/** The fields of such a case, unless a scope makes them those of another object. */
interface InlineCase {
  from: { inline: true };
  steps: readonly [FieldsStep & { start: undefined }];
}

/** The fields, with those of each inline case in its place. */
export type Inlined<Field> = Field extends InlineCase
  ? Extract<Field['steps'][0]['log'][number], Entry>
  : Extract<Field, Entry>;

/**
 * The keys that `.all()` leaves to other steps.
 *
 * @example
 * type Keys = Named<{ key: ['a'] } | { key: ['b', 'c'] } | { key: [null] }>; //: 'a'
 */
export type Named<Field> = Field extends { key: readonly [infer Key] }
  ? string extends Key
    ? never
    : Text<Key>
  : never;

/** The keys that `.all()` passes over, and those of them that leave their place. */
export interface Skips {
  keys: unknown;
  moved: unknown;
}

export type NoSkips = { keys: never; moved: never };

export type SkipsOf<in out Field, in out Outer> = {
  keys: Named<Field> | Outer;
  moved: Exclude<Named<Field>, Named<Staying<Field>>> | Outer;
};

type Staying<Field> = Field extends Entry
  ? [Field['to'], Field['marks'] & 'merge'] extends [Field['key'], never]
    ? Field
    : never
  : never;

/** The fields in the order in which they apply: each `.all()` first. `Names` are what it leaves out. */
export type AllFirst<
  Fields,
  Names,
  All extends Log = [],
  Others extends Log = [],
> = Fields extends readonly [infer First extends Entry, ...infer Rest]
  ? First['key'] extends readonly [null]
    ? AllFirst<Rest, Names, [...All, First], Others>
    : [First] extends [InlineCase]
      ? AllFirst<
          Rest,
          Names,
          [...All, ...Part<First, 'all', Names>],
          [...Others, ...Part<First, 'others', Names>]
        >
      : AllFirst<Rest, Names, All, [...Others, First]>
  : [...All, ...Others];

/** An inline case with only its `.all()` fields, or only the others. */
type Part<Field extends Entry & InlineCase, Which, Names> =
  Only<Field['steps'][0]['log'], Which> extends infer Fields extends readonly [
    unknown,
    ...unknown[],
  ]
    ? Extract<[WithSteps<Field, [ListWith<Field['steps'][0], { log: Fields; named: Names }>]>], Log>
    : [];

type Only<Fields, Which> = Fields extends readonly [infer First extends Entry, ...infer Rest]
  ? (First['key'] extends readonly [null] ? 'all' : 'others') extends Which
    ? [First, ...Only<Rest, Which>]
    : Only<Rest, Which>
  : [];
