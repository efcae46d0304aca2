// Source text that may refer to values of the test's, and to constants that it needs declared.
import { isDeepStrictEqual } from 'node:util';

type Piece = string | { value: unknown } | { identity: object; text: Written };
export type Written = readonly Piece[];

function isJson(data: unknown): boolean {
  try {
    const json = JSON.stringify(data);
    return isDeepStrictEqual(JSON.parse(json), data) && json.length < 500;
  } catch {
    return false;
  }
}

const join = (open: string, parts: Written[], close: string): Written => [
  open,
  ...parts.flatMap((part, at) => (at ? [', ', ...part] : part)),
  close,
];

/** A module whose export `result` is a function that evaluates the text. */
function module(whole: Written) {
  const values: unknown[] = [];
  const names = new Map<object, string>();
  const lines = ["const { map, fromSchema } = require('fieldwright');"];
  const print = (text: Written): string => text.map(printPiece).join('');
  function printPiece(piece: Piece): string {
    if (typeof piece === 'string') return piece;
    if ('value' in piece) return `values[${values.push(piece.value) - 1}]`;
    if (!names.has(piece.identity)) {
      const text = print(piece.text);
      const name = `shared${names.size}`;
      names.set(piece.identity, name);
      lines.push(`const ${name} = ${text};`);
      // Some are exported, and so stay chains.
      if (text.length % 3 === 0) lines.push(`exports.${name} = ${name};`);
    }
    return names.get(piece.identity) as string;
  }
  const last = `exports.result = () => ${print(whole)};`;
  return { source: [...lines, last].join('\n'), values };
}

export const written = {
  text: (text: string): Written => [text],
  value: (value: unknown): Written => [{ value }],
  data(data: unknown): Written {
    if (data === undefined) return ['undefined'];
    if (!isJson(data)) return [{ value: data }];
    return [JSON.stringify(data).replaceAll('"__proto__":', '["__proto__"]:')];
  },
  constant: (identity: object, text: Written): Written => [{ identity, text }],
  concat: (one: Written, other: Written): Written => [...one, ...other],
  call: (callee: string, given: Written[]): Written => join(`${callee}(`, given, ')'),
  join,
  module,
};
