import type { IsAny, IsUnion } from 'type-fest';

/** The key that a value turns into: `'true'` for `true`, `string` for an object or any number. */
export type ToKey<Value> =
  IsAny<Value> extends true
    ? string
    : Value extends string | symbol
      ? Value
      : Value extends number | bigint
        ? IsPattern<`${Value}`> extends true
          ? string
          : `${Value}`
        : Value extends boolean | null | undefined
          ? `${Value}`
          : string;

/** True for a key that stands for many, such as `string` or `id_${number}`. */
export type IsPattern<Key extends PropertyKey> =
  Record<never, never> extends Record<Key, unknown> ? true : false;

/** One write to a result. A `sure` key is always written, and the others only may be. */
interface Entry<Key extends PropertyKey, Value, Sure> {
  key: Key;
  value: Value;
  kind: IsPattern<Key> extends true ? 'pattern' : [Sure] extends [true] ? 'sure' : 'maybe';
}

type AnyEntry = { key: PropertyKey; value: unknown; kind: string };

/** An entry for each key that `From` can turn into. */
export type EntriesFor<From, Value, Sure> =
  ToKey<From> extends infer Key
    ? Key extends PropertyKey
      ? Entry<Key, Value, Sure>
      : never
    : never;

/** `Sure`, unless `From` leaves a choice of keys. */
export type IfSingle<From, Sure> = IsUnion<ToKey<From>> extends false ? Sure : false;

/** The values of the entries whose pattern takes in `Key`. */
type FromPatterns<Patterns extends AnyEntry, Key> = Patterns extends unknown
  ? Key extends Patterns['key']
    ? Patterns['value']
    : never
  : never;

type OfKind<Entries, Kind> = Extract<Entries, { kind: Kind }>;

/** The keys of the result, each required or optional. */
type Shape<Entries extends AnyEntry> = Record<OfKind<Entries, 'sure'>['key'], unknown> &
  Partial<Record<OfKind<Entries, 'maybe'>['key'], unknown>> &
  Record<OfKind<Entries, 'pattern'>['key'], unknown>;

type Fill<Keys, Named, Patterns extends AnyEntry, Entries extends AnyEntry, Grouped> = {
  [Key in keyof Keys]: Held<
    | (Key extends keyof Named ? Named[Key] : Extract<Entries, { key: Key }>['value'])
    | FromPatterns<Patterns, Key>,
    Grouped
  >;
} & {};

type Held<Value, Grouped> = Grouped extends true ? Value[] : Value;

/** The flat object that a union of entries builds. With `Grouped`, a key holds all its values. */
export type FromEntries<Entries extends AnyEntry, Grouped = false> = Fill<
  Shape<Entries>,
  { [Each in OfKind<Entries, 'sure' | 'maybe'> as Each['key']]: Each['value'] },
  OfKind<Entries, 'pattern'>,
  Entries,
  Grouped
>;
