// What the real chain gets for a callback or value, and what is left for the app to evaluate.
import { objectLiteral, quote } from '../nodes/code.js';
import { isObject } from '../support/objects.js';
import { tryDataOf } from './constants.js';
import { isFunction, takesOneArgument } from './functions.js';
import { type Argument, type Internal, standIn } from './reading.js';
import { returnedBy } from './returned.js';
import type { Path } from './syntax.js';

export interface Given {
  readonly value: unknown;
  readonly part?: Argument;
}

export const kept = (path: Path, value: unknown, through?: Argument['through']): Given => ({
  value,
  part: { kind: 'argument', path, through, standIns: [value] },
});

/** `check` does in the app what `step` does with a callback, where the text leaves that open. */
export function givenCallback(path: Path, check: Internal, step: string): Given {
  const returned = step === '.extend()' && returnedBy(path);
  const value = standIn({ ignoresInfo: takesOneArgument(path), ...returned });
  if (isFunction(path)) return kept(path, value);
  // Data is no callback, and the real step says so.
  return tryDataOf(path) ?? kept(path, value, [check, quote(step)]);
}

/** Source that makes the data anew, unless it holds something that a literal cannot say. */
function literalOf(data: unknown, seen = new Set<unknown>()): string | undefined {
  if (typeof data === 'string') return quote(data);
  if (!isObject(data)) return Object.is(data, -0) ? '-0' : `${data}`;
  // A copy keeps two references to one object as one, where a literal would make two.
  if (seen.has(data) || Object.hasOwn(data, '__proto__')) return undefined;
  seen.add(data);
  const texts = Object.values(data).map((value) => literalOf(value, seen));
  if (texts.includes(undefined)) return undefined;
  if (Array.isArray(data)) return `[${texts.join(', ')}]`;
  return objectLiteral(Object.keys(data).map((key, at) => [key, texts[at] as string]));
}

export function givenDefault(path: Path): Given {
  if (isFunction(path)) return kept(path, standIn({ isFunction: true }));
  const data = tryDataOf(path);
  const literal = data && literalOf(data.value);
  return literal ? { value: standIn({ literal }) } : kept(path, standIn(), ['clone']);
}
