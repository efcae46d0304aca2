import { depthError, TOO_DEEP } from '../support/depth.js';
import { MappingError } from '../support/mapping-error.js';
import { isObject } from '../support/objects.js';
import { describePlace, type Key } from '../support/path.js';
import { describe } from '../support/refuse.js';
import type { Run } from './frame.js';
import { type Place, REPLACED, trace } from './place.js';

/** From here on a full stack is due to the data's depth, and not to a callback that recurses. */
const DEEP_TRAIL = 200;

export const reasonOf = (error: unknown): string => {
  try {
    const message = isObject(error) ? (error as { message?: unknown }).message : error;
    return typeof message === 'string' ? message : describe(error);
  } catch {
    return 'an unreadable error';
  }
};

/** Deals with what a field threw, as `onError` says. It returns if the other fields may go on. */
export const fail = (error: unknown, at: Place, run: Run): undefined => {
  if (run.stopped) throw error;
  const { onError = 'ignore' } = run.options;
  const reason = reasonOf(error);
  const path = trace(at).filter((key): key is Key => key !== REPLACED);
  const tooDeep =
    reason === `Data is ${TOO_DEEP}` ||
    // No regular expression here: compiling one on a full stack ends the process.
    (path.length > DEEP_TRAIL && (reason.includes('call stack') || reason.includes('recursion')));
  if (!tooDeep && onError === 'ignore') return;
  const failure = tooDeep
    ? depthError(path)
    : new MappingError(`Cannot map ${describePlace(path)}: ${reason}`, path, { cause: error });
  run.stopped = true;
  if (tooDeep || typeof onError === 'string') throw failure;
  onError(failure);
  run.stopped = false;
};
