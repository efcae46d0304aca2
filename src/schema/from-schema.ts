import type { SchemaChain } from '../../types/chain/start.js';
import type { StandardSchema, WithJsonSchema } from '../../types/standard-schema.js';
import { Builder, NO_ORIGIN, type Origin } from '../chain/chain.js';
import { emptyDraft } from '../chain/draft.js';
import { Shape } from '../chain/shapes.js';
import { push } from '../chain/values.js';
import { placeholder } from '../plan/slots.js';
import { parse, parseNested, propsOf } from './parse.js';
import { validated } from './validated.js';

/** Inside another chain, the function in its first slot checks each value before it is mapped. */
const CHECKED = /* @__PURE__ */ new Shape(
  /* @__PURE__ */ emptyDraft({ mapper: /* @__PURE__ */ placeholder(0), newRoot: true }, 1),
);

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
  const origin: Origin = {
    ...NO_ORIGIN,
    schema: {
      parse: (model) => parse(props, model),
      wrap: (mapValid) => validated(schema, mapValid),
    },
  };
  return new Builder(
    origin,
    CHECKED.handle,
    push(undefined, (value: unknown) => parseNested(props, value)),
  );
}
