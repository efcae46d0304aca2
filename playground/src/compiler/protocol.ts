import type { Problem } from '../problem.js';
import type { Script } from '../sandbox/protocol.js';

export const CODE_URL = 'file:///chain.ts';

export interface Analysis {
  problems: Problem[];
  /** Missing when the code has a syntax error or nothing to show. */
  compiled?: { script: Script; type: string };
}

/** What the playground adds to Monaco's TypeScript worker. */
export interface Compiler {
  analyse(globals: string): Promise<Analysis>;
}
