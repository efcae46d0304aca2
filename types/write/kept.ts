import type { Entry, FieldsStep, Log } from '../chain/log.js';
import type { Marked } from '../chain/records.js';
import type { FormatOf } from '../infer/finish.js';
import type { Setting, ValueSetting, With } from '../infer/setting.js';
import type { Run } from '../infer/steps.js';
import type { Read } from '../path/read.js';
import type { IsInstance } from '../support/instances.js';
import type { FormatKey } from '../support/key-format.js';
import type { AnyArray, Containers, Items, Leaf, OrAll, Text } from '../support/values.js';
import type { Decides } from './gaps.js';
import type { ValueOf } from './place.js';

// A field that writes below an earlier one spells its keys as that one did: not at all below
// `.keepKeys()` or in a value that a shallow format left alone, and in a nested chain's own format.

/** Whether some field of a list may write below keys that are not in the list's format. */
export type MayWriteBelowKept<
  Field extends Entry,
  Where extends Setting,
> = Where['below'] extends undefined
  ? true extends ListHasOwnSpelling<Field['steps'][number]>
    ? HasLongPath<Field>
    : false
  : HasLongPath<Field> extends false
    ? false
    : true extends HasOwnSpelling<Field> | (Where['deep'] extends true ? never : true)
      ? true
      : false;

type HasLongPath<Field extends Entry> = Field['to']['length'] extends 0 | 1 ? false : true;

type HasOwnSpelling<Field extends Entry> =
  | ([Field['marks'] & ('keep' | 'keepDeep')] extends [never] ? never : true)
  | ListHasOwnSpelling<Field['steps'][number]>;

type ListHasOwnSpelling<Step> = Step extends FieldsStep
  ? Step['format'] extends undefined
    ? HasOwnSpelling<Extract<Step['log'][number], Entry>>
    : true
  : never;

/** A field, and the setting that spells it. */
export interface Spelling {
  field: Entry;
  where: Setting;
}

/** How a field after the `Earlier` ones is spelled. Where the data decides that, each way is a maybe. */
export type SpellingsAfter<Current, Earlier, Field extends Entry, Where extends Setting> = [
  LastCover<Earlier, Field['to'], Where['below']>,
] extends [never]
  ? { field: Field; where: Where }
  : 'merge' extends Field['marks']
    ? { field: Field; where: Where }
    : EachWay<FormatsAlong<Current, Earlier, Field['to'], Where, Field>, Field, Where>;

type EachWay<
  Formats,
  Field extends Entry,
  Where extends Setting,
  All = Formats,
> = Formats extends readonly [...infer Along, infer Below]
  ? {
      // With `way`, that one of them is written says nothing of the others.
      field: [All] extends [Formats]
        ? Field
        : Marked<Field, Field['marks'] | 'maybe'> & { way: Formats };
      where: With<Where, { along: Along; below: Below }>;
    }
  : never;

/**
 * The format of each segment of a path, and last that of the value there. After
 * `.field('a').keepKeys()` in camelCase, `a.*` gives `['camelCase', undefined, 'camelCase']`.
 */
type FormatsAlong<Current, Fields, Path, Where extends Setting, Writer> = [
  LastCover<Fields, Path, Where['below']>,
] extends [never]
  ? Plainly<Path, Where['own'], Where['below']>
  : Through<Current, LastCover<Fields, Path, Where['below']>, Path, Where, Writer>;

type Plainly<Path, Own, Below> = Path extends readonly [unknown, ...infer Rest]
  ? [Own, ...Plainly<Rest, Below, Below>]
  : [Below];

/** Goes along the cover's own path, and then into its value, or into a new object where that has none. */
type Through<Current, Cover, Path, Where extends Setting, Writer> = Cover extends Entry
  ? Parted<Path, CoveredBy<Cover>> extends { head: infer Head; rest: infer Rest }
    ? Joined<
        Plainly<Head, Where['own'], Where['below']>,
        InValue<
          MetBy<
            Where['empty'] extends true ? 'empty form' : Writer,
            Cover,
            Run<ReadBy<Current, Cover, Head, Where>, Cover['steps'], Where['root']>
          >,
          {
            item: Items<ReadBy<Current, Cover, Head, Where>>;
            log: LastList<Cover['steps']>;
            outer: Where['below'];
          },
          Rest,
          ValueSetting<Where, Cover['marks'], FormatOf<Cover['steps']>>
        >
      >
    : never
  : never;

/** A path, cut after as many segments as another has. */
type Parted<Path, Other, Head extends AnyArray = []> = [Path, Other] extends [
  readonly [infer First, ...infer Rest],
  readonly [unknown, ...infer Further],
]
  ? Parted<Rest, Further, [...Head, First]>
  : { head: Head; rest: Path };

type Joined<Head, Rest> = Head extends readonly [...infer Formats, unknown]
  ? Rest extends AnyArray
    ? [...Formats, ...Rest]
    : never
  : never;

/** Of a field that stays in place, only what it reads at `Head` matters, unless it omits that. */
type ReadBy<Current, Cover extends Entry, Head, Where extends Setting> = Cover extends {
  from: undefined;
  to: Cover['key'];
}
  ? Head extends Cover['hides']
    ? undefined
    : Read<Current, Head>
  : ValueOf<Current, Current, Cover, Where['root']>;

/** A field that copies from inside the cover's source writes only where that is an object. */
type MetBy<Writer, Cover extends Entry, Value> = Writer extends {
  from: undefined;
  key: readonly [...Cover['key'], ...AnyArray];
  steps: infer Steps extends AnyArray;
}
  ? true extends Decides<Steps[number]>
    ? Value
    : OrAll<Containers<Value>, undefined>
  : Value | (Writer extends 'empty form' ? null : never);

/** Where a value came from: the objects that a log mapped, if one did, and the format around it. */
interface Origin {
  item: unknown;
  log: unknown;
  outer: unknown;
}

/** In an array, the setting holds for each element. */
type InValue<Value, From extends Origin, Path, Where extends Setting> = Path extends readonly [
  unknown,
  ...infer Rest,
]
  ? Value extends AnyArray
    ? Joined<
        [From['outer'], unknown],
        InValue<OrAll<Containers<Value[number]>, undefined>, From, Rest, Where>
      >
    : Value extends Leaf
      ? Plainly<Path, From['outer'], From['outer']>
      : From['log'] extends Log
        ? FormatsAlong<From['item'], From['log'], Path, Where, undefined>
        : IsInstance<Value> extends true
          ? Plainly<Path, From['outer'], From['outer']>
          : Where['deep'] extends true
            ? Plainly<Path, Where['own'], Where['below']>
            : Plainly<Path, undefined, undefined>
  : [From['outer']];

/** The log that made a value, unless a callback has replaced its result. */
type LastList<Steps> = Steps extends readonly [...infer Before, infer Last]
  ? Last extends FieldsStep
    ? Last['log']
    : Last extends { kind: 'map' | 'mapper' }
      ? undefined
      : LastList<Before>
  : undefined;

/** The last field whose value the path leads into. */
type LastCover<Fields, Path, Format> = Path extends readonly [unknown, unknown, ...AnyArray]
  ? Fields extends readonly [...infer Before, infer Last]
    ? [Covering<Last, Path, Format>] extends [never]
      ? LastCover<Before, Path, Format>
      : Covering<Last, Path, Format>
    : never
  : never;

type Covering<Field, Path, Format> = Field extends Entry
  ? true extends LeadsInto<Path, CoveredBy<Field>, Format>
    ? Field
    : never
  : never;

/** What `.extend()` adds is known by its keys. Those of another merge are left out of this. */
type CoveredBy<Field extends Entry> = Field extends {
  from: { kind: 'extend' };
  steps: readonly [{ result: infer Added }];
}
  ? [Text<keyof Extract<Added, object>>]
  : 'merge' extends Field['marks']
    ? [never]
    : Field['to'];

type LeadsInto<Path, Head, Format> = Path extends readonly [infer Key, ...infer Rest]
  ? Head extends readonly [infer Same, ...infer Further]
    ? [
        null extends Key | Same
          ? unknown
          : FormatKey<Text<Key>, Format> & FormatKey<Text<Same>, Format>,
      ] extends [never]
      ? false
      : LeadsInto<Rest, Further, Format>
    : true
  : false;
