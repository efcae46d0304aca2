import type { MappingError } from '../src/support/mapping-error.js';

/** Data whose type a plain list cannot know. Chains never produce it unless the source is `any`. */
// biome-ignore lint/suspicious/noExplicitAny: a `Field[]` is untyped by design
export type Untyped = any;

/** A value, or a Vue ref that holds one. */
export type MaybeRef<Value> = Value | { readonly value: Value };

/** How the keys of a result are spelled. */
export type TransformFormat =
  'camelCase' | 'PascalCase' | 'snake_case' | 'kebab-case' | 'CONSTANT_CASE';

/** Whatever the caller hands to `mapping` and `default` functions. */
export type IContext = Record<string, Untyped>;

/** Computes a field's value. */
export type MappingFunction = (input: {
  /** The value that the field read. */
  value: Untyped;
  /** The object that the field's list is being applied to. */
  current: Untyped;
  /** The object that the enclosing list is being applied to; `undefined` at the top. */
  parent: Untyped;
  /** The field's scope: its `path` or `scope`, else its own value or `current`. */
  model: Untyped;
  /** `current` when `model` is the field's own value; otherwise `parent`. */
  parentModel: Untyped;
  /** The field's `key`, or the key that the last `*` matched. */
  key: string;
  /** The result for `current`, as built so far. */
  newModel: Untyped;
  /** The root. */
  originModel: Untyped;
  /** The context. */
  context: Untyped;
}) => unknown;

/** Says which elements of an array to keep. */
export type FilterFunction = (element: Untyped, index: number, array: Untyped[]) => unknown;

/** What can be done to a value once it is read. */
export type Stage = {
  /** Fails the field if the value is `null` or `undefined`. */
  required?: boolean | undefined;
  /** The result for `null` or `undefined`: a value, or a function of the context. */
  default?: ((context: Untyped) => unknown) | NonNullable<unknown> | null | undefined;
  /** Computes the value. */
  mapping?: MappingFunction | undefined;
  /** Keeps the array elements that pass. */
  filter?: FilterFunction | undefined;
  /** Called with the value, or with each element of an array, and the context. */
  mapper?: ((value: Untyped, context: Untyped) => unknown) | undefined;
  /** Maps a nested object, or each element of an array. */
  fields?: readonly Field[] | undefined;
  /** Paths to leave out. */
  omit?: readonly string[] | undefined;
  /** Key format below this field. */
  format?: TransformFormat | undefined;
  /** `false`: the format leaves the inside of copied values alone. */
  deepFormat?: boolean | undefined;
  /** Leaves out each key of the value that holds `null`, at any depth. */
  dropNulls?: boolean | undefined;
  /** Path to the part that `fields` starts in, as `options.scope` is for the top list. */
  start?: string | undefined;
  /** Makes each object that `fields` maps the root of that list. */
  newRoot?: boolean | undefined;
};

/** One entry of a list: where to read, what to do, and where to write. */
export interface FieldObject extends Stage {
  /** Path to read from the current object, and path to write in the result. */
  key: string;
  /** Path to write instead. It has as many `*` as `key`. */
  newKey?: string | undefined;
  /** Read this path from the root instead of `key`. */
  path?: string | undefined;
  /** Path from the root to the data to work on. With no work to do, `key` is read inside it. */
  scope?: string | undefined;
  /** Spreads the result's keys into the enclosing result. */
  merge?: boolean | undefined;
  /** With `merge`: the `fields` count as the enclosing list's own, for its `*` and for theirs. */
  inline?: boolean | undefined;
  /** `true`: the keys of this field's value keep their spelling. `'deep'`: so do all below. */
  keepKeys?: boolean | 'deep' | undefined;
  /** Further stages, each working on the result of the one before. */
  pipe?: readonly Stage[] | undefined;
  /** Lists by the value at `key`. The one that fits takes this entry's place. */
  cases?: Readonly<Record<string, readonly Field[]>> | undefined;
  /** The list for a value that `cases` does not name. */
  otherwise?: readonly Field[] | undefined;
  /** With the key `'.'`: adds the keys of the object that it returns, exactly as they are. */
  extend?: ((current: Untyped, info: Untyped) => unknown) | undefined;
}

/** An entry of a list. A string stands for `{ key: string }`. */
export type Field = FieldObject | string;

/** Options for a whole list. */
export interface ITransformOptions {
  /** Path to the part of the model that the list starts in. The root stays the whole model. */
  scope?: string | undefined;
  /** Key format of the result, at every depth. */
  format?: TransformFormat | undefined;
  /** `false`: the format respells the keys that the list writes, and none inside copied values. */
  deepFormat?: boolean | undefined;
  /** Leaves out each key of the result that holds `null`, at any depth. */
  dropNulls?: boolean | undefined;
  /** `'data'`: a class's getters count as keys, and a format goes into an instance without methods. */
  instances?: 'data' | undefined;
  /** Handed to `mapping` and `default` functions. */
  context?: IContext | undefined;
  /** What to do when a callback or getter throws. The default is `'ignore'`. */
  onError?: 'ignore' | 'throw' | ((error: MappingError) => void) | undefined;
  /** `'current'` makes `model` the current object, as `@vue-api/core` does. */
  mappingModel?: 'current' | undefined;
  /** `false`: never generate code. `'eager'`: generate it at once, and not when the list is hot. */
  jit?: boolean | 'eager' | undefined;
  /** Checks the model first, and returns what to map. What it throws reaches the caller. */
  parseModel?: ((model: Untyped) => unknown) | undefined;
}
