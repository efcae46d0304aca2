// Which keys an object has, where the engine must list them.
import { type Container, isObject, isPlain, writeKey } from '../support/objects.js';
import { describe } from '../support/refuse.js';
import type { Run } from './run.js';

type Listing = Pick<Run, 'instances'>;

/** `'Object'`, `'Date'`, `'FormData'` and so on. */
export const tagOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1);

/** An object literal or an instance of a user's class, and no array or other built-in. */
export const isRecord = (value: unknown): value is Container =>
  isObject(value) &&
  (Object.getPrototypeOf(value) === Object.prototype || tagOf(value) === 'Object');

/** React Native and some packages write these in JavaScript, with keys for their internals. */
const POLYFILLED = ['FormData', 'Blob', 'File', 'URLSearchParams'];

/** A built-in that holds its content out of sight, such as a `Date` or a `FormData`. */
export function isOpaque(value: object): boolean {
  if (isPlain(value) || Array.isArray(value)) return false;
  const tag = tagOf(value);
  if (ArrayBuffer.isView(value) || POLYFILLED.includes(tag)) return true;
  if (tag === 'Object' || tag === 'Error' || Object.keys(value).length) return false;
  return dataOf(value as Container) === value;
}

/** What the classes of an instance define, nearest first. */
function classMembers(instance: object): [string, PropertyDescriptor][] {
  const prototype: object = Object.getPrototypeOf(instance);
  if (isPlain(instance)) return [];
  return [
    ...Object.entries(Object.getOwnPropertyDescriptors(prototype)),
    ...classMembers(prototype),
  ].filter(([name]) => name !== 'constructor');
}

/** The own enumerable keys, and then a class's getters if the run asks for them. */
export function keysOf(record: object, { instances }: Listing): string[] {
  const keys = Object.keys(record);
  if (!instances || isPlain(record) || !isRecord(record)) return keys;
  const getters = classMembers(record).flatMap(([name, { get }]) => (get ? name : []));
  return [...new Set([...keys, ...getters])];
}

/** Whether a format goes into it: plain data, or with `instances` a class's that has no methods. */
export const isData = (value: Container, run: Listing): boolean =>
  isPlain(value) ||
  (run.instances &&
    isRecord(value) &&
    !classMembers(value).some(([, member]) => typeof member.value === 'function') &&
    !Object.values(value).some((own) => typeof own === 'function') &&
    keysOf(value, run).length > 0);

/**
 * A database record keeps its data in internals of its own, and `toJSON()` gives that data. So does
 * its kind of `Map`.
 */
export function dataOf(value: Container): Container {
  if (isPlain(value) || !('toJSON' in value)) return value;
  if (!isRecord(value) && !((value as object) instanceof Map)) return value;
  const data: unknown = typeof value['toJSON'] === 'function' && value['toJSON']();
  return isRecord(data) ? data : value;
}

/** A plain object with the keys that the value lists. */
export function plainCopy(value: Container, run: Listing): Container {
  if (isPlain(value)) return { ...value };
  const data = dataOf(value);
  const copy: Container = {};
  for (const key of keysOf(data, run)) writeKey(copy, key, data[key]);
  return copy;
}

/** An instance as plain data, so that a format reaches its keys. Anything else stays as it is. */
export const asPlain = (value: unknown, run: Listing): unknown =>
  isObject(value) && !isPlain(value) && isRecord(value) ? plainCopy(value, run) : value;

export const valuesOf = (record: Container, run: Listing): unknown[] =>
  Object.values(plainCopy(record, run));

/** Refuses to pass on a `FormData`, a `Map` or their like if it holds a key that is to be omitted. */
export function refuseIfHolding(value: Container, keys: Iterable<string>): void {
  for (const key of keys) {
    if (typeof value['has'] === 'function' && tagOf(value) !== 'Set' && value['has'](key)) {
      throw new TypeError(`${describe(key)} cannot be omitted from a ${tagOf(value)}`);
    }
  }
}
