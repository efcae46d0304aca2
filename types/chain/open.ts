import type { Guarded, HiddenFromList, Visible } from '../infer/hidden.js';
import type { Named } from '../infer/order.js';
import type { Run } from '../infer/steps.js';
import type { Members } from '../path/read.js';
import type { AnyArray, Text } from '../support/values.js';
import type { ValueOf } from '../write/place.js';
import type { EachOpen } from './edit.js';
import type { Entry, Log } from './log.js';
import type { Setup } from './setup.js';

// The value of the open fields, as the next step sees it. After a `.pick()` it is their union.

/** What the omits on `*` so far leave out of every copy. */
export type HiddenBy<Within extends Setup, Done extends Log> =
  Within['hidden'] | Done[number]['hides'];

export type HiddenFromRoot<Within extends Setup, Done extends Log> =
  Within['hiddenFromRoot'] | Prefixed<Within['trail'], Done[number]['hides']>;

type Prefixed<Trail extends AnyArray, Path> = Path extends AnyArray ? [...Trail, ...Path] : never;

/** What `.map()` is given, and what is written: the value without what is hidden. */
export type OpenValue<Within extends Setup, Done extends Log, Open> = Open extends Entry
  ? [HiddenBy<Within, Done> | Open['hides']] extends [never]
    ? After<Within['current'], Open, Done, Within['root']>
    : Without<Within, Done, Open, HiddenBy<Within, Done> | Open['hides']>
  : Open extends Log
    ? OpenValue<Within, Done, Open[number]>
    : never;

/** What `.filter()` and `.fields()` are given. Until a step replaces it, that is the source's value. */
export type SourceValue<Within extends Setup, Done extends Log, Open> = Open extends Entry
  ? IsReplaced<Open> extends true
    ? OpenValue<Within, Done, Open>
    : After<Visible<Within['current'], Open, Open['hides']>, Open, Done, Within['root']>
  : Open extends Log
    ? SourceValue<Within, Done, Open[number]>
    : never;

/** What is hidden in the objects that `.fields()` maps. */
export type HiddenInside<Within extends Setup, Done extends Log, Open> = [
  HiddenBy<Within, Done>,
] extends [never]
  ? never
  : EachHidden<Within['current'], EachOpen<Open>, HiddenBy<Within, Done>>;

type EachHidden<Current, Field, Hidden> = Field extends Entry
  ? IsReplaced<Field> extends true
    ? never
    : HiddenFromList<Current, Field, Hidden>
  : never;

type IsReplaced<Field extends Entry> = [
  Field['steps'][number]['kind'] & ('map' | 'mapper' | 'fields'),
] extends [never]
  ? false
  : true;

type Without<Within extends Setup, Done extends Log, Field extends Entry, Hidden> = After<
  Visible<Within['current'], Field, Hidden>,
  Guarded<Within['current'], Field, Hidden>,
  Done,
  Within['root']
>;

type After<Current, Field, Done extends Log, Root> = Field extends Entry
  ? Run<
      Field['key'] extends readonly [null]
        ? Members<Unnamed<Current, Named<Done[number]>>>
        : ValueOf<Current, Current, Field, Root>,
      Field['steps'],
      Root
    >
  : never;

type Unnamed<Holder, Names> = unknown extends Holder
  ? Holder
  : { [Key in keyof Holder as Text<Key> extends Names ? never : Key]: Holder[Key] };
