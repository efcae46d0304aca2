/** Cuts the middle out of text that would drown a message. */
export const shorten = (text: string): string =>
  text.length > 200 ? `${text.slice(0, 90)}…${text.slice(-90)}` : text;

/** `'a string'`, `'an array'` and so on. */
const kindOf = (value: unknown): string => {
  if (value == null) return `${value}`;
  // The most common kind is spelled out, which spares building the text.
  if (typeof value === 'string') return 'a string';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value) ? 'an array' : 'an object';
};

/** A value as a message shows it: text in quotes, a number as it is, anything else by its kind. */
export const describe = (value: unknown): string => {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  return typeof value === 'number' || typeof value === 'boolean' ? `${value}` : kindOf(value);
};

/** Throws the `TypeError` for a bad list, option or chain. */
export function refuse(where: string, cause: string): never {
  throw new TypeError(`${shorten(where)}: ${cause}`);
}

/** Refuses a value unless its kind or its spelling is one of `allowed`. */
export const expectValue = (
  value: unknown,
  allowed: readonly string[],
  where: string,
  name: string,
): void => {
  if (!allowed.includes(kindOf(value)) && !allowed.includes(describe(value))) {
    refuse(where, `${name} must be ${allowed.join(' or ')}, got ${describe(value)}`);
  }
};

export const A_STRING = ['a string'];
export const A_FUNCTION = ['a function'];
export const A_BOOLEAN = ['a boolean'];
export const AN_ARRAY = ['an array'];
export const AN_OBJECT = ['an object'];
