import { inspect } from 'node-inspect-extracted';
import type { List } from './watch.js';

// The names and properties of a list's functions are the library's own, and would only confuse.
Object.defineProperty(Function.prototype, inspect.custom, { value: () => '[Function]' });

/** As Node prints it, so that a `Date`, `undefined` or a cycle is seen for what it is. */
export const printValue = (value: unknown): string =>
  inspect(value, { depth: 100, maxArrayLength: null, maxStringLength: null, breakLength: 64 });

export const printError = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${printValue(error)}`;

export const printList = ({ fields, options }: List): string =>
  `// .toFields()\n${printValue(fields)}\n\n// .toOptions()\n${printValue(options)}`;
