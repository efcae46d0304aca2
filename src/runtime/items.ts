// Hands an object, or each element of an array, to a function of the user's.
import { checkDepth } from '../support/depth.js';
import type { MapModel } from '../support/mapper.js';
import { MappingError } from '../support/mapping-error.js';
import { arrayLike } from '../support/objects.js';
import { fail } from './failure.js';
import type { Place } from './place.js';
import type { Run } from './run.js';

/** An error from inside another mapper gets the outer place in front of its own. */
function failItem(error: unknown, place: Place, run: Run): undefined {
  return error instanceof MappingError && 'cause' in error
    ? fail(error.cause, { up: place, keys: error.path }, run.onError)
    : fail(error, place, run.onError);
}

/** `null` and `undefined` pass by. `rows` are the places of a new array's elements. */
export function mapItems(
  value: unknown,
  mapper: MapModel,
  place: Place,
  run: Run,
  depth: number,
  rows?: Place[],
): unknown {
  if (value == null || typeof value === 'function') return value;
  if (!Array.isArray(value)) {
    try {
      return mapper(value, run.context);
    } catch (error) {
      return failItem(error, place, run);
    }
  }
  checkDepth(depth);
  const results = arrayLike(value);
  for (let index = 0; index < results.length; index++) {
    const itemPlace = rows?.[index] ?? { up: place, match: index };
    results[index] = mapItems(value[index], mapper, itemPlace, run, depth + 1);
  }
  return results;
}
