/** What was asked of `Function` since `watchFunction` was called. */
export interface Attempts {
  sources: string[];
  errors: unknown[];
  stop(): void;
}

/** Records each use of `Function`. With `refusal`, it is thrown as a strict host would. */
export function watchFunction(refusal?: Error): Attempts {
  const original = globalThis.Function;
  const attempts: Attempts = {
    sources: [],
    errors: [],
    stop: () => {
      globalThis.Function = original;
    },
  };
  const create = (parts: string[]) => {
    attempts.sources.push(parts.join('\n'));
    try {
      if (refusal) throw refusal;
      return original(...parts);
    } catch (error) {
      attempts.errors.push(error);
      throw error;
    }
  };
  globalThis.Function = new Proxy(original, {
    apply: (_target, _this, parts) => create(parts),
    construct: (_target, parts) => create(parts),
  });
  return attempts;
}

export const generationIsForbidden = process.execArgv.includes(
  '--disallow-code-generation-from-strings',
);
