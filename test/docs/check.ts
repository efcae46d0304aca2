import type { Compiled } from './compile.js';
import type { Example } from './extract.js';
import { runExample } from './run.js';

/** All that is wrong with an example, each as `file:line: message`. */
export async function faultsOf(example: Example, compiled: Compiled): Promise<string[]> {
  return [...compiled.problems, ...(await runExample(compiled))].map(
    ({ line, message }) => `${example.file}:${example.line + line - 1}: ${message}`,
  );
}
