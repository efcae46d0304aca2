import { DEPTH_EXCEEDED } from '../support/copy.js';
import { depthError } from '../support/depth.js';
import { MappingError } from '../support/mapping-error.js';
import { isObject } from '../support/objects.js';
import { describePlace, type Key } from '../support/path.js';
import { describe } from '../support/refuse.js';
import type { Run } from './frame.js';
import { type Place, REPLACED, trace } from './place.js';

/** Carries an error out past the enclosing fields, which would else take it for their own. */
class Abort {
  constructor(readonly error: unknown) {}
}

/** From here on a full stack is due to the data's depth, and not to a callback that recurses. */
const DEEP_TRAIL = 200;

export function reasonOf(error: unknown): string {
  const message = isObject(error) ? error['message'] : error;
  return typeof message === 'string' ? message : describe(error);
}

/** Deals with what a field threw, as `onError` says. It returns if the other fields may go on. */
export function fail(error: unknown, at: Place, run: Run): undefined {
  if (error instanceof Abort) throw error;
  const { onError = 'ignore' } = run.options;
  const overflow = /call stack|much recursion/.test(reasonOf(error));
  // A copy that was cut short must not be handed to the next field.
  run.copies = undefined;
  if (onError === 'ignore' && error !== DEPTH_EXCEEDED && !overflow) return;
  const path = trace(at).filter((key): key is Key => key !== REPLACED);
  if (error === DEPTH_EXCEEDED || (overflow && path.length > DEEP_TRAIL)) {
    throw new Abort(depthError(path));
  }
  if (onError === 'ignore') return;
  const message = `Cannot map ${describePlace(path)}: ${reasonOf(error)}`;
  const failure = new MappingError(message, path, { cause: error });
  if (onError === 'throw') throw new Abort(failure);
  try {
    onError(failure);
  } catch (thrown) {
    throw new Abort(thrown);
  }
}

/** Deals with what reached the top of a call. */
export function failCall(error: unknown, run: Run): undefined {
  try {
    return fail(error, undefined, run);
  } catch (abort) {
    throw abort instanceof Abort ? abort.error : abort;
  }
}
