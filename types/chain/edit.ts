import type { Untyped } from '../field.js';
import type { PathFault, SourceFault } from '../path/check-path.js';
import type { Split } from '../path/path.js';
import type { AnyArray } from '../support/values.js';
import type { Entry, Log, Source } from './log.js';
import type { Changed, Scoped, Setup, SourceOf } from './setup.js';

// How each step of a chain changes the log.

/** What the types need to know of any chain. */
export interface Logged {
  readonly '~chain': { setup: Setup; log: Log };
}

/** The log with the open field, if there is one. */
export type Closed<Done extends Log, Open> = [Open] extends [Entry] ? [...Done, Open] : Done;

/**
 * Stands for a field whose path has a typo. It may hold anything under any name, so the typo sets
 * off no further errors.
 */
type Broken = [[string], [string], ['computed'], 'broken', [['map', Untyped, Untyped, never]]];

/**
 * A new field. A union of names gives one for each. The empty spread makes the compiler build the
 * tuple at once, so that later calls need not look into it again.
 */
export type Opened<
  Name extends string,
  From,
  Steps extends AnyArray,
  All = Name,
> = Name extends unknown
  ? [Split<Name>, Split<Name>, From, [All] extends [Name] ? never : 'maybe', Steps, ...[]]
  : never;

export type Copied<Current, Path extends string, All = Path> = [PathFault<Current, Path>] extends [
  never,
]
  ? Opened<Path, undefined, [], All>
  : Broken;

export type Picked<Current, Paths extends readonly string[]> = number extends Paths['length']
  ? [Copied<Current, Paths[number], unknown>]
  : { [Index in keyof Paths]: Copied<Current, Paths[Index]> };

export type Renamed<Open, Name extends string, All = Name> = Open extends Entry
  ? Name extends unknown
    ? [
        Open[0],
        Split<Name>,
        Open[2],
        [All] extends [Name] ? Open[3] : Open[3] | 'maybe',
        Open[4],
        ...[],
      ]
    : never
  : undefined;

type Relocated<Open, From> = Open extends Entry
  ? From extends unknown
    ? [Open[0], Open[1], From, Open[3], Open[4]]
    : never
  : undefined;

export type Marked<Open, Added, Removed = never> = Open extends Entry
  ? [Open[0], Open[1], Open[2], Exclude<Open[3], Removed> | Added, Open[4]]
  : undefined;

export type WithStep<Open, Next> = Open extends Entry
  ? [Open[0], Open[1], Open[2], Open[3], [...Open[4], Next]]
  : undefined;

/** The step that applies a nested chain. */
export type ListStep<Inner extends Logged> = 'broken' extends Inner['~chain']['log'][number][3]
  ? Broken[4][0]
  : StepOf<Inner['~chain']['setup'], Inner['~chain']['log']>;

type StepOf<Own extends Setup, Fields> = Own['kind'] extends 'nested'
  ? ['fields', Fields, Own['format'], Own['start'], undefined]
  : ['fields', Fields, Own['format'], Own['start'], [Own['root']]];

/** The log of one case of `.match()`. The tag is copied, unless a step before or in it names it. */
type CaseLog<Key extends string, Inner, Before extends Log> = Inner extends Logged
  ? ListStep<Inner> extends ['fields', infer Fields extends Log, undefined, undefined, undefined]
    ? [...TagCopy<Key, Before | Fields>, ...Fields]
    : [
        ...TagCopy<Key, Before>,
        [Split<Key>, Split<Key>, ['current', []], 'merge', [ListStep<Inner>]],
      ]
  : undefined;

type TagCopy<Key extends string, Others extends Log> =
  Split<Key> extends Others[number][0] ? [] : [Opened<Key, undefined, []>];

export type Choice<Key extends string, Cases, Otherwise, Before extends Log> = [
  Split<Key>,
  [],
  [
    'cases',
    {
      [Tag in keyof Cases]-?: [
        `${Tag & (string | number)}`,
        CaseLog<Key, ChainOf<Cases[Tag]>, Before>,
      ];
    }[keyof Cases],
    CaseLog<Key, Otherwise, Before>,
  ],
  never,
  [],
];

export type ChainOf<Describe> = Describe extends (b: never) => infer Inner ? Inner : Describe;

export type Appended<Done extends Log, More> = More extends Log ? [...Done, ...More] : never;

export type ReadFrom<Within extends Setup, Open, Path extends string> = [
  SourceFault<Within['root'], Within['current'], Path>,
] extends [never]
  ? Open extends Entry
    ? 'broken' extends Open[3]
      ? Open
      : Relocated<Open, SourceOf<Within, Path, null extends Open[0][number] ? Open[0] : []>>
    : undefined
  : Broken;

export type ScopedTo<Within extends Setup, Path extends string> = [
  SourceFault<Within['root'], Within['current'], Path>,
] extends [never]
  ? Scoped<Within, Extract<SourceOf<Within, Path, []>, Source>>
  : Changed<Within, { source: Untyped; current: Untyped }>;
