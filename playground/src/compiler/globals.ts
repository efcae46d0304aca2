import { block, keyText } from './type-text.js';

/** An object with more keys is a dictionary, whose keys would only slow the compiler down. */
const MAX_KEYS = 500;
/** Below this the type is `unknown`, which keeps the compiler within its stack. */
const MAX_DEPTH = 40;

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One type for all the objects. A key that some of them lack is optional. */
function objectType(objects: object[], depth: number): string {
  const valuesByKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap(Object.entries)) {
    const values = valuesByKey.get(key);
    if (values) values.push(value);
    else valuesByKey.set(key, [value]);
  }
  if (valuesByKey.size > MAX_KEYS) {
    return block([`[key: string]: ${typeOfAll([...valuesByKey.values()].flat(), depth)}`]);
  }
  return block(
    Array.from(valuesByKey, ([key, values]) => {
      const optional = values.length < objects.length ? '?' : '';
      return `${keyText(key)}${optional}: ${typeOfAll(values, depth)}`;
    }),
  );
}

/** The type that all these JSON values have. */
function typeOfAll(values: unknown[], depth: number): string {
  if (!values.length || depth > MAX_DEPTH) return 'unknown';
  const objects = values.filter(isObject);
  const lists = values.filter(Array.isArray);
  const types: string[] = [...new Set(values.map((value) => typeof value))].filter(
    (type) => type !== 'object',
  );
  if (objects.length) types.push(objectType(objects, depth + 1));
  if (lists.length) types.push(`Array<${typeOfAll(lists.flat(), depth + 1)}>`);
  if (values.includes(null)) types.push('null');
  return types.join(' | ');
}

/** Declares what the sandbox gives to the code. `undefined` stands for data that cannot be read. */
export function declareGlobals(data: unknown): string {
  const isList = Array.isArray(data);
  return `
/** The type of the JSON${isList ? "'s items" : ''}. */
type Source = ${data === undefined ? 'any' : typeOfAll(isList ? data : [data], 0)};
/** The JSON, parsed. */
declare const data: Source${isList ? '[]' : ''};
declare const map: typeof import('fieldwright').map;
`;
}
