import type { StandardSchema } from '../../types/standard-schema.js';
import { parseNested, propsOf } from '../schema/parse.js';
import { validated } from '../schema/validated.js';
import type { MapModel } from '../support/mapper.js';

/** Runs in the app: what wraps a schema's built function, and what checks a nested value. */
export function schemaParts(schema: StandardSchema): [wrap: unknown, check: unknown] {
  const props = propsOf(schema);
  return [
    (mapValid: MapModel) => validated(schema, mapValid),
    (value: unknown) => parseNested(props, value),
  ];
}
