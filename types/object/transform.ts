import type { IsAny, TypedArray } from 'type-fest';
import type { KeyOf, ValueOf } from './keys.js';

export type Transformer<Accumulator, Source> = (
  accumulator: Accumulator,
  value: ValueOf<Source>,
  key: KeyOf<Source>,
  object: NonNullable<Source>,
) => unknown;

/** The accumulator that `transform` makes: `{ a?: number }` for `{ a: number }`. */
export type EmptyLike<Source> =
  IsAny<Source> extends true
    ? Source
    : Source extends TypedArray
      ? Source
      : Source extends readonly (infer Item)[]
        ? IsSubclass<Source> extends true
          ? Source
          : Item[]
        : Source extends object
          ? string extends keyof Source
            ? { -readonly [Key in keyof Source as string extends Key ? Key : never]: Source[Key] }
            : { -readonly [Key in keyof Source]?: Source[Key] }
          : Record<string, unknown>;

type IsSubclass<List> = [Exclude<keyof List, keyof unknown[] | `${number}`>] extends [never]
  ? false
  : true;
