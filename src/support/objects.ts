/** An object or array, seen as something to read and write by key. */
export type Container = Record<string | number, unknown>;

export const isObject = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** An array of the same length, to fill. Generated code cannot name `Array`, which a module may hide. */
export const arrayLike = ({ length }: readonly unknown[]): unknown[] => new Array(length);

/** Inside `for…in`, V8 knows the answer to this form of the question, and not to `Object.hasOwn`. */
export const isOwn = (value: object, key: string): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  Object.prototype.hasOwnProperty.call(value, key);

/** True for `{}`, `Object.create(null)` and their like from another realm. */
export const isPlain = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
};

/** Reads through a class's prototype, but never what `Object.prototype` supplies. */
export const readKey = (source: unknown, key: string | number): unknown =>
  isObject(source) && (!(key in Object.prototype) || Object.hasOwn(source, key))
    ? source[key]
    : undefined;

/** Assigns, except that `__proto__` becomes an own key like any other. */
export const writeKey = (target: Container, key: string | number, value: unknown): void => {
  // Knowing that the key is a string, V8 compares it without a call.
  if (typeof key === 'string' && key === '__proto__') {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    target[key] = value;
  }
};
