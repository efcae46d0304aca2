// What a node needs to write its code. `src/generate` provides it.
import type * as runtime from '../runtime/index.js';
import type { Place } from '../runtime/place.js';
import type { Key } from '../support/path.js';

/** The index of a callback or value of the user's. It rides beside the plan. */
export type Slot = number;

export type Helper = keyof typeof runtime;

/** What a generated function may take. It gets only those that it uses. */
export const INPUTS = ['source', 'parent', 'root', 'key', 'place', 'depth', 'run', 'rows'] as const;
export type Input = (typeof INPUTS)[number];

/** An expression for each input. One is asked for only if the callee uses that input. */
export type Arguments = Partial<Record<Input, () => string>>;

/** The variables of the field that is being written, which stand for those in a `Frame`. */
export interface FieldNames {
  /** The field's name, on which other names are based. */
  name: string;
  match?: string;
  holder?: string;
  cursor?: string;
  rows?: string;
}

/** What is known of the callback or value in a slot, where its source has been read. */
export interface Known {
  /** The sets of keys that the callback's objects have had so far. */
  readonly keySets?: readonly (readonly string[])[] | undefined;
  readonly isFunction?: boolean;
  /** The callback cannot see a second argument. */
  readonly ignoresInfo?: boolean;
  /** The callback returns a new object literal, with no getters. */
  readonly returnsLiteral?: boolean;
  /** The keys of that literal, if it names them all. */
  readonly keys?: readonly string[] | undefined;
  /** The source of a default that is plain data. */
  readonly literal?: string;
}

/** Writes the body of a function. */
export interface Callee {
  emit(code: Code): void;
}

export interface Code {
  field: FieldNames;
  /** The first error ends the call, so one `try` can serve a whole function. */
  readonly stops: boolean;

  line(text: string): void;
  /** Writes `head {`, the body and `tail`. */
  block(head: string, body: () => void, tail?: string): void;
  /** Declares a variable that has a name of its own in the function, and gives that name. */
  declare(kind: 'const' | 'let', hint: string, value: string): string;
  name(hint: string): string;

  input(name: Input): string;
  helper(name: Helper, ...given: string[]): string;
  slot(slot: Slot, hint: string): string;
  /** The name of a constant that holds plain data. */
  constant(hint: string, data: unknown): string;
  known(slot: Slot): Known;

  /** An expression for the value at `keys`. `isObject` says that `holder` needs no test. */
  read(holder: string, keys: readonly Key[], isObject: boolean): string;
  /** The variable for the list's result. It starts as `initial`, or empty. */
  result(initial?: string): string;
  /** The variable for the list's `Output`. */
  output(): string;

  /** Notes that what follows works on the field at `link`, for the function's one `try`. */
  at(link: Place): void;
  /** Writes `body` in a `try` of its own. `recover` gets the expression that handles the error. */
  attempt(place: () => string, body: () => void, recover?: (handled: string) => string): void;

  /** A call of the function that `callee` writes. It is written once, however often it is called. */
  call(callee: Callee, hint: string, given: Arguments): string;
  /** A call of this function, with the inputs that it has used so far. */
  callSelf(given: Arguments): string;
}

/** The only way for a user's text into the source. Old engines end a line at U+2028 and U+2029. */
export const quote = (key: Key): string =>
  JSON.stringify(key).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);

const isIdentifier = (key: Key): boolean => /^[A-Za-z_$][\w$]*$/.test(`${key}`);

export const member = (holder: string, key: Key): string =>
  isIdentifier(key) ? `${holder}.${key}` : `${holder}[${quote(key)}]`;

/** An object with these expressions under these keys, none of which is `__proto__`. */
export function objectLiteral(properties: Iterable<readonly [string, string]>): string {
  const parts = Array.from(properties, ([key, value]) => {
    if (!isIdentifier(key)) return `${quote(key)}: ${value}`;
    return key === value ? key : `${key}: ${value}`;
  });
  return parts.length ? `{ ${parts.join(', ')} }` : '{}';
}

/** The function's own inputs, handed on as they are. */
export const sameInputs = (code: Code): Arguments =>
  Object.fromEntries(INPUTS.map((name) => [name, () => code.input(name)]));
