import type {
  DefaultStep,
  Entry,
  MapperStep,
  MapStep,
  RequiredStep,
  Source,
} from '../chain/log.js';
import type { Setting } from '../infer/setting.js';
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
  : true extends Decides<Field['steps'][number]>
    ? MayBeUndefined<Value> extends true
      ? Field
      : never
    :
        | (Where['absent'] extends true ? '.' : never)
        | (Field['from'] extends Source
            ? Gaps<
                Field['from']['kind'] extends 'root' ? Where['root'] : Holder,
                UpToWildcard<Field['from']['path']>,
                Field['from']['kind'] extends 'root' ? '\\' : ''
              >
            : Gaps<Holder, Field['key'], ''>);

type UpToWildcard<Path extends Segments> = null extends Path[number]
  ? [...BeforeWildcard<Path>, null]
  : Path;

/** Whether a step can change whether there is a value. */
export type Decides<Step> = Step extends MapStep
  ? undefined extends Step['passes']
    ? MayBeUndefined<Step['result']>
    : true
  : Step extends DefaultStep | RequiredStep
    ? true
    : Step extends MapperStep
      ? MayBeUndefined<Step['result']>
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
