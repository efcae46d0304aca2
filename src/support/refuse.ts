/** Cuts the middle out of text that would drown a message. */
export const shorten = (text: string): string =>
  text.length > 200 ? `${text.slice(0, 90)}…${text.slice(-90)}` : text;

/** `'a string'`, `'an array'` and so on. */
const kindOf = (value: unknown): string => {
  if (value == null) return `${value}`;
  // The most common kinds are spelled out, which spares building the text.
  if (typeof value === 'string') return 'a string';
  if (typeof value === 'function') return 'a function';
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

/** A kind of value, such as `'an array'`, and the words that may stand in its place. */
export type Allowed = readonly [kind: string | undefined, words?: readonly string[]];

/** Refuses a value that is not allowed. */
export const expectValue = (
  value: unknown,
  allowed: Allowed,
  where: string,
  name: string,
): void => {
  if (allowed[0] === kindOf(value) || allowed[1]?.includes(value as string)) return;
  const choices = [allowed[0] ?? [], allowed[1]?.map(describe) ?? []].flat();
  refuse(where, `${name} must be ${choices.join(' or ')}, got ${describe(value)}`);
};

export const A_STRING: Allowed = ['a string'];
export const A_FUNCTION: Allowed = ['a function'];
export const A_BOOLEAN: Allowed = ['a boolean'];
export const AN_ARRAY: Allowed = ['an array'];
export const AN_OBJECT: Allowed = ['an object'];
