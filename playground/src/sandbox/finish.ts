import { type AnyChain, isChain } from './watch.js';

/** A chain tells that it has no model only by refusing `.value()`. */
function mappedModel(chain: AnyChain): [value: unknown] | undefined {
  try {
    return [chain.value()];
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith('.value()')) return undefined;
    throw error;
  }
}

/** Takes the subject to a result: a chain is ended, and a function is called with the data. */
export function finish(subject: unknown, data: unknown, forEachItem: boolean): unknown {
  if (isChain(subject)) {
    const [value] = mappedModel(subject) ?? [finish(subject.build(), data, forEachItem)];
    return value;
  }
  if (typeof subject !== 'function') return subject;
  return forEachItem && Array.isArray(data) ? data.map((item) => subject(item)) : subject(data);
}
