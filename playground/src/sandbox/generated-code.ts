import { compile } from '../../../src/index.js';
import type { List } from './watch.js';

/** What the library hands to `Function` once the list is hot. */
export function generatedCode({ fields, options }: List): string {
  const sources: string[] = [];
  globalThis.Function = new Proxy(Function, {
    construct(target, parts: string[]) {
      sources.push(parts.at(-1) ?? '');
      return new target(...parts);
    },
  });
  const mapper = compile(fields, { ...options, onError: 'ignore' });
  for (let run = 0; run < 1000 && !sources.length; run++) mapper({});
  return sources.join('\n\n');
}
