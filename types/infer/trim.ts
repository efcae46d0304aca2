import type { Entry, OmitStep } from '../chain/log.js';
import type { OmitFromEach } from './omit.js';

/** An `.omit()` straight after `.all()` works on the object, and not on each of its values. */
export type Trimmed<Holder, Field extends Entry> = Field[0] extends readonly [null]
  ? Trim<Holder, Field[4]>
  : Holder;

type Trim<Holder, Steps> = Steps extends readonly [infer First extends OmitStep, ...infer Rest]
  ? Trim<OmitFromEach<Holder, First[1]>, Rest>
  : Holder;

export type Omitted<Steps> = Steps extends readonly [infer First extends OmitStep, ...infer Rest]
  ? First[1] | Omitted<Rest>
  : never;

export type Untrimmed<Field extends Entry> = Field[0] extends readonly [null]
  ? [Field[0], Field[1], Field[2], Field[3], AfterOmits<Field[4]>]
  : Field;

export type AfterOmits<Steps extends Entry[4]> = Steps extends readonly [
  OmitStep,
  ...infer Rest extends Entry[4],
]
  ? AfterOmits<Rest>
  : Steps;
