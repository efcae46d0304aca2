import type { SchemaResult, StandardSchema } from '../../types/standard-schema.js';
import { describe, refuse } from '../support/refuse.js';
import { markBreakdown, withMark } from './breakdown.js';
import { invalidInput } from './issues.js';

export type SchemaProps = StandardSchema['~standard'];

type Answer = ReturnType<SchemaProps['validate']>;

/** The `~standard` of a schema. Anything else is refused. */
export function propsOf(schema: StandardSchema): SchemaProps {
  const props: SchemaProps | undefined = schema?.['~standard'];
  if (typeof props?.validate !== 'function') {
    refuse('fromSchema()', `expected a Standard Schema, got ${describe(schema)}`);
  }
  return props;
}

/** Not `instanceof`: the promise may come from another realm. */
export const isPending = (answer: Answer): answer is Promise<SchemaResult<unknown>> =>
  'then' in answer;

function tooLate(pending: PromiseLike<unknown>): TypeError {
  // Nobody may be left to hear of its outcome, and an unheard rejection would end the process.
  pending.then(undefined, () => undefined);
  const error = new TypeError(
    "fromSchema(): the schema is async: await fn['~standard'].validate(input) instead",
  );
  markBreakdown(error, { thrown: error, pending });
  return error;
}

function validValue(answer: Answer): unknown {
  if (isPending(answer)) throw tooLate(answer);
  if (answer.issues) throw invalidInput(answer.issues);
  return answer.value;
}

/** The schema's output for a valid input. What the validator throws passes as it is. */
export function parse(props: SchemaProps, input: unknown): unknown {
  let answer: Answer;
  try {
    answer = props.validate(input);
  } catch (thrown) {
    // The caller may be a callback of another mapper.
    markBreakdown(thrown, { thrown });
    throw thrown;
  }
  return validValue(answer);
}

/** `parse` for a schema inside another chain, where a throw must never pass for a callback's. */
export function parseNested(props: SchemaProps, input: unknown): unknown {
  let answer: Answer;
  try {
    answer = props.validate(input);
  } catch (thrown) {
    throw withMark(thrown);
  }
  return validValue(answer);
}
