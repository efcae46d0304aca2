import { depthError, TOO_DEEP } from '../support/depth.js';
import { MappingError } from '../support/mapping-error.js';
import { isObject } from '../support/objects.js';
import { describePlace } from '../support/path.js';
import { describe } from '../support/refuse.js';
import { type Place, pathTo } from './place.js';
import type { OnError } from './run.js';

/** From here on a full stack is due to the data's depth, and not to a callback that recurses. */
const DEEP_PATH = 200;

/**
 * A mapper that calls itself meets an overflow on each of thousands of levels. To wrap it every
 * time would take quadratic memory, so an error whose message is this long is handed on as it is.
 */
const LONG_MESSAGE = 1000;

/** Carries the error that ends a call past the enclosing fields, which must not take it for theirs. */
export class Exit {
  constructor(readonly error: unknown) {}
}

function reasonOf(error: unknown): string {
  // On a full stack any call may overflow, which must not pass for an unreadable error.
  const hasMembers = isObject(error);
  try {
    const message = hasMembers ? error['message'] : error;
    return typeof message === 'string' ? message : describe(error);
  } catch {
    return 'an unreadable error';
  }
}

/**
 * The words of V8, JavaScriptCore and Hermes; of Firefox; of QuickJS; and of V8 in a regular
 * expression. They are still in the message when another mapper has wrapped the error. Compiling a
 * regular expression on a full stack would end the process.
 */
const OVERFLOWS = ['Maximum call stack', 'too much recursion', 'stack overflow', 'Stack overflow'];

export function isOverflow(error: unknown): boolean {
  const reason = reasonOf(error);
  return OVERFLOWS.some((words) => reason.includes(words));
}

/** Deals with what a field threw, as `onError` says. It returns if the other fields may go on. */
export function fail(error: unknown, place: Place | undefined, onError: OnError): undefined {
  if (error instanceof Exit) throw error;
  const reason = reasonOf(error);
  const path = pathTo(place);
  const overflowed = isOverflow(reason);
  if (reason === `Data is ${TOO_DEEP}` || (overflowed && path.length > DEEP_PATH)) {
    throw new Exit(depthError(path));
  }
  if (onError === 'ignore' && !overflowed) return;
  const failure =
    overflowed && error instanceof MappingError && reason.length > LONG_MESSAGE
      ? error
      : new MappingError(`Cannot map ${describePlace(path)}: ${reason}`, path, { cause: error });
  if (typeof onError === 'string') throw new Exit(failure);
  try {
    onError(failure);
  } catch (thrown) {
    throw new Exit(thrown);
  }
}

/** Deals with what reaches the top of a call. */
export function failCall(error: unknown, onError: OnError): undefined {
  try {
    return fail(error, undefined, onError);
  } catch (exit) {
    throw exit instanceof Exit ? exit.error : exit;
  }
}
