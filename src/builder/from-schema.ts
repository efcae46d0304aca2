import type { SchemaChain } from '../../types/chain/start.js';
import type { Field, ITransformOptions } from '../../types/field.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from '../../types/standard-schema.js';
import { compile } from '../engine/compile.js';
import { reasonOf } from '../engine/failure.js';
import { unwrap } from '../engine/run.js';
import { MappingError } from '../support/mapping-error.js';
import { describePlace, type Key } from '../support/path.js';
import { describe, refuse } from '../support/refuse.js';
import { Builder, type ListStage, THROWING } from './chain.js';

type Props = StandardSchema['~standard'];

/** A thousand bad rows would drown the message. `issues` holds them all. */
const ISSUES_IN_MESSAGE = 10;

/** Not `instanceof`: the promise may come from another realm. */
const isPending = (result: object): result is Promise<SchemaResult<unknown>> => 'then' in result;

// `Array.from`, because ArkType's paths are a subclass of Array.
const pathOf = ({ path = [] }: SchemaIssue): Key[] =>
  Array.from(path, (step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });

function invalid(issues: readonly SchemaIssue[]): MappingError {
  const shown = Array.from(issues).slice(0, ISSUES_IN_MESSAGE);
  const lines = shown.map((issue) => `${describePlace(pathOf(issue))}: ${issue.message}`);
  if (issues.length > shown.length) lines.push(`and ${issues.length - shown.length} more`);
  const error = new MappingError(
    `Invalid input at ${lines.join('; ')}`,
    shown[0] && pathOf(shown[0]),
  );
  return Object.assign(error, { issues });
}

function parse(props: Props, input: unknown): unknown {
  const result = props.validate(input);
  if (isPending(result)) {
    // Nobody is left to hear of its outcome, and an unheard rejection would end the process.
    result.then(undefined, () => undefined);
    refuse('fromSchema()', "the schema is async: await fn['~standard'].validate(input) instead");
  }
  if (result.issues) throw invalid(result.issues);
  return result.value;
}

function toIssues(error: unknown): SchemaResult<never> {
  const message = reasonOf(error);
  return { issues: [error instanceof MappingError ? { message, path: error.path } : { message }] };
}

/** The built function, which is a Standard Schema itself. */
function build(props: Props, fields: readonly Field[], options: ITransformOptions): unknown {
  const mapper = compile(fields, { ...options, parseModel: undefined });
  // The box is what gets unwrapped. Else a body that bears Vue's mark could pass the schema, and
  // have its unchecked `value` mapped.
  const mapValid = (value: unknown): unknown => mapper({ __v_isRef: true, value });
  const finish = (result: SchemaResult<unknown>): SchemaResult<unknown> =>
    result.issues ? { issues: result.issues } : { value: mapValid(result.value) };
  const validate: Props['validate'] = (input) => {
    try {
      const result = props.validate(input);
      return isPending(result)
        ? Promise.resolve(result).then(finish).catch(toIssues)
        : finish(result);
    } catch (error) {
      return toIssues(error);
    }
  };
  const standard: Props = { version: 1, vendor: 'fieldwright', validate };
  const mapInput = (input: unknown): unknown => mapValid(parse(props, unwrap(input)));
  return Object.assign(mapInput, { '~standard': standard });
}

/**
 * Starts a reusable chain over the output of a Standard Schema, such as Zod's, Valibot's or
 * ArkType's. The built function validates before it maps, and is a Standard Schema itself.
 *
 * @example
 * import { z } from 'zod';
 * const toUser = fromSchema(z.object({ login: z.string() })).field('login').rename('name').build();
 * toUser({ login: 'ada' }); // => { name: 'ada' }
 * toUser({ login: 7 }); // throws MappingError: Invalid input at login
 */
export function fromSchema<In, Out>(schema: StandardSchema<In, Out>): SchemaChain<In, Out> {
  const props: Props | undefined = schema?.['~standard'];
  if (typeof props?.validate !== 'function') {
    refuse('fromSchema()', `expected a Standard Schema, got ${describe(schema)}`);
  }
  const parseModel = (model: unknown): unknown => parse(props, model);
  // One entry for each object, and not one for the field, so that an error names the element.
  const guard = (stage: ListStage): ListStage => ({
    fields: [
      {
        key: 'schema',
        path: '.',
        mapping: ({ value }) => parseModel(value),
        ...stage,
        merge: true,
      },
    ],
  });
  const chain = new Builder(
    { guard, build: (fields, options) => build(props, fields, options) },
    { ...THROWING, parseModel },
  );
  return chain as unknown as SchemaChain<In, Out>;
}
