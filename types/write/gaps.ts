import type { DefaultStep, Entry, MapStep, Setting, Source } from '../chain/log.js';
import type { BeforeWildcard, Extend, Segments } from '../path/path.js';
import type { Read, Unless } from '../path/read.js';
import type { Containers, Leaf, MayBeUndefined, Text } from '../support/values.js';

// When a field writes nothing. `Write` explains how gaps are named.

/** A field whose callback may give `undefined` is a gap of its own. */
export type GapsOf<
  Holder,
  Field extends Entry,
  Where extends Setting,
  Value,
> = Where['empty'] extends true
  ? never
  : true extends Decides<Field[4][number]>
    ? MayBeUndefined<Value> extends true
      ? Field
      : never
    :
        | (Where['absent'] extends true ? '.' : never)
        | (Field[2] extends Source
            ? Gaps<
                Field[2][0] extends 'root' ? Where['root'] : Holder,
                UpToWildcard<Field[2][1]>,
                Field[2][0] extends 'root' ? '\\' : ''
              >
            : Gaps<Holder, Field[0], ''>);

type UpToWildcard<Path extends Segments> = null extends Path[number]
  ? [...BeforeWildcard<Path>, null]
  : Path;

/** Whether a step can change whether there is a value. */
export type Decides<Step> = Step extends MapStep
  ? undefined extends Step[3]
    ? MayBeUndefined<Step[1]>
    : true
  : Step extends DefaultStep
    ? true
    : false;

export type Gaps<Value, Path, Here extends string, Found = never> = 0 extends 1 & Value
  ? Found
  : Path extends readonly [infer Head, ...infer Rest]
    ? Head extends null
      ? Found | NoObject<Value, Here>
      : Gaps<
          Read<Containers<Value>, [Head]>,
          Rest,
          Extend<Here, Head>,
          Found | NoObject<Value, Here> | NoKey<Containers<Value>, Head, Here>
        >
    : Found | (undefined extends Value ? Here : never);

type NoObject<Value, Here extends string> = Value extends Leaf ? `${Here}.` : never;

/** `any` swallows the `undefined` of a missing key. */
type NoKey<Holder, Key, Here extends string> = 0 extends 1 & Read<Holder, [Key]>
  ? undefined extends Unless<Holder, Text<Key>>
    ? Extend<Here, Key>
    : never
  : never;

export type NamesOf<Field extends Entry> = Field[2] extends undefined
  ? Names<Field[0], Field[1], ''>
  : [];

export type Names<Key, To, Here extends string> = [
  Here,
  ...([Key, To] extends [readonly [infer Head, ...infer Keys], readonly [infer Same, ...infer Rest]]
    ? Same extends Head
      ? Names<Keys, Rest, Extend<Here, Head>>
      : []
    : []),
];
