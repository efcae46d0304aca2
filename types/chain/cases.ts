import type { Untyped } from '../field.js';
import type { Narrow, TagsOf, Unnamed } from '../infer/choice.js';
import type { Split } from '../path/path.js';
import type { Read } from '../path/read.js';
import type { IsPattern, OrAll, Text } from '../support/values.js';
import type { Beside } from './callbacks.js';
import type { ChainOf, Logged } from './edit.js';
import type { ReuseFault } from './misfit.js';
import type { Setup } from './setup.js';

// The arguments of `.match()`.

/** A stray tag is let through, so that it gets one error, in a sentence. */
export type CasesOf<Within extends Setup, Key extends string> = {
  [Tag in TagsIn<Within, Key>]?:
    | ((b: Beside<Within, OrAll<Narrow<Within['current'], Split<Key>, Tag>, Untyped>>) => Logged)
    | Logged;
} & (string extends TagsIn<Within, Key>
  ? unknown
  : Record<string, ((b: Untyped) => Logged) | Logged>);

type TagsIn<Within extends Setup, Key extends string> = OrAll<
  TagsOf<Within['current'], Split<Key>>,
  string
>;

export type CaseFault<Within extends Setup, Key extends string, Cases> = {
  [Tag in keyof Cases]-?: Text<Tag> extends TagsIn<Within, Key>
    ? ReuseFault<
        Within,
        Narrow<Within['current'], Split<Key>, Text<Tag>>,
        Extract<ChainOf<Cases[Tag]>, Logged>
      >
    : IsPattern<Tag> extends true
      ? never
      : `${Key} is never ${Text<Tag>}`;
}[keyof Cases];

export type MissingTag<
  Within extends Setup,
  Key extends string,
  Cases,
> = `Add otherwise, or a case for ${Spelled<
  Unnamed<Read<Within['current'], Split<Key>>, Text<keyof Cases>>
>}`;

type Spelled<Tag> = 0 extends 1 & Tag
  ? never
  : Tag extends string | number | boolean | null | undefined
    ? IsPattern<`${Tag}`> extends true
      ? 'every other value'
      : `${Tag}`
    : 'every other value';
