import type { SchemaChain } from '../../types/chain/start.js';
import type { Field, ITransformOptions } from '../../types/field.js';
import type { StandardSchema, WithJsonSchema } from '../../types/standard-schema.js';
import { Builder, type ListStage, THROWING } from '../builder/chain.js';
import { compile } from '../engine/compile.js';
import { parse, parseNested, propsOf, type SchemaProps } from './parse.js';
import { validated } from './validated.js';

/**
 * Starts a reusable chain over the output of a Standard Schema that has a JSON Schema, such as
 * Zod's or ArkType's. The built function validates before it maps. It is a Standard Schema itself,
 * with the same JSON Schema for its input.
 *
 * @example
 * import { z } from 'zod';
 * const toUser = fromSchema(z.object({ login: z.string() })).field('login').rename('name').build();
 * toUser({ login: 'ada' }); // => { name: 'ada' }
 * toUser({ login: 7 }); // throws MappingError: Invalid input at login
 */
export function fromSchema<In, Out>(
  schema: StandardSchema<In, Out> & WithJsonSchema,
): SchemaChain<In, Out, 'schema with JSON Schema'>;
/**
 * Starts a reusable chain over the output of any Standard Schema, such as Valibot's. The built
 * function validates before it maps, and is a Standard Schema itself.
 *
 * @example
 * import * as v from 'valibot';
 * const toUser = fromSchema(v.object({ login: v.string() })).field('login').rename('name').build();
 * toUser({ login: 'ada' }); // => { name: 'ada' }
 * toUser({ login: 7 }); // throws MappingError: Invalid input at login
 */
export function fromSchema<In, Out>(schema: StandardSchema<In, Out>): SchemaChain<In, Out>;
export function fromSchema(schema: StandardSchema): unknown {
  const props = propsOf(schema);
  return new Builder(
    {
      guard: (stage) => guard(props, stage),
      build: (fields, options) => build(schema, fields, options),
    },
    { ...THROWING, parseModel: (model) => parse(props, model) },
  );
}

function build(schema: StandardSchema, fields: readonly Field[], options: ITransformOptions) {
  const mapper = compile(fields, { ...options, parseModel: undefined });
  // The box is what gets unwrapped, so the value is mapped as it is.
  return validated(schema, (value, context) => mapper({ __v_isRef: true, value }, context));
}

/** One entry for each object, and not one for the field, so that an error names the element. */
const guard = (props: SchemaProps, stage: ListStage): ListStage => ({
  fields: [
    {
      key: 'schema',
      path: '.',
      mapping: ({ value }) => parseNested(props, value),
      ...stage,
      merge: true,
    },
  ],
});
