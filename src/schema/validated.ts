import type { IContext } from '../../types/field.js';
import type { SchemaResult, StandardSchema, WithJsonSchema } from '../../types/standard-schema.js';
import { MappingError } from '../support/mapping-error.js';
import { unwrap } from '../support/ref.js';
import { refuse } from '../support/refuse.js';
import { type Breakdown, breakdownIn } from './breakdown.js';
import { isPending, parse, propsOf, type SchemaProps } from './parse.js';

type MapValue = (value: unknown, context?: IContext) => unknown;

type JsonSchemaProps = Partial<WithJsonSchema['~standard']>;

/**
 * A function that validates its input and gives the schema's output to `mapValid`, and that is a
 * Standard Schema itself. `mapValid` must take the value as it is: if it unwrapped refs, a body
 * that bears Vue's mark could pass the schema and have its unchecked `value` mapped.
 */
export function validated(schema: StandardSchema, mapValid: MapValue): MapValue & StandardSchema {
  const props = propsOf(schema);
  const finish = (result: SchemaResult<unknown>) =>
    result.issues ? { issues: result.issues } : mapToResult(mapValid, result.value);
  const standard: SchemaProps = {
    version: 1,
    vendor: vendorOf(props),
    validate(input, options) {
      const answer = props.validate(input, options);
      return isPending(answer) ? Promise.resolve(answer).then(finish) : finish(answer);
    },
    ...jsonSchemaOf(props),
  };
  const mapInput: MapValue = (input, context) => mapValid(parse(props, unwrap(input)), context);
  return Object.assign(mapInput, { '~standard': standard });
}

/** A callback that fails on a valid value is an issue with that value. */
function mapToResult(mapValid: MapValue, value: unknown): SchemaResult<unknown> | Promise<never> {
  try {
    return { value: mapValid(value) };
  } catch (error) {
    const breakdown = breakdownIn(error);
    if (breakdown) return rethrow(breakdown);
    if (!(error instanceof MappingError)) throw error;
    return { issues: [{ message: error.message, path: error.path }] };
  }
}

/** Zod reports a check that threw as a rejected promise, so a late answer is heard out first. */
function rethrow({ thrown, pending }: Breakdown): Promise<never> {
  if (!pending) throw thrown;
  return Promise.resolve(pending).then(() => Promise.reject(thrown));
}

/**
 * The issues are the schema's own, and a host needs their vendor to read them: Hono strips cookies
 * from Valibot's and ArkType's. But a host that sees `'zod'`, as the `ai` SDK does, goes around
 * `~standard` to Zod's own methods, which a mapper lacks.
 */
const vendorOf = ({ vendor }: SchemaProps): string => (vendor === 'zod' ? 'fieldwright' : vendor);

/** A mapper takes what its schema takes, but what it gives is known only to the compiler. */
function jsonSchemaOf({ jsonSchema }: SchemaProps & JsonSchemaProps): JsonSchemaProps {
  if (!jsonSchema) return {};
  return {
    jsonSchema: {
      input: (options) => jsonSchema.input(options),
      output: () => refuse('fromSchema()', 'only the input of a mapper has a JSON Schema'),
    },
  };
}
