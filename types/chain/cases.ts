import type { Untyped } from '../field.js';
import type { Narrow, TagsOf, Unnamed } from '../infer/choice.js';
import type { Here } from '../path/omit-path.js';
import type { Split } from '../path/path.js';
import type { Read } from '../path/read.js';
import type { IsPattern, OrAll, Text } from '../support/values.js';
import type { Beside } from './callbacks.js';
import type { ChainOf, ListStep, Logged } from './edit.js';
import type { Log } from './log.js';
import type { ReuseFault } from './misfit.js';
import type { CaseWith, Key, List, Match, When } from './records.js';
import type { Setup } from './setup.js';

// The arguments of `.match()`, and the entry that it logs.

/** A stray tag is let through, so that it gets one error, in a sentence. */
export type CasesOf<Within extends Setup, Done extends Log, Path extends string> = {
  [Tag in TagsIn<Within, Path>]?:
    | ((
        b: Beside<Within, Done, OrAll<Narrow<Within['current'], Split<Path>, Tag>, Untyped>>,
      ) => SomeChain)
    | SomeChain;
} & (string extends TagsIn<Within, Path>
  ? unknown
  : Record<string, ((b: Untyped) => SomeChain) | SomeChain>);

/** It says nothing of the log, or the compiler would infer the last step's arguments from that. */
interface SomeChain {
  readonly '~chain': unknown;
}

type TagsIn<Within extends Setup, Path extends string> = OrAll<
  TagsOf<Within['current'], Split<Path>>,
  string
>;

export type CaseFault<Within extends Setup, Path extends string, Cases> = {
  [Tag in keyof Cases]-?: Text<Tag> extends TagsIn<Within, Path>
    ? ChainFault<Within, Narrow<Within['current'], Split<Path>, Text<Tag>>, ChainOf<Cases[Tag]>>
    : IsPattern<Tag> extends true
      ? never
      : `${Path} is never ${Text<Tag>}`;
}[keyof Cases];

type ChainFault<Within extends Setup, Current, Inner> = Inner extends Logged
  ? ReuseFault<Within, Current, Inner>
  : never;

export type MissingTag<
  Within extends Setup,
  Path extends string,
  Cases,
> = `Add otherwise, or a case for ${Spelled<
  Unnamed<Read<Within['current'], Split<Path>>, Text<keyof Cases>>
>}`;

type Spelled<Tag> = 0 extends 1 & Tag
  ? never
  : Tag extends string | number | boolean | null | undefined
    ? IsPattern<`${Tag}`> extends true
      ? 'every other value'
      : `${Tag}`
    : 'every other value';

/** The log with a `.match()` at its end. */
export type WithMatch<Before extends Log, Path extends string, Cases, Otherwise> =
  Match<Path, EachCase<Path, Cases, Before>, CaseLog<Path, Otherwise, Before>> extends infer Choice
    ? Extract<[...Before, Choice], Log>
    : never;

type EachCase<Path extends string, Cases, Before extends Log> = {
  [Tag in keyof Cases]-?: When<Text<Tag>, CaseLog<Path, ChainOf<Cases[Tag]>, Before>>;
}[keyof Cases];

/** The log of one case. One with options of its own is merged in as a nested list. */
type CaseLog<Path extends string, Inner, Before extends Log> = Inner extends Logged
  ? ListStep<Inner> extends List<Inner['~chain']['log']>
    ? [...TagCopy<Path, Before | Inner['~chain']['log']>, ...Inner['~chain']['log']]
    : [...TagCopy<Path, Before | InPlace<Inner>>, CaseWith<ListStep<Inner>>]
  : undefined;

/** The fields of a case, unless a scope makes them those of another object. */
type InPlace<Inner extends Logged> = Inner['~chain']['setup']['start'] extends undefined
  ? Inner['~chain']['log']
  : [];

/** The tag is copied, unless a step before the case or in it names or omits it. */
type TagCopy<Path extends string, Others extends Log> =
  Split<Path> extends Others[number]['key'] | Here<Others[number]['hides']> ? [] : [Key<Path>];
